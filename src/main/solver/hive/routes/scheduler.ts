// Gives a route's trips their times: first those that they last had, then better ones, and last, time to charge.
import { lowestType } from '../../search/masks.ts'
import { Departures, type Wish } from './departures.ts'
import type { RoutePlan } from './plan.ts'
import { DOCKS, MINUTES, OUT, ROW, VISIT, WAY } from './rows.ts'
import { EARLIEST, ENTRY, FIRST, IS_TRIP, LATEST, LEAVES, LENGTH, Timetable } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

export class Scheduler {
  private readonly plan: RoutePlan
  private readonly departures: Departures
  /** By visit, its start when it last began a trip. A time that suited the calls is worth trying again. */
  private readonly lastStart: Int32Array
  private readonly before = new Timetable()
  /** By visit, where its start matters: that minute, and how much. */
  private readonly wishes: ({ start: number; pull: number } | undefined)[] = []

  constructor(plan: RoutePlan) {
    this.plan = plan
    this.departures = new Departures(plan.tables, plan.fleet, plan.weights)
    this.lastStart = new Int32Array(2 * plan.tables.jobs)
  }

  suggest(visit: number, start: number): void {
    this.lastStart[visit] = start
  }

  /** Draws the trip that has a visit towards this start. Of several in one trip, the one that pulls hardest counts. */
  wish(visit: number, start: number, pull: number): void {
    this.wishes[visit] = { start, pull }
  }

  /** Notes the times of a timed route. */
  remember({ rows, timetable: { entries, size } }: VisitList): void {
    for (let at = 0; at < size * ENTRY; at += ENTRY) {
      const first = entries[at + FIRST] * ROW
      if (entries[at + IS_TRIP] && first > 0)
        this.lastStart[rows[first + VISIT]] = entries[at + LEAVES] + rows[first + OUT]
    }
  }

  keepTimes(route: VisitList): void {
    this.list(route)
    this.recall(route)
    this.finish(route)
  }

  /** Whether the times that a route had are worth trying again. If not, its windows alone give its best times. */
  recalls({ index, modules }: VisitList): boolean {
    return (modules & this.plan.fleet.timedTypes) !== 0 || this.plan.batteries[index] !== undefined
  }

  time(route: VisitList): void {
    this.list(route)
    if (this.recalls(route)) this.recall(route)
    this.improve(route, false)
  }

  /** Tries every minute, against the other robots as they are counted now. */
  timeExactly(route: VisitList): void {
    this.appraise(route.index, route.modules)
    this.list(route)
    this.recall(route)
    this.improve(route, true)
  }

  /** Moves one trip to a random time, and the others only as far as they must. */
  shiftAnyTrip(route: VisitList): void {
    const { random } = this.plan
    this.list(route)
    this.recall(route)
    const { entries, size } = route.timetable
    const shifted = random.below(size) * ENTRY
    if (size > 0)
      entries[shifted + LEAVES] = random.between(entries[shifted + EARLIEST], entries[shifted + LATEST])
    for (let at = shifted - ENTRY; at >= 0; at -= ENTRY)
      entries[at + LEAVES] = Math.min(
        entries[at + LEAVES],
        entries[at + ENTRY + LEAVES] - entries[at + LENGTH],
      )
    for (let at = shifted + ENTRY; at < size * ENTRY; at += ENTRY)
      entries[at + LEAVES] = Math.max(
        entries[at + LEAVES],
        entries[at - ENTRY + LEAVES] + entries[at - ENTRY + LENGTH],
      )
    this.finish(route)
  }

  /** Works out afresh what a robot's readiness for these types adds to the fleet's. */
  appraise(robot: number, types: number): void {
    const { fleet } = this.plan
    for (let rest = types & fleet.timedTypes; rest !== 0; rest &= rest - 1) {
      fleet.tallies[lowestType(rest)].appraise(robot)
      this.plan.work += 200
    }
  }

  private list(route: VisitList): void {
    route.timetable.list(route.rows, route.size, this.plan.tables.jobs)
    this.plan.batteries[route.index]?.narrow(route.timetable)
    this.plan.work += 2 + (route.size >> 2) + route.timetable.size
    if (this.wishes.length > 0) this.departures.wishes = this.wishesOf(route)
  }

  private wishesOf({ rows, timetable: { entries, size } }: VisitList): (Wish | undefined)[] {
    const wishes: (Wish | undefined)[] = []
    for (let entry = 0; entry < size * ENTRY; entry += ENTRY) {
      const isFree = entries[entry + EARLIEST] < entries[entry + LATEST]
      let strongest: Wish | undefined
      for (let at = entries[entry + FIRST] * ROW, offset = rows[at + OUT]; isFree; at += ROW) {
        const wish = this.wishes.at(rows[at + VISIT])
        if (wish && wish.pull > (strongest?.pull ?? 0))
          strongest = { leaves: wish.start - offset, pull: wish.pull }
        if (rows[at + ROW + DOCKS]) break
        offset += rows[at + MINUTES] + rows[at + ROW + WAY]
      }
      wishes.push(strongest)
    }
    return wishes
  }

  private recall({ rows, timetable: { entries, size } }: VisitList): void {
    for (let at = 0, free = 0; at < size * ENTRY; at += ENTRY) {
      const first = entries[at + FIRST] * ROW
      const wished =
        entries[at + IS_TRIP] && first > 0 ? this.lastStart[rows[first + VISIT]] - rows[first + OUT] : 0
      entries[at + LEAVES] = Math.min(entries[at + LATEST], Math.max(wished, entries[at + EARLIEST], free))
      free = entries[at + LEAVES] + entries[at + LENGTH]
    }
  }

  /** The choice of departures does not see the charge, so with a battery it must prove better than the times before. */
  private improve(route: VisitList, everyMinute: boolean): void {
    const { plan, departures, before } = this
    const battery = plan.batteries[route.index]
    this.finish(route)
    if (battery) before.copyFrom(route.timetable)
    const worth = battery ? departures.worthOf(route, battery) : 0
    plan.work += departures.choose(route, everyMinute)
    if (!battery) return
    this.finish(route)
    if (departures.worthOf(route, battery) < worth) route.timetable.copyFrom(before)
    plan.work += 10 + 8 * before.size
  }

  private finish(route: VisitList): void {
    this.plan.batteries[route.index]?.waitForCharge(route.timetable)
    route.timed = true
  }
}
