import { randomUUID } from 'node:crypto'
import type { ScenarioDate } from '../../shared/api/contract.ts'
import type { Dispatch, DispatchSummary } from '../../shared/api/dispatches.ts'
import { sum } from '../../shared/collections.ts'
import type { Day } from '../../shared/model/day.ts'
import type { Evaluation } from '../../shared/timeline/evaluate.ts'
import type { Objectives } from '../../shared/model/pareto.ts'
import type { Database } from './database.ts'
import { foldForSearch, searchableNames, storeMentions } from './name-lists.ts'
import { pack, unpack } from './packing.ts'
import { Records } from './records.ts'
import type { Revisions } from './revisions.ts'
import { found, type Stored } from './rows.ts'
import { usageOf } from './usage.ts'

type Content = Pick<Dispatch, 'plan' | 'amendments'>
type Derived = 'id' | 'scenario' | 'fingerprint' | 'sequence' | 'supersededBy' | 'trips' | 'leftOut'
export type NewDispatch = Omit<Dispatch, Derived | keyof Objectives>

const SUMMARIES = `
  SELECT id, scenario_id AS scenarioId, revision_id AS revisionId, date, sequence, kind, operator, note, reason,
    supersedes, run_id AS runId, edited, workload, reserve_minutes AS reserveMinutes, trips, left_out AS leftOut,
    missed_calls AS missedCalls, dispatched_at AS dispatchedAt,
    (SELECT fingerprint FROM revisions WHERE revisions.id = revision_id) AS fingerprint,
    (SELECT id FROM dispatches later WHERE later.supersedes = dispatches.id) AS supersededBy
  FROM dispatches`

/** What was sent. Rows are only ever added. */
export class Dispatches {
  private readonly database: Database
  private readonly revisions: Revisions

  constructor(database: Database, revisions: Revisions) {
    this.database = database
    this.revisions = revisions
  }

  private summaries(clauses: string, ...values: string[]): DispatchSummary[] {
    return this.database
      .prepare<string[], Stored<DispatchSummary>>(`${SUMMARIES} ${clauses}`)
      .all(...values)
      .map((row) => ({ ...row, edited: Boolean(row.edited), missedCalls: row.missedCalls ?? undefined }))
  }

  add({ plan, amendments, edited, ...columns }: NewDispatch, day: Day, evaluation: Evaluation): Dispatch {
    const id = randomUUID()
    const equipped = new Set(plan.robots.filter(({ modules }) => modules.length > 0).map((robot) => robot.id))
    const robots = day.scenario.robots.filter((robot) => equipped.has(robot.id))
    this.database
      .prepare(
        `INSERT INTO dispatches (id, scenario_id, revision_id, run_id, date, sequence, supersedes, kind, operator,
           note, reason, edited, workload, reserve_minutes, trips, left_out, dispatched_at, robot_names, task_names,
           added_names, words, usage, content, missed_calls)
         VALUES (@id, @scenarioId, @revisionId, @runId, @date,
           (SELECT count(*) + 1 FROM dispatches WHERE scenario_id = @scenarioId AND date = @date),
           @supersedes, @kind, @operator, @note, @reason, @edited, @workload, @reserveMinutes, @trips, @leftOut,
           @dispatchedAt, @robotNames, @taskNames, @addedNames, @words, @usage, @content, @missedCalls)`,
      )
      .run({
        ...columns,
        ...storeMentions(this.database, day, robots),
        id,
        edited: Number(edited),
        workload: evaluation.workload,
        reserveMinutes: evaluation.reserveMinutes,
        missedCalls: evaluation.missedCalls ?? null,
        trips: sum(plan.robots.map(({ trips }) => trips.length)),
        leftOut: plan.unassigned?.length ?? 0,
        addedNames: searchableNames(amendments?.added ?? []),
        words: foldForSearch([columns.operator, columns.note, columns.reason].join('\n')),
        usage: JSON.stringify(usageOf(day, evaluation, new Records(this.database).calls(columns))),
        content: pack({ plan, amendments } satisfies Content),
      })
    return this.get(id)
  }

  summary(id: string): DispatchSummary {
    return found(this.summaries('WHERE id = ?', id).at(0))
  }

  get(id: string): Dispatch {
    const summary = this.summary(id)
    const query = this.database.prepare<[string], Buffer>('SELECT content FROM dispatches WHERE id = ?')
    const content = unpack(found(query.pluck().get(id))) as Content
    return { ...summary, ...content, scenario: this.revisions.get(summary.revisionId).scenario }
  }

  /** The first first. */
  chain({ scenarioId, date }: ScenarioDate): DispatchSummary[] {
    return this.summaries('WHERE scenario_id = ? AND date = ? ORDER BY sequence', scenarioId, date)
  }

  current(key: ScenarioDate): Dispatch | null {
    const last = this.chain(key).at(-1)
    return last ? this.get(last.id) : null
  }

  /** The current dispatch of the latest date before this one. */
  previous({ scenarioId, date }: ScenarioDate): Dispatch | null {
    const earlier = 'WHERE scenario_id = ? AND date < ? ORDER BY date DESC, sequence DESC LIMIT 1'
    const last = this.summaries(earlier, scenarioId, date).at(0)
    return last ? this.get(last.id) : null
  }
}
