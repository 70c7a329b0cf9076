import { randomUUID } from 'node:crypto'
import type { Instant } from '../../shared/api/contract.ts'
import type { Revision, RevisionCause, RevisionSummary } from '../../shared/api/scenarios.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import type { Database } from './database.ts'
import { fingerprintOf, unpack } from './packing.ts'
import { found, type Stored } from './rows.ts'

const SUMMARY = 'id, scenario_id AS scenarioId, number, cause, counts, fingerprint, created_at AS createdAt'

const summaryOf = (row: Stored<RevisionSummary>): RevisionSummary => ({
  ...row,
  counts: JSON.parse(row.counts),
})

/** Valid drafts as they once were. */
export class Revisions {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
    database.function('content_fingerprint', { deterministic: true }, (packed) =>
      fingerprintOf(unpack(packed as Buffer)),
    )
  }

  /** The newest first. */
  list(scenarioId: string, limit = -1): RevisionSummary[] {
    return this.database
      .prepare<[string, number], Stored<RevisionSummary>>(
        `SELECT ${SUMMARY} FROM revisions WHERE scenario_id = ? ORDER BY number DESC LIMIT ?`,
      )
      .all(scenarioId, limit)
      .map(summaryOf)
  }

  latest(scenarioId: string): RevisionSummary | undefined {
    return this.list(scenarioId, 1).at(0)
  }

  get(id: string): Revision {
    const query = this.database.prepare<[string], Stored<RevisionSummary> & { content: Buffer }>(
      `SELECT ${SUMMARY}, content FROM revisions WHERE id = ?`,
    )
    const { content, ...row } = found(query.get(id))
    return { ...summaryOf(row), scenario: unpack(content) as Scenario }
  }

  /** The revision that equals the scenario's draft, added if need be. Undefined where the draft has errors. */
  keep(scenarioId: string, cause: RevisionCause, at: Instant): RevisionSummary | undefined {
    const before = this.latest(scenarioId)
    const id = randomUUID()
    this.database
      .prepare(
        `INSERT INTO revisions (id, scenario_id, number, cause, counts, fingerprint, created_at, content)
         SELECT @id, id, @number, @cause, counts, fingerprint, @at, draft FROM scenarios
         WHERE id = @scenarioId AND valid AND NOT EXISTS (
           SELECT 1 FROM revisions kept WHERE kept.id = @kept AND kept.fingerprint = scenarios.fingerprint
             AND (content = draft OR content_fingerprint(content) = content_fingerprint(draft)))`,
      )
      .run({
        id,
        scenarioId,
        cause,
        at,
        number: (before?.number ?? 0) + 1,
        kept: before?.id ?? null,
      })
    const valid = this.database.prepare('SELECT valid FROM scenarios WHERE id = ?').pluck().get(scenarioId)
    return found(valid) ? this.latest(scenarioId) : undefined
  }
}
