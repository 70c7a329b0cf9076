// A dispatch as the link carries it out: the trips of the exports, with the times that decide when each is sent.
import type { OrderRecord, StepRecord } from '../../shared/link/records.ts'
import { sum } from '../../shared/collections.ts'
import { instantIn } from '../../shared/hand-over/timetable.ts'
import { frozenUntil, latenessIn, outageSpan } from '../../shared/model/amendments.ts'
import type { Instant } from '../../shared/model/clock.ts'
import type { Day, DayRobot } from '../../shared/model/day.ts'
import type { VisitKind } from '../../shared/model/jobs.ts'
import { BATTERY_DEFAULTS } from '../../shared/model/scenario.ts'
import { timeTrip } from '../../shared/timeline/trip.ts'
import { digest, type IssuedTrip } from '../exchange/hand-over/issued-trips.ts'
import type { HandOver } from '../exchange/hand-over/hand-over.ts'
import { missionOf, type Mission, type MissionStep } from '../exchange/hand-over/robots/missions.ts'

export interface OrderStep extends MissionStep {
  kind: VisitKind
  /** Its work is held until then. */
  opens: Instant
  planned: StepRecord['planned']
}

export interface Order extends Mission {
  steps: OrderStep[]
  planned: OrderRecord['planned']
  /** The last moment at which it can leave and keep to its windows. */
  closes: Instant
}

/** What the plan asks of one robot. */
export interface Duty {
  day: Day
  robot: DayRobot
  dock?: string
  /** In order of leaving. */
  orders: Order[]
  /** When the plan has it out of service. */
  outages: (readonly [Instant, Instant])[]
  /** By task, the minutes of delay that the plan allows for. */
  lateness: ReturnType<typeof latenessIn>
  replannedAt: Instant
}

function orderOf(issued: IssuedTrip, lateness: Duty['lateness']): Order[] {
  const { trip, leaves, returns } = issued
  const mission = missionOf(issued)
  if (!mission) return []
  const at = (minute: number) => instantIn(issued, minute)
  // The plan's waits are left out: a robot that is early is held, and one that is late should not wait.
  const steps = mission.steps.flatMap(({ kind, ...step }): OrderStep[] => {
    const { step: terms, start, end } = trip.visits[step.visit]
    // The stops of one visit share its time: the plan does not say when each is reached.
    const [stop, stops] = [kind === 'serve' ? step.stop : 0, terms.stops.length]
    const after = (done: number) => at(start + ((end - start) * done) / stops)
    const planned = {
      starts: stop === 0 ? at(start) : after(stop + 1) - step.seconds * 1000,
      ends: after(stop + 1),
    }
    return kind === 'wait' ? [] : [{ ...step, kind, opens: at(Math.min(terms.earliest, start)), planned }]
  })
  const asLateAsCanBe = trip.visits.map((visit) => ({ ...visit, preferred: Infinity }))
  const lastLeaving = timeTrip(issued, asLateAsCanBe, [0, Infinity])?.leaves ?? trip.leaves
  const overrun = sum(trip.jobs.map(({ id }) => lateness.get(id) ?? 0))
  const { id, day, robot, dock } = mission
  return [{ id, day, robot, dock, steps, planned: { leaves, returns, overrun }, closes: at(lastLeaving + 1) }]
}

/** By robot. A trip that is not on the map cannot be sent, and is left out. */
export function dutiesOf({ day, evaluation, clock, trips, source }: HandOver): Map<string, Duty> {
  const lateness = latenessIn(source.amendments)
  const replannedAt = clock.at(frozenUntil(day, source.amendments)).instant
  const orders = Map.groupBy(
    trips.flatMap((trip) => orderOf(trip, lateness)),
    ({ robot }) => robot.id,
  )
  const duties = evaluation.robots.map(({ robot, station }): [string, Duty] => {
    const outages = (source.amendments?.outages ?? [])
      .filter((outage) => outage.robot === robot.id)
      .map((outage) => outageSpan(day, outage))
      .map(([from, to]) => [clock.at(from).instant, clock.at(to).instant] as const)
    return [
      robot.id,
      {
        day,
        robot,
        dock: station.location,
        orders: orders.get(robot.id) ?? [],
        outages,
        lateness,
        replannedAt,
      },
    ]
  })
  return new Map(duties)
}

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

/** The order as its record says that it was sent. */
export const asRecorded = (order: Order, { from, steps }: OrderRecord): Order => ({
  ...order,
  from,
  steps: order.steps.filter((step) => steps.some(({ id, isFromBefore }) => id === step.id && !isFromBefore)),
})

/** The steps that a robot which sets off at `leaves` could reach before their windows open. */
export function heldSteps({ steps }: Order, leaves: Instant): OrderStep[] {
  let open = leaves
  return steps.filter(({ opens }) => {
    if (opens <= open) return false
    open = opens
    return true
  })
}
