// Questions across many days. None of them unpacks a plan, so ten years answer as fast as the window needs.
import type {
  CalendarDay,
  EntryType,
  HistoryFilter,
  ScenarioPeriod,
  SearchField,
} from '../../shared/api/history.ts'
import type { Objectives } from '../../shared/model/pareto.ts'
import type { Forecast } from '../../shared/rates/forecast.ts'
import type { CallCount } from '../../shared/rates/learning.ts'
import type { Database } from './database.ts'
import { foldForSearch, listsMentioning } from './name-lists.ts'
import type { Stored } from './rows.ts'
import type { CallTally, Usage } from './usage.ts'

/** Each word costs a pass over every list of names. */
const MOST_WORDS = 8

const ENTRIES = `(
  SELECT 'dispatch' AS type, id, scenario_id, date, dispatched_at AS at, sequence, operator, words,
    added_names, robot_names, task_names
  FROM dispatches
  UNION ALL
  SELECT 'run', id, scenario_id, date, started_at, sequence, '', '', '', robot_names, task_names FROM runs
)`

const IN_PERIOD = 'scenario_id = @scenarioId AND date BETWEEN @from AND @to'
const bounded = ({ scenarioId, from = '0000', to = '9999-99' }: ScenarioPeriod) => ({ scenarioId, from, to })

type Condition = [sql: string, ...values: string[]]

const joined = (conditions: Condition[], operator: string): Condition => [
  `(${conditions.map(([sql]) => sql).join(` ${operator} `)})`,
  ...conditions.flatMap(([, ...values]) => values),
]

const among = (column: string, values: unknown[]): Condition => [
  `${column} IN (SELECT value FROM json_each(?))`,
  JSON.stringify(values),
]

export interface DispatchedDay extends Objectives {
  date: string
  usage: Usage
  /** That of the day's first dispatch, which no call had yet changed. */
  forecast?: Forecast
}

/** As they were first answered. */
export interface CallsOnDay extends CallTally {
  date: string
  calls: number
}

export interface MishapsOnDay {
  date: string
  late: number
  failed: number
}

export class History {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
    database.function('fold', { deterministic: true }, (text) => foldForSearch(String(text)))
  }

  find(filter: HistoryFilter, offset: number, limit: number) {
    const [where, ...values] = this.conditionFor(filter)
    const matches = this.database
      .prepare<string[], { type: EntryType; id: string }>(
        `SELECT type, id FROM ${ENTRIES} WHERE ${where} ORDER BY date DESC, at DESC, type, sequence DESC`,
      )
      .all(...values)
    return { page: matches.slice(offset, offset + limit), total: matches.length }
  }

  calendar(filter: HistoryFilter): CalendarDay[] {
    const [where, ...values] = this.conditionFor(filter)
    return this.database
      .prepare<string[], CalendarDay>(
        `SELECT date, sum(type = 'dispatch') AS dispatches, sum(type = 'run') AS runs
         FROM ${ENTRIES} WHERE ${where} GROUP BY date ORDER BY date`,
      )
      .all(...values)
  }

  /** Each by its last dispatch, the earliest day first. */
  dispatchedDays(period: ScenarioPeriod): DispatchedDay[] {
    return this.database
      .prepare<
        ScenarioPeriod,
        Omit<DispatchedDay, 'usage' | 'forecast'> & { usage: string; forecast: string | null }
      >(
        `SELECT date, workload, reserve_minutes AS reserveMinutes, usage,
           (SELECT usage -> 'forecast' FROM dispatches first WHERE first.scenario_id = dispatches.scenario_id
              AND first.date = dispatches.date AND first.sequence = 1) AS forecast
         FROM dispatches
         WHERE ${IN_PERIOD} AND NOT EXISTS (
           SELECT 1 FROM dispatches later WHERE later.scenario_id = dispatches.scenario_id
             AND later.date = dispatches.date AND later.sequence > dispatches.sequence)
         ORDER BY date`,
      )
      .all(bounded(period))
      .map((row) => ({
        ...row,
        usage: JSON.parse(row.usage),
        forecast: row.forecast ? JSON.parse(row.forecast) : undefined,
      }))
  }

  dispatchedDates(period: ScenarioPeriod): string[] {
    return this.database
      .prepare<ScenarioPeriod, string>(`SELECT DISTINCT date FROM dispatches WHERE ${IN_PERIOD}`)
      .pluck()
      .all(bounded(period))
  }

  callsByDay(period: ScenarioPeriod): CallsOnDay[] {
    return this.database
      .prepare<ScenarioPeriod, CallsOnDay>(
        `SELECT date, count(*) AS calls, count(robot) AS answered, total(wait_minutes = 0) AS atOnce,
           total(wait_minutes) AS waitMinutes
         FROM calls WHERE ${IN_PERIOD} GROUP BY date`,
      )
      .all(bounded(period))
  }

  /** A mark that was taken back does not count. A task that was late and then done was still late. */
  mishapsByDay(period: ScenarioPeriod): MishapsOnDay[] {
    return this.database
      .prepare<ScenarioPeriod, MishapsOnDay>(
        `SELECT date, total(late > undone AND failed < last) AS late, total(failed = last) AS failed FROM (
           SELECT date, max(id) AS last, max(id * (status = 'late')) AS late, max(id * (status = 'failed')) AS failed,
             max(id * (status = 'planned')) AS undone
           FROM marks WHERE ${IN_PERIOD} GROUP BY date, task, robot, start)
         GROUP BY date`,
      )
      .all(bounded(period))
  }

  callsByHour(period: ScenarioPeriod): CallCount[] {
    return this.database
      .prepare<ScenarioPeriod, Stored<CallCount>>(
        `SELECT module, strftime('%w', date) IN ('0', '6') AS weekend,
           CAST(substr(asked_time, 1, 2) AS INTEGER) AS hour, count(*) AS calls
         FROM calls WHERE ${IN_PERIOD} GROUP BY module, weekend, hour`,
      )
      .all(bounded(period))
      .map((row) => ({ ...row, weekend: Boolean(row.weekend) }))
  }

  private conditionFor({ scenarioId, from, to, type, text = '', field = 'any' }: HistoryFilter): Condition {
    const limits = Object.entries({
      'scenario_id = ?': scenarioId,
      'date >= ?': from,
      'date <= ?': to,
      'type = ?': type,
    })
    const words = foldForSearch(text).match(/\S+/g)?.slice(0, MOST_WORDS) ?? []
    return joined(
      [
        ['TRUE'],
        ...limits.flatMap(([sql, value]): Condition[] => (value === undefined ? [] : [[sql, value]])),
        ...words.map((word) => this.mentioning(word, field)),
      ],
      'AND',
    )
  }

  private mentioning(word: string, field: SearchField): Condition {
    const inScenario: Condition = [
      'scenario_id IN (SELECT id FROM scenarios WHERE instr(fold(name), ?))',
      word,
    ]
    if (field === 'scenario') return inScenario
    if (field === 'operator') return ['instr(fold(operator), ?)', word]
    const lists = listsMentioning(this.database, word)
    const named = {
      robot: among('robot_names', lists),
      task: joined([among('task_names', lists), ['instr(added_names, ?)', word]], 'OR'),
    }
    if (field !== 'any') return named[field]
    return joined(
      [named.robot, named.task, inScenario, ['instr(words, ?)', word], ['instr(date, ?)', word]],
      'OR',
    )
  }
}
