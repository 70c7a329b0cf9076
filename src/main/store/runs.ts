import type { ScenarioDate } from '../../shared/api/contract.ts'
import type { RunSummary } from '../../shared/api/history.ts'
import type { Run } from '../../shared/api/runs.ts'
import type { Amendments } from '../../shared/model/amendments.ts'
import type { Front } from '../../shared/model/front.ts'
import type { SolveOptions } from '../../shared/model/run.ts'
import type { Database } from './database.ts'
import { storeMentions } from './name-lists.ts'
import { packInBackground, unpack } from './packing.ts'
import { fromColumns, toColumns, type PlanColumns } from './plan-columns.ts'
import type { Revisions } from './revisions.ts'
import { found, type Stored } from './rows.ts'

interface Content {
  amendments?: Amendments
  options: Omit<SolveOptions, 'startFrom'> & { startFrom?: PlanColumns }
  front: Omit<Front, 'plans'> & { plans: PlanColumns }
}

type RunRow = Stored<Omit<Run, keyof Content | 'scenario' | 'fingerprint'>> & { content: Buffer }

/** Finished searches with their fronts. */
export class Runs {
  private readonly database: Database
  private readonly revisions: Revisions

  constructor(database: Database, revisions: Revisions) {
    this.database = database
    this.revisions = revisions
  }

  async add(run: Run): Promise<void> {
    const { scenario, amendments, options, front, stopped, ...columns } = run
    const content = await packInBackground({
      amendments,
      options: { ...options, startFrom: options.startFrom && toColumns(options.startFrom) },
      front: { ...front, plans: toColumns(front.plans) },
    } satisfies Content)
    const insert = this.database.prepare(
      `INSERT INTO runs (id, scenario_id, revision_id, date, sequence, started_at, seconds, stopped, plans,
         least_workload, most_reserve, least_missed_calls, robot_names, task_names, content)
       VALUES (@id, @scenarioId, @revisionId, @date,
         (SELECT count(*) + 1 FROM runs WHERE scenario_id = @scenarioId AND date = @date),
         @startedAt, @seconds, @stopped, @plans, @leastWorkload, @mostReserve, @leastMissedCalls,
         @robotNames, @taskNames, @content)`,
    )
    const figures = {
      stopped: Number(stopped),
      plans: front.plans.length,
      leastWorkload: front.plans.at(0)?.workload ?? null,
      mostReserve: front.plans.at(-1)?.reserveMinutes ?? null,
      leastMissedCalls: front.plans.at(-1)?.missedCalls ?? null,
    }
    this.database
      .transaction(() =>
        insert.run({ ...columns, ...figures, ...storeMentions(this.database, run), content }),
      )
      .immediate()
  }

  summary(id: string): RunSummary {
    const query = this.database.prepare<[string], Stored<RunSummary>>(
      `SELECT id, scenario_id AS scenarioId, date, started_at AS startedAt, stopped, plans,
         least_workload AS leastWorkload, most_reserve AS mostReserve, least_missed_calls AS leastMissedCalls
       FROM runs WHERE id = ?`,
    )
    const row = found(query.get(id))
    return { ...row, stopped: Boolean(row.stopped), leastMissedCalls: row.leastMissedCalls ?? undefined }
  }

  get(id: string): Run {
    const query = this.database.prepare<[string], RunRow>(
      `SELECT id, scenario_id AS scenarioId, revision_id AS revisionId, date, started_at AS startedAt,
         seconds, stopped, content
       FROM runs WHERE id = ?`,
    )
    const { content, ...row } = found(query.get(id))
    const { amendments, options, front } = unpack(content) as Content
    const { scenario, fingerprint } = this.revisions.get(row.revisionId)
    return {
      ...row,
      stopped: Boolean(row.stopped),
      scenario,
      fingerprint,
      amendments,
      options: { ...options, startFrom: options.startFrom && fromColumns(options.startFrom) },
      front: { ...front, plans: fromColumns(front.plans) },
    }
  }

  latest({ scenarioId, date }: ScenarioDate): Run | null {
    const id = this.database
      .prepare<[string, string], string>(
        'SELECT id FROM runs WHERE scenario_id = ? AND date = ? ORDER BY sequence DESC LIMIT 1',
      )
      .pluck()
      .get(scenarioId, date)
    return id === undefined ? null : this.get(id)
  }
}
