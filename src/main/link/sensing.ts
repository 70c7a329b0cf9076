// A robot as Today shows it.
import type { SensedRobot } from '../../shared/link/sensed.ts'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { isInHand, type OrderRecord } from '../../shared/link/records.ts'
import type { Instant } from '../../shared/model/clock.ts'
import type { Report } from './fleet.ts'
import type { Pilot } from './pilot.ts'

/** Behind the times at which it was sent: by the last thing that it did, or the next that it should have done. */
export function minutesLate({ steps, planned, startedAt }: OrderRecord, now: Instant): number {
  const next = steps.find(({ endedAt }) => endedAt === undefined)
  const last = steps.findLast(({ endedAt }) => endedAt !== undefined)
  if (!next && !last) return 0
  const delays =
    next?.startedAt !== undefined
      ? [next.startedAt - next.planned.starts, now - next.planned.ends]
      : [
          last ? (last.endedAt ?? now) - last.planned.ends : (startedAt ?? now) - planned.leaves,
          now - (next?.planned.starts ?? planned.returns),
        ]
  return Math.max(0, Math.floor(Math.max(...delays) / MINUTE))
}

function activityOf({ isDriving, isCharging, isIdle }: Report, order?: OrderRecord): SensedRobot['activity'] {
  if (isDriving) return 'driving'
  if (isCharging) return 'charging'
  if (isIdle) return 'idle'
  return order && !order.steps.some(isInHand) ? 'waiting' : 'working'
}

export function sense(robot: string, { remote, heardAt, current }: Pilot, now: Instant): SensedRobot[] {
  const { report, isCurrent } = remote
  if (!report || heardAt === undefined) return []
  const { hindrance, position, place, charge, errors } = report
  const sensed: SensedRobot = {
    robot,
    heardAt,
    isStale: !isCurrent,
    activity: activityOf(report, current),
    hindrance,
    position,
    place,
    charge,
    errors,
    trip: current?.id,
    lateMinutes: current ? minutesLate(current, isCurrent ? now : heardAt) : 0,
  }
  return [sensed]
}
