// What a robot has reported, in the terms of a re-plan. Left to itself, a re-plan takes the past to have gone as planned.
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { nearestPlace } from '../../shared/link/sensed.ts'
import { DAY, type Instant } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Disruption } from '../../shared/operations/disruption.ts'
import { isSameWork } from './ledger.ts'
import { tasksIn, type Duty, type Order } from './orders.ts'
import type { Supervisor, Pilot } from './pilot.ts'

/** For a robot whose battery the scenario does not describe. */
const USUAL_CHARGE_MINUTES = 90

/** One robot at one instant. */
export interface Snapshot {
  pilot: Pilot
  duty: Duty
  supervisor: Supervisor
  now: Instant
}

export interface Undone {
  order: Order
  tasks: string[]
}

const wholeMinutes = (from: Instant, to: Instant): number =>
  Math.floor(to / MINUTE) - Math.floor(from / MINUTE)

/** A re-plan knows only today's trips, and only those that it has as left. */
const hasLeft = ({ duty, now }: Snapshot, { day, planned }: Order): boolean =>
  day === duty.day && wholeMinutes(planned.leaves, now) > 0

export const unmarked = ({ supervisor }: Snapshot, order: Order): Undone => ({
  order,
  tasks: tasksIn(order).filter((task) => !supervisor.markOf(order, task)),
})

export function redo(snapshot: Snapshot, trips: Undone[]): Disruption | undefined {
  const failed = trips.flatMap(({ order, tasks }) => (hasLeft(snapshot, order) ? tasks : []))
  return failed.length > 0 ? { failed } : undefined
}

/** `minutes` are beyond what the plan allows for already. */
export function delay(
  snapshot: Snapshot,
  order: Order,
  task: string,
  minutes: number,
): Disruption | undefined {
  if (minutes <= 0 || !hasLeft(snapshot, order)) return undefined
  return { late: [{ task, minutes: Math.min(DAY, (snapshot.duty.lateness.get(task) ?? 0) + minutes) }] }
}

/** The delay that puts the robot just before the first step that it has not done. */
function delayToNextStep(snapshot: Snapshot): Disruption | undefined {
  const { current } = snapshot.pilot
  const order = snapshot.duty.orders.find(({ id }) => id === current?.id)
  const next = current?.steps.find(({ endedAt }) => endedAt === undefined)
  const step = next && order?.steps.find((step) => isSameWork(next, step))
  return order && step && delay(snapshot, order, step.job.id, wholeMinutes(step.planned.starts, snapshot.now))
}

export function breakdown(snapshot: Snapshot): Disruption {
  const { pilot, duty, supervisor, now } = snapshot
  const place =
    pilot.remote.report && nearestPlace(duty.day.scenario.site?.locations, pilot.remote.report)?.id
  // In Watch, someone else may have sent them.
  const neverSent = pilot.unsent
    .filter(({ closes }) => supervisor.isSending() && closes > now)
    .map((order) => unmarked(snapshot, order))
  return {
    down: [{ robot: duty.robot.id, place }],
    ...(delayToNextStep(snapshot) ?? redo(snapshot, neverSent)),
  }
}

export function lowCharge({ duty: { robot, day }, now }: Snapshot, percent: number): Disruption {
  if (robot.battery) return { charges: [{ robot: robot.id, percent: Math.floor(percent) }] }
  const back = momentAt(day.scenario, now).minute + USUAL_CHARGE_MINUTES
  return { down: [{ robot: robot.id, ...(back < DAY && { until: day.clock.time(back) }) }] }
}
