// What happened on a day, beside what was planned: marks on trips, and unplanned calls. Both only ever grow.
import type { ScenarioDate } from '../../shared/api/contract.ts'
import type { RecordedCall } from '../../shared/api/operations.ts'
import type { TripMark } from '../../shared/operations/marks.ts'
import type { Database } from './database.ts'

type Answer = NonNullable<RecordedCall['answer']>
type CallRow = Omit<RecordedCall, 'answer' | 'name' | 'stop' | 'to'> & {
  name: string | null
  stop: string | null
  to: string | null
} & (Answer | Record<keyof Answer, null>)

const NO_ANSWER = { task: null, robot: null, waitMinutes: null }

function callOf({ name, stop, to, task, robot, waitMinutes, ...call }: CallRow): RecordedCall {
  const answer = task === null ? null : { task, robot, waitMinutes }
  return { ...call, name: name ?? undefined, stop: stop ?? undefined, to: to ?? undefined, answer }
}

export class Records {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  marks({ scenarioId, date }: ScenarioDate): TripMark[] {
    return this.database
      .prepare<[string, string], TripMark>(
        `SELECT dispatch_id AS dispatchId, task, robot, start, status, late_minutes AS lateMinutes, note,
                operator, marked_at AS markedAt
         FROM marks WHERE scenario_id = ? AND date = ? ORDER BY id`,
      )
      .all(scenarioId, date)
  }

  calls({ scenarioId, date }: ScenarioDate): RecordedCall[] {
    return this.database
      .prepare<[string, string], CallRow>(
        `SELECT dispatch_id AS dispatchId, module, name, stop, second_stop AS "to", minutes, within_minutes AS withinMinutes,
                asked_at AS askedAt, asked_time AS askedTime, task, robot, wait_minutes AS waitMinutes, operator
         FROM calls WHERE scenario_id = ? AND date = ? ORDER BY id`,
      )
      .all(scenarioId, date)
      .map(callOf)
  }

  addMark({ scenarioId, date }: ScenarioDate, mark: TripMark): void {
    this.database
      .prepare(
        `INSERT INTO marks (scenario_id, date, dispatch_id, task, robot, start, status, late_minutes, note,
                            operator, marked_at)
         VALUES (@scenarioId, @date, @dispatchId, @task, @robot, @start, @status, @lateMinutes, @note,
                 @operator, @markedAt)`,
      )
      .run({ scenarioId, date, ...mark })
  }

  addCall({ scenarioId, date }: ScenarioDate, { answer, name, stop, to, ...call }: RecordedCall): void {
    this.database
      .prepare(
        `INSERT INTO calls (scenario_id, date, dispatch_id, module, name, stop, second_stop, minutes, within_minutes,
                            asked_at, asked_time, task, robot, wait_minutes, operator)
         VALUES (@scenarioId, @date, @dispatchId, @module, @name, @stop, @to, @minutes, @withinMinutes,
                 @askedAt, @askedTime, @task, @robot, @waitMinutes, @operator)`,
      )
      .run({
        scenarioId,
        date,
        ...call,
        name: name ?? null,
        stop: stop ?? null,
        to: to ?? null,
        ...(answer ?? NO_ANSWER),
      })
  }
}
