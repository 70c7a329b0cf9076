import { DEFAULT_SETTINGS, type SectionKey, type Settings } from '../../shared/api/settings.ts'
import type { Database } from './database.ts'

/** Not a name that a request can give a section, so only `update` writes it. */
const GENERAL = { section: '' }

const rowKey = ({ section, scenarioId = '', date }: SectionKey): [string, string] => [
  date ? `${section} ${date}` : section,
  scenarioId,
]

export class SettingsTable {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  /** Null where it was never set. */
  section(key: SectionKey): unknown {
    const query = this.database.prepare<[string, string], string>(
      'SELECT value FROM settings WHERE section = ? AND scenario_id = ?',
    )
    return JSON.parse(query.pluck().get(...rowKey(key)) ?? 'null')
  }

  setSection(key: SectionKey, value: unknown): void {
    this.database
      .prepare('REPLACE INTO settings (section, scenario_id, value) VALUES (?, ?, ?)')
      .run(...rowKey(key), JSON.stringify(value ?? null))
  }

  scenariosWith(section: string): string[] {
    return this.database
      .prepare<[string], string>(`SELECT scenario_id FROM settings WHERE section = ? AND value <> '{}'`)
      .pluck()
      .all(section)
  }

  copySections(fromScenarioId: string, toScenarioId: string): void {
    this.database
      .prepare('INSERT INTO settings SELECT section, ?, value FROM settings WHERE scenario_id = ?')
      .run(toScenarioId, fromScenarioId)
  }

  get(): Settings {
    return { ...DEFAULT_SETTINGS, ...(this.section(GENERAL) as Partial<Settings> | null) }
  }

  update(changes: Partial<Settings>): Settings {
    const settings = { ...this.get(), ...changes }
    this.setSection(GENERAL, settings)
    return settings
  }
}
