import { randomUUID } from 'node:crypto'
import type { Instant } from '../../shared/api/contract.ts'
import { countsOf, type ScenarioRecord, type ScenarioSummary } from '../../shared/api/scenarios.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { validateScenario } from '../../shared/model/validate.ts'
import type { Database } from './database.ts'
import { fingerprintOf, pack, unpack } from './packing.ts'
import { found, type Stored } from './rows.ts'

const SUMMARY = `id, name, counts, valid, archived, version, fingerprint,
  created_at AS createdAt, updated_at AS updatedAt`

const summaryOf = (row: Stored<ScenarioSummary>): ScenarioSummary => ({
  ...row,
  counts: JSON.parse(row.counts),
  valid: Boolean(row.valid),
  archived: Boolean(row.archived),
})

const columnsOf = (draft: Draft) => ({
  name: (typeof draft.name === 'string' && draft.name.trim().slice(0, LIMITS.textLength)) || null,
  counts: JSON.stringify(countsOf(draft)),
  valid: Number(validateScenario(draft).scenario !== undefined),
  fingerprint: fingerprintOf(draft),
  draft: pack(draft),
})

/** Each scenario's one working draft, valid or not. */
export class Scenarios {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  list(): ScenarioSummary[] {
    return this.database
      .prepare<[], Stored<ScenarioSummary>>(
        `SELECT ${SUMMARY} FROM scenarios ORDER BY updated_at DESC, rowid DESC`,
      )
      .all()
      .map(summaryOf)
  }

  summary(id: string): ScenarioSummary {
    const query = this.database.prepare<[string], Stored<ScenarioSummary>>(
      `SELECT ${SUMMARY} FROM scenarios WHERE id = ?`,
    )
    return summaryOf(found(query.get(id)))
  }

  get(id: string): ScenarioRecord {
    const query = this.database.prepare<[string], Buffer>('SELECT draft FROM scenarios WHERE id = ?')
    return { ...this.summary(id), draft: unpack(found(query.pluck().get(id))) as Draft }
  }

  add(draft: Draft & { name: string }, at: Instant): ScenarioRecord {
    const id = randomUUID()
    this.database
      .prepare(
        `INSERT INTO scenarios (id, name, counts, valid, fingerprint, created_at, updated_at, draft)
         VALUES (@id, coalesce(@name, ''), @counts, @valid, @fingerprint, @at, @at, @draft)`,
      )
      .run({ id, at, ...columnsOf(draft) })
    return { ...this.summary(id), draft }
  }

  /** A draft whose name is blank for the moment stays listed under the name that it had. */
  save(id: string, draft: Draft, at: Instant): ScenarioSummary {
    this.database
      .prepare(
        `UPDATE scenarios SET name = coalesce(@name, name), counts = @counts, valid = @valid,
           version = version + 1, fingerprint = @fingerprint, updated_at = @at, draft = @draft
         WHERE id = @id`,
      )
      .run({ id, at, ...columnsOf(draft) })
    return this.summary(id)
  }

  /** For a change that bears on no plan: the fingerprint stays, and so nothing made before it is out of date. */
  restate(id: string, draft: Draft): void {
    this.database.prepare('UPDATE scenarios SET draft = ? WHERE id = ?').run(pack(draft), id)
  }

  setArchived(id: string, archived: boolean): ScenarioSummary {
    this.database.prepare('UPDATE scenarios SET archived = ? WHERE id = ?').run(Number(archived), id)
    return this.summary(id)
  }
}
