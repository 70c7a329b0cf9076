// The most that batteries allow, however the trips are timed.
import { DAY } from '../model/clock.ts'
import type { DayRobot } from '../model/day.ts'
import type { TripOption } from '../model/jobs.ts'

/** The longest trip that a full battery allows above its floor. */
export const longestTrip = ({ battery }: DayRobot): number =>
  battery ? Math.floor((battery.runMinutes * (100 - battery.floorPercent)) / 100) : Infinity

/** The end of the day that a trip is too near, even as the robot's only one: there is no time to charge before it, or after. */
export function endTooNear({ battery }: DayRobot, option: TripOption): 'start' | 'end' | undefined {
  // Once the day has begun, real charges take the place of the morning's.
  if (!battery || battery.settledUntil !== undefined || battery.readings?.length) return undefined
  const { runMinutes, chargeMinutes, floorPercent, startPercent, endPercent } = battery
  const gain = 100 / chargeMinutes
  // Waiting helps until the battery is full, and after that only takes time from the recharge.
  const leaves = Math.min(Math.max((100 - startPercent) / gain, option.earliest), option.latest)
  // Rounding must never make a proof.
  const left = Math.min(100, startPercent + gain * leaves) - (100 * option.workload) / runMinutes + 1e-6
  if (left < floorPercent) return 'start'
  const rest = DAY - leaves - option.workload
  return rest >= 0 && left + gain * rest < endPercent ? 'end' : undefined
}

/** The most minutes that these robots together can be away between two minutes of the day. */
export function mostTimeAway(robots: readonly DayRobot[]): (from: number, to: number) => number {
  // A robot uses what it had at `from`, less what it must have at `to`, plus what it gains in the minutes left over.
  // That is a term for each end, so the fleet's are added up once.
  const [byFrom, byTo] = [new Float64Array(DAY + 1), new Float64Array(DAY + 1)]
  for (const { battery } of robots) {
    const [drain, gain] = battery ? [100 / battery.runMinutes, 100 / battery.chargeMinutes] : [0, 1]
    for (let minute = 0; minute <= DAY; minute++) {
      // A robot that the day has left below its floor gives nothing, and takes nothing from the others.
      const most = battery
        ? Math.min(100, Math.max(battery.floorPercent, battery.startPercent + gain * minute))
        : 0
      const least = battery ? Math.max(battery.floorPercent, battery.endPercent - gain * (DAY - minute)) : 0
      byFrom[minute] += (most - gain * minute) / (drain + gain)
      byTo[minute] += (gain * minute - least) / (drain + gain)
    }
  }
  // Rounding must never make a proof.
  return (from, to) => Math.floor(byFrom[from] + byTo[to] + 1e-6)
}
