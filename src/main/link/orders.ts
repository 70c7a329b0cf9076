// A dispatch as the link carries it out: the trips of the exports, with the times that decide when each is sent.
import type { OrderRecord, StepRecord } from '../../shared/link/records.ts'
import { byId } from '../../shared/collections.ts'
import { instantIn } from '../../shared/hand-over/timetable.ts'
import { frozenUntil, latenessIn, outageSpan } from '../../shared/model/amendments.ts'
import type { Instant } from '../../shared/model/clock.ts'
import { taskIdOf, type VisitKind } from '../../shared/model/jobs.ts'
import { BATTERY_DEFAULTS } from '../../shared/model/scenario.ts'
import type { Timeline } from '../../shared/timeline/lay-out.ts'
import { delayOf, timeTrip } from '../../shared/timeline/trip.ts'
import { digest, type IssuedTrip } from '../exchange/hand-over/issued-trips.ts'
import type { HandOver } from '../exchange/hand-over/hand-over.ts'
import { missionOf, type Mission, type MissionStep } from '../exchange/hand-over/robots/missions.ts'

export interface OrderStep extends MissionStep {
  kind: VisitKind
  planned: StepRecord['planned']
}

export interface Order extends Mission {
  /** Those that are still wanted. */
  steps: OrderStep[]
  /** With the failed attempts that the plan keeps on record. */
  allSteps: OrderStep[]
  planned: OrderRecord['planned']
  /** The last moment at which it can leave and keep to its windows. */
  closes: Instant
}

/** What the plan asks of one robot. */
export interface Duty extends Pick<Timeline, 'day' | 'robot' | 'charge'> {
  dock?: string
  /** In order of leaving. */
  orders: Order[]
  /** When the plan has it out of service. */
  outages: (readonly [Instant, Instant])[]
  /** By task, the minutes of delay that the plan allows for. */
  lateness: ReturnType<typeof latenessIn>
  replannedAt: Instant
}

/** The stops of one visit share its time: the plan does not say when each is reached. */
function timesOf(issued: IssuedTrip, { kind, visit, stop, seconds }: MissionStep): OrderStep['planned'] {
  const { step, start, end } = issued.trip.visits[visit]
  const done = kind === 'serve' ? stop + 1 : 1
  const ends = instantIn(issued, start + ((end - start) * done) / step.stops.length)
  const starts = done === 1 ? instantIn(issued, start) : ends - seconds * 1000
  return { opens: instantIn(issued, Math.min(step.earliest, start)), starts, ends }
}

function orderOf(issued: IssuedTrip): Order[] {
  const { trip, leaves, returns } = issued
  const mission = missionOf(issued)
  const hasBrokenOff = trip.visits.at(-1)?.step.made?.stopped !== undefined
  if (!mission || hasBrokenOff) return []
  // The plan's waits are left out: a robot that is early is held, and one that is late should not wait.
  const allSteps = mission.steps.flatMap((step): OrderStep[] => {
    const { kind, job } = step
    return kind === 'wait'
      ? []
      : [{ ...step, kind, job: { ...job, id: taskIdOf(job) }, planned: timesOf(issued, step) }]
  })
  const steps = allSteps.filter(({ job }) => job.attemptOf === undefined)
  const asLateAsCanBe = trip.visits.map((visit) => ({ ...visit, preferred: Infinity }))
  const lastLeaving = timeTrip(issued, asLateAsCanBe, [0, Infinity])?.leaves ?? trip.leaves
  const { id, day, robot, dock } = mission
  const planned = { leaves, returns, overrun: delayOf(trip) }
  return [{ id, day, robot, dock, steps, allSteps, planned, closes: instantIn(issued, lastLeaving + 1) }]
}

/** By robot. A trip that is not on the map cannot be sent, and is left out. */
export function dutiesOf({
  day,
  evaluation,
  clock,
  trips,
  source: { amendments },
}: HandOver): Map<string, Duty> {
  const instant = (minute: number) => clock.at(minute).instant
  const common = { day, lateness: latenessIn(amendments), replannedAt: instant(frozenUntil(day, amendments)) }
  const byRobot = Map.groupBy(trips.flatMap(orderOf), ({ robot }) => robot.id)
  const duties = evaluation.robots.map(({ robot, station, charge }): [string, Duty] => {
    const outages = (amendments?.outages ?? [])
      .filter((outage) => outage.robot === robot.id)
      .map((outage) => outageSpan(day, outage))
      .map(([from, to]) => [instant(from), instant(to)] as const)
    const orders = byRobot.get(robot.id) ?? []
    return [robot.id, { ...common, robot, charge, dock: station.location, orders, outages }]
  })
  return new Map(duties)
}

export const tasksIn = ({ steps }: Order): string[] => [...new Set(steps.map(({ job }) => job.id))]

export const isDown = ({ outages }: Duty, now: Instant): boolean =>
  outages.some(([from, to]) => from <= now && now < to)

/** In per cent. */
export const chargeFloor = ({ robot }: Duty): number =>
  robot.battery?.floorPercent ?? BATTERY_DEFAULTS.floorPercent

export const homewardId = ({ day }: Duty, after: OrderRecord): string =>
  `${day.date}-return-${digest(after.id)}`

export const isHomeward = ({ id, date, steps }: OrderRecord): boolean =>
  steps.length === 0 && id.startsWith(`${date}-return-`)

export const homewardOrder = ({ day, robot }: Duty, id: string, dock: string, now: Instant): Order => ({
  id,
  day,
  robot,
  dock,
  steps: [],
  allSteps: [],
  planned: { leaves: now, returns: now, overrun: 0 },
  closes: Infinity,
})

export const recordOf = ({ id, day, robot, dock, planned, steps }: Order): OrderRecord => ({
  id,
  date: day.date,
  robot: robot.id,
  dock,
  state: 'waiting',
  planned,
  steps: steps.map(({ id, job, kind, stop, place, planned }) => ({
    id,
    task: job.id,
    kind,
    stop,
    place,
    planned,
  })),
})

/** The order as it was sent, whatever later plans have made of its times. */
export function asRecorded(order: Order, record: OrderRecord): Order {
  const sent = byId(record.steps.filter(({ isFromBefore }) => !isFromBefore))
  const steps = order.allSteps.flatMap((step) => {
    const { planned } = sent.get(step.id) ?? {}
    return planned ? { ...step, planned } : []
  })
  return { ...order, from: record.from, steps }
}

/** The steps that a robot which sets off at `leaves` could reach before their windows open. */
export function heldSteps({ steps }: Order, leaves: Instant): OrderStep[] {
  let open = leaves
  return steps.filter(({ planned: { opens } }) => {
    if (opens <= open) return false
    open = opens
    return true
  })
}
