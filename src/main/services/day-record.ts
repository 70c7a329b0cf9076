// What is on record about a day. Every search and every dispatch for that day starts from it.
import type { ScenarioDate } from '../../shared/api/contract.ts'
import type { Dispatch } from '../../shared/api/dispatches.ts'
import type { DayRecords } from '../../shared/api/operations.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import {
  frozenUntil,
  type Amendments,
  type CarryOver,
  type DaySource,
} from '../../shared/model/amendments.ts'
import { addDays, DAY, DayClock } from '../../shared/model/clock.ts'
import { evaluate } from '../../shared/timeline/evaluate.ts'
import type { PlannedDay } from '../../shared/model/front.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { answerIn } from '../../shared/operations/calls.ts'
import { carryOverFrom } from '../../shared/operations/carry-over.ts'
import { amend } from '../../shared/operations/disruption.ts'
import { situationOf, standingMarks, pendingMarks } from '../../shared/operations/marks.ts'
import { restOfDay } from '../../shared/operations/rest-of-day.ts'
import type { Context } from './context.ts'

/** The robots of this scenario that are still out from the day before when the date begins. */
export function carryOverInto(
  { store }: Context,
  { scenarioId, date }: ScenarioDate,
  scenario: Scenario,
): CarryOver[] {
  const before = store.dispatches.current({ scenarioId, date: addDays(date, -1) })
  if (!before) return []
  const marks = store.records.marks(before)
  if (!before.amendments?.at && marks.length === 0) return []
  return carryOverFrom(before, marks, new DayClock(scenario.dayStart)).filter(({ robot }) =>
    scenario.robots.some(({ id }) => id === robot),
  )
}

/** The amendments that are asked for, with the day's carry-over as it is now. */
export function withNightBefore(
  context: Context,
  key: ScenarioDate,
  { scenario, amendments }: DaySource,
): Amendments | undefined {
  const carriedOver = carryOverInto(context, key, scenario)
  return carriedOver.length > 0 ? { ...amendments, carriedOver } : amendments
}

/** The minute of a dispatch's day at an instant: negative before the day, and its last minute ever after. */
function minuteOf({ scenario, date }: Dispatch, instant: number): number {
  const moment = momentAt(scenario, instant)
  return moment.date === date ? moment.minute : moment.date < date ? -1 : DAY - 1
}

/**
 * The current dispatch with all that has happened to it up to now. Undefined until the day has begun,
 * which is when it is first changed or marked, or when a trip has left since it was dispatched.
 */
export function daySoFar(context: Context, key: ScenarioDate): PlannedDay | undefined {
  const dispatch = context.store.dispatches.current(key)
  if (!dispatch) return undefined
  const { amendments, plan } = dispatch
  const minute = minuteOf(dispatch, context.now())
  if (minute < 0 && !amendments?.at) return undefined
  const day = dayOf(dispatch)
  const { robots } = evaluate(day, plan)
  const now = Math.max(minute, frozenUntil(day, amendments))
  const sent = minuteOf(dispatch, dispatch.dispatchedAt)
  const standing = standingMarks(context.store.records.marks(key), plan)
  const left = robots.some(({ trips }) => trips.some(({ leaves }) => sent <= leaves && leaves < now))
  if (!left && !amendments?.at && standing.size === 0) return undefined

  const carriedOver = carryOverInto(context, key, dispatch.scenario)
  const situation = { ...situationOf(dispatch, day, robots, standing, now), carriedOver, wholeTrips: true }
  return {
    ...situation.source,
    plan,
    amendments: amend(situation, pendingMarks(standing, robots, amendments, now)),
  }
}

/** The amendments that a search runs under. A day that is over is searched whole, as a study. */
export function amendmentsForSearch(
  context: Context,
  key: ScenarioDate,
  asked: DaySource,
): Amendments | undefined {
  const isOver = key.date < momentAt(asked.scenario, context.now()).date
  const record = isOver ? undefined : daySoFar(context, key)
  return record ? restOfDay(asked, record) : withNightBefore(context, key, asked)
}

/** Each call is shown with the robot and the wait that it has in the end. */
export function recordsOf(context: Context, key: ScenarioDate): DayRecords {
  const { records, dispatches } = context.store
  const [marks, calls, current] = [records.marks(key), records.calls(key), dispatches.current(key)]
  if (!current) return { marks, calls, carriedOver: [] }
  const day = calls.length > 0 ? dayOf(current) : undefined
  const evaluation = day && evaluate(day, current.plan)
  return {
    marks,
    calls: calls.map((call) => {
      const first = call.answer
      if (!first || !day || !evaluation) return call
      const answer = answerIn(evaluation, first.task, day.clock.minute(call.askedTime))
      const stands = answer?.robot === first.robot && answer.waitMinutes === first.waitMinutes
      return stands ? call : { ...call, answer, firstAnswer: first }
    }),
    carriedOver: carryOverInto(context, key, current.scenario),
  }
}
