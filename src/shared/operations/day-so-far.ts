// Planning a day again once it has begun. What has happened goes with it, as far as the scenario still allows.
import { message, type Message } from '../messages/index.ts'
import { addedTaskProblems } from '../model/amendment-checks.ts'
import { dayOf, withoutEmptyLists, type Amendments, type DaySource } from '../model/amendments.ts'
import { DAY, DayClock } from '../model/clock.ts'
import { compileDay, type Day } from '../model/day.ts'
import { evaluate } from '../model/evaluate.ts'
import type { RobotPlan } from '../model/front.ts'
import { labelOf } from '../model/scenario.ts'
import { allowedLayout } from './set-up.ts'

/** Something that happened and that a dispatch would forget. Its `id` acknowledges it. */
export interface Dropped extends Message {
  id: string
}

/** The record on another clock. Where the day's start has moved, what falls outside the day is not part of it. */
function onClock(amendments: Amendments, was: DayClock, is: DayClock): Amendments {
  const minute = (time: string) => was.minute(time) + was.origin - is.origin
  const inDay = (time: string) => minute(time) >= 0 && minute(time) < DAY
  const nearest = (time: string) => is.time(Math.min(Math.max(0, minute(time)), DAY - 1))
  const { at, departed, aborted, outages, added } = amendments
  return {
    ...amendments,
    at: at && nearest(at),
    departed: departed?.filter(({ start }) => was.origin === is.origin || inDay(start)),
    aborted: aborted?.filter(({ left }) => inDay(left)),
    added: added?.filter(({ earliest }) => inDay(earliest)),
    outages: outages
      ?.filter(({ from, to }) => minute(from) < DAY && (to === undefined || minute(to) > 0))
      .map((outage) => ({ ...outage, from: nearest(outage.from) })),
  }
}

/** The robots of the layout, each with the trips that it has made. */
export const tripsMadeBy = ({ layout = [], departed = [] }: Amendments): RobotPlan[] =>
  layout.map((setUp) => ({
    ...setUp,
    trips: departed.filter(({ robot }) => robot === setUp.id).map(({ task, start }) => ({ task, start })),
  }))

function withoutMisfits(source: DaySource, amendments: Amendments): Amendments {
  const { departed = [] } = amendments
  const { violations } = evaluate(dayOf({ ...source, amendments }), { robots: tripsMadeBy(amendments) })
  const broken = violations.filter((found) => 'robot' in found)
  const fitting = departed.filter(({ task, robot }) =>
    broken.every((found) => ('task' in found ? found.task !== task : found.robot !== robot)),
  )
  return fitting.length < departed.length
    ? withoutMisfits(source, { ...amendments, departed: fitting })
    : amendments
}

/**
 * The `record` of a day, for the scenario as it is now and with the amendments that are `asked` for besides.
 * A robot that has made a trip keeps its station and modules; the others may be set up afresh.
 */
export function carryInto(asked: DaySource, record: DaySource): Amendments {
  const { scenario, date, amendments: wishes = {} } = asked
  const day = compileDay(scenario, date)
  const past = onClock(record.amendments ?? {}, new DayClock(record.scenario.dayStart), day.clock)
  const known = ({ robot }: { robot: string }) => day.robotById.has(robot)

  const recorded = new Set(record.amendments?.added?.map(({ id }) => id))
  const added = [
    ...(past.added ?? []).filter(
      (task) => addedTaskProblems(day, [task], day.jobById.keys(), () => ({})).length === 0,
    ),
    ...(wishes.added ?? []).filter(({ id }) => !recorded.has(id)),
  ]
  const { jobById } = dayOf({ scenario, date, amendments: { added } })
  const made = (past.departed ?? []).filter(({ task }) => jobById.has(task))
  const used = new Set(made.map(({ robot }) => robot))
  const layout = allowedLayout(day, [
    ...(past.layout ?? []).filter(({ id }) => used.has(id)),
    ...(wishes.layout ?? []).filter(({ id }) => !used.has(id)),
  ])
  const departed = made.filter(({ robot }) => layout.some(({ id }) => id === robot))

  // Wishes with an `at` are an earlier look at this same day, and the record has the last word on those.
  const cancelled = new Set([...(past.cancelled ?? []), ...((!wishes.at && wishes.cancelled) || [])])
  for (const { task } of departed) cancelled.delete(task)
  const beenDown = new Set(past.outages?.map(({ robot }) => robot))
  const outages = (wishes.outages ?? []).filter(({ robot }) => !wishes.at || !beenDown.has(robot))
  return withoutEmptyLists(
    withoutMisfits(asked, {
      layout,
      at: past.at,
      departed,
      aborted: past.aborted?.filter((trip) => known(trip) && jobById.has(trip.task)),
      outages: [...(past.outages ?? []), ...outages].filter(known),
      added,
      cancelled: [...cancelled].filter((id) => jobById.has(id)),
      carriedOver: past.carriedOver?.filter(known),
    }),
  )
}

/** What the `record` holds and the amendments of the new `day` do not. */
export function droppedFrom(record: DaySource, day: Day, kept: Amendments = {}): Dropped[] {
  const { outages = [], added = [], departed = [], aborted = [], cancelled = [] } = record.amendments ?? {}
  const was = dayOf(record)
  const robotOf = (id: string) => was.robotById.get(id)?.label ?? id
  const keptTrips = [...(kept.departed ?? []), ...(kept.aborted ?? [])]
  const dropped = [
    ...outages
      .filter(({ robot }) => !kept.outages?.some((outage) => outage.robot === robot))
      .map(({ robot, from }) => ({
        id: `outage ${robot} ${from}`,
        ...message('soFar.dropped.outage', { robot: robotOf(robot), from }),
      })),
    ...added
      .filter(({ id }) => !kept.added?.some((task) => task.id === id))
      .map((task) => ({
        id: `added ${task.id}`,
        ...message('soFar.dropped.added', { task: labelOf(task), time: task.earliest }),
      })),
    ...[...departed, ...aborted]
      .filter(({ task, robot }) => !keptTrips.some((trip) => trip.task === task && trip.robot === robot))
      .map(({ task, robot }) => ({
        id: `trip ${task} ${robot}`,
        ...message('soFar.dropped.trip', {
          task: was.jobById.get(task)?.label ?? task,
          robot: robotOf(robot),
        }),
      })),
    ...cancelled
      .flatMap((id) => day.jobById.get(id) ?? [])
      .map(({ id, label }) => ({
        id: `cancelled ${id}`,
        ...message('soFar.dropped.cancelled', { task: label }),
      })),
  ]
  return [...new Map(dropped.map((entry) => [entry.id, entry])).values()]
}
