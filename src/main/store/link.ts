// The live link's settings, and its record of every order.
import type { OrderRecord } from '../../shared/link/records.ts'
import { DEFAULT_LINK_SETTINGS, type LinkSettings } from '../../shared/link/settings.ts'
import type { Database } from './database.ts'

export interface StoredLink {
  settings: LinkSettings
  isPaused: boolean
}

export class LinkTables {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  get(): StoredLink {
    const row = this.database
      .prepare<[], { settings: string; paused: number }>('SELECT settings, paused FROM link_settings')
      .get()
    return {
      settings: { ...DEFAULT_LINK_SETTINGS, ...JSON.parse(row?.settings ?? '{}') },
      isPaused: !!row?.paused,
    }
  }

  set({ settings, isPaused }: StoredLink): void {
    this.database
      .prepare('REPLACE INTO link_settings VALUES (1, ?, ?)')
      .run(JSON.stringify(settings), Number(isPaused))
  }

  /** Both dates are included. */
  orders(scenarioId: string, from: string, to = from): OrderRecord[] {
    return this.database
      .prepare<[string, string, string], string>(
        'SELECT record FROM link_orders WHERE scenario_id = ? AND date BETWEEN ? AND ?',
      )
      .pluck()
      .all(scenarioId, from, to)
      .map((text) => JSON.parse(text))
  }

  putOrder(scenarioId: string, record: OrderRecord): void {
    this.database
      .prepare('REPLACE INTO link_orders VALUES (?, ?, ?, ?)')
      .run(scenarioId, record.date, record.id, JSON.stringify(record))
  }
}
