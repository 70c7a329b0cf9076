// Planning a day again once it has begun. What has happened goes with it, as far as the scenario still allows.
import { message, type Message } from '../messages/index.ts'
import { addedTaskProblems } from '../model/amendment-checks.ts'
import { dayOf } from '../timeline/day-of.ts'
import {
  tasksBegun,
  tasksFailed,
  withoutEmptyLists,
  type Amendments,
  type DaySource,
  type MadeVisit,
} from '../model/amendments.ts'
import { DAY, DayClock } from '../model/clock.ts'
import { compileDay, type Day } from '../model/day.ts'
import { evaluate } from '../timeline/evaluate.ts'
import type { RobotPlan } from '../model/front.ts'
import { labelOf } from '../model/scenario.ts'
import { listedAs } from '../timeline/trips-made.ts'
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
  const { at, departed, chained, aborted, outages, added } = amendments
  return {
    ...amendments,
    at: at && nearest(at),
    departed: departed?.filter(({ start }) => was.origin === is.origin || inDay(start)),
    chained: chained?.filter(
      ({ visits }) => was.origin === is.origin || visits.every(({ start }) => inDay(start)),
    ),
    aborted: aborted?.filter(({ left }) => inDay(left)),
    stranded: amendments.stranded?.map((load) => ({ ...load, at: nearest(load.at) })),
    charges: amendments.charges?.filter(({ at }) => inDay(at)),
    refits: amendments.refits?.filter(({ at }) => inDay(at)),
    added: added?.filter(({ earliest }) => inDay(earliest)),
    outages: outages
      ?.filter(({ from, to }) => minute(from) < DAY && (to === undefined || minute(to) > 0))
      .map((outage) => ({ ...outage, from: nearest(outage.from) })),
  }
}

/** The robots of the layout, each with the trips that it has made. */
export const tripsMadeBy = ({ layout = [], departed = [], chained = [] }: Amendments): RobotPlan[] =>
  layout.map((setUp) => ({
    ...setUp,
    trips: [
      ...departed.filter(({ robot }) => robot === setUp.id).map(({ task, start }) => ({ task, start })),
      ...chained.filter(({ robot }) => robot === setUp.id).map(listedAs),
    ],
  }))

function withoutMisfits(source: DaySource, amendments: Amendments): Amendments {
  const { departed = [], chained = [] } = amendments
  const { violations } = evaluate(dayOf({ ...source, amendments }), { robots: tripsMadeBy(amendments) })
  const broken = violations.filter((found) => 'robot' in found)
  const fits = (robot: string, task: string) =>
    broken.every((found) => ('task' in found ? found.task !== task : found.robot !== robot))
  const fitting = {
    departed: departed.filter(({ robot, task }) => fits(robot, task)),
    chained: chained.filter(({ robot, visits }) => visits.every(({ task }) => fits(robot, task))),
  }
  return fitting.departed.length + fitting.chained.length < departed.length + chained.length
    ? withoutMisfits(source, { ...amendments, ...fitting })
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
  const places = new Set(scenario.site?.locations.map(({ id }) => id))
  const isLoad = (task: string) => jobById.get(task)?.steps.length === 2
  const isPossible = ({ task, drop, from }: MadeVisit) =>
    jobById.get(task)?.task.stops && (isLoad(task) ? from === undefined || places.has(from) : !drop && !from)
  const madeChains = (past.chained ?? []).filter(({ visits }) => visits.every(isPossible))
  const refits = past.refits?.filter(known) ?? []
  const used = new Set([...made, ...madeChains, ...refits].map(({ robot }) => robot))
  const layout = allowedLayout(day, [
    ...(past.layout ?? []).filter(({ id }) => used.has(id)),
    ...(wishes.layout ?? []).filter(({ id }) => !used.has(id)),
  ])
  const isDocked = ({ robot }: { robot: string }) => layout.some(({ id }) => id === robot)
  const [departed, chained] = [made.filter(isDocked), madeChains.filter(isDocked)]

  // Wishes with an `at` are an earlier look at this same day, and the record has the last word on those.
  const cancelled = new Set([...(past.cancelled ?? []), ...((!wishes.at && wishes.cancelled) || [])])
  for (const { task } of tasksBegun({ departed, chained })) cancelled.delete(task)
  const beenDown = new Set(past.outages?.map(({ robot }) => robot))
  const outages = (wishes.outages ?? []).filter(({ robot }) => !wishes.at || !beenDown.has(robot))
  return withoutEmptyLists(
    withoutMisfits(asked, {
      layout,
      at: past.at,
      departed,
      chained,
      stranded: past.stranded?.filter((load) => known(load) && isLoad(load.task) && places.has(load.place)),
      charges: past.charges?.filter(known),
      lowAtEnd: past.lowAtEnd?.filter((robot) => known({ robot })),
      refits,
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
  const { outages = [], added = [], cancelled = [] } = record.amendments ?? {}
  const was = dayOf(record)
  const robotOf = (id: string) => was.robotById.get(id)?.label ?? id
  const keptTrips = [...tasksBegun(kept), ...tasksFailed(kept)]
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
    ...[...tasksBegun(record.amendments), ...tasksFailed(record.amendments)]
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
