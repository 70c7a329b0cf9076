// Cover floors tie robots' times together, so they are measured over the fleet, and only for moves that might be kept.
import { DAY } from '../../../shared/model/clock.ts'
import type { Route } from './route.ts'
import type { Schedule } from './schedule.ts'
import type { Random } from '../../../shared/random.ts'
import { anyType, lowestType, maskOf, NONE } from './masks.ts'

export class Cover {
  /** The types that have a floor. */
  readonly types: number
  /** By type and minute, the floor less the robots ready: positive where cover falls short. */
  readonly lacking: Int16Array[]
  /** The types that fell short when last measured. */
  shortTypes = 0
  private readonly schedule: Schedule
  private readonly steps = new Int16Array(DAY + 1)

  constructor(schedule: Schedule) {
    const { floors } = schedule.tables
    this.schedule = schedule
    this.types = maskOf(floors.flatMap((floor, type) => (floor ? type : [])))
    this.lacking = floors.map((floor) => new Int16Array(floor ? DAY : 0))
  }

  /** The robot-minutes by which the fleet, less one robot if given, falls short of the floors. */
  measure(without?: Route): number {
    let total = 0
    this.shortTypes = 0
    for (let rest = without ? this.types & without.modules : this.types; rest !== 0; rest &= rest - 1) {
      const short = this.measureType(lowestType(rest), without)
      if (short > 0) this.shortTypes |= rest & -rest
      total += short
    }
    return total
  }

  /** A job whose trip keeps a robot from filling a gap that the last measure found, or NONE. */
  blocker(random: Random): number {
    const { routes, tables } = this.schedule
    const type = anyType(random, this.shortTypes)
    let minute = random.below(DAY)
    while (this.lacking[type][minute] <= 0) minute = (minute + 1) % DAY
    const start = random.below(routes.length)
    this.schedule.work += 60
    for (let step = 0; step < routes.length; step++) {
      const route = routes[(start + step) % routes.length]
      if ((route.modules & (1 << type)) === 0) continue
      const position = route.firstBackAfter(minute)
      if (position === route.size || route.leavesAt(position) - tables.call[type] > minute) continue
      if (route.jobAt(position) < tables.jobs) return route.jobAt(position)
    }
    return NONE
  }

  private measureType(type: number, without?: Route): number {
    const { schedule, steps } = this
    const floor = schedule.tables.floors[type]
    if (!floor) return 0
    const call = schedule.tables.call[type]
    steps.fill(0)
    for (const route of schedule.routes) {
      if ((route.readyTypes() & (1 << type)) === 0 || route === without) continue
      for (let position = 0, back = 0; position <= route.size; position++) {
        const until = position < route.size ? route.leavesAt(position) - call : DAY
        if (until > back) {
          steps[back]++
          steps[until]--
        }
        if (position < route.size) back = route.returnsAt(position)
      }
      schedule.work += route.size
    }
    const lacking = this.lacking[type]
    let short = 0
    for (let minute = 0, ready = 0; minute < DAY; minute++) {
      ready += steps[minute]
      lacking[minute] = floor[minute] - ready
      if (floor[minute] > ready) short += floor[minute] - ready
    }
    schedule.work += 200
    return short
  }
}
