// Minimum cover ties robots' times together, so it is measured over the fleet, and only for moves that might be kept.
import { DAY } from '../../../../shared/model/clock.ts'
import type { Random } from '../../../../shared/random.ts'
import { CoverTally } from './cover-tally.ts'
import type { IndexSet } from '../../search/index-set.ts'
import { anyType, lowestType, maskOf, NONE } from '../../search/masks.ts'
import { CLOSES, LEAVES, LENGTH, OPENS, STRIDE, type TripList } from './trip-list.ts'
import type { SingleTripPlan } from './plan.ts'

export class Cover {
  /** The types that have a minimum. */
  readonly types: number
  /** By type; one with no minimum never has a gap. */
  readonly tallies: CoverTally[]
  /** The types that fell short when last measured. */
  shortTypes = 0
  private readonly plan: SingleTripPlan

  constructor(plan: SingleTripPlan) {
    const { minimumCover } = plan.tables
    this.plan = plan
    this.types = maskOf(minimumCover.flatMap((minimum, type) => (minimum ? type : [])))
    this.tallies = minimumCover.map((minimum) => new CoverTally(minimum ?? new Int16Array(DAY)))
  }

  /** The robot-minutes by which the fleet, less one robot if given, falls short of the minimum cover. */
  measure(without?: TripList): number {
    let total = 0
    this.shortTypes = 0
    for (let rest = without ? this.types & without.modules : this.types; rest !== 0; rest &= rest - 1) {
      const short = this.measureType(lowestType(rest), without)
      if (short > 0) this.shortTypes |= rest & -rest
      total += short
    }
    return total
  }

  /** No timing of these routes could bring the measure below this. */
  leastShort(movable: IndexSet): number {
    let total = 0
    for (let rest = this.types; rest !== 0; rest &= rest - 1)
      total += this.measureType(lowestType(rest), undefined, movable)
    return total
  }

  /** A job whose trip keeps a robot from filling a gap that the last measure found, or NONE. */
  blocker(random: Random): number {
    const { routes, tables } = this.plan
    const type = anyType(random, this.shortTypes)
    const { gaps, gapEnds } = this.tallies[type]
    const gap = 2 * random.below(gapEnds / 2)
    const minute = random.between(gaps[gap], gaps[gap + 1] - 1)
    const start = random.below(routes.length)
    this.plan.work += 20
    for (let step = 0; step < routes.length; step++) {
      const route = routes[(start + step) % routes.length]
      if ((route.modules & (1 << type)) === 0) continue
      const position = route.firstBackAfter(minute)
      if (position === route.size || route.leavesAt(position) - tables.call[type] > minute) continue
      if (route.jobAt(position) < tables.jobs) return route.jobAt(position)
    }
    return NONE
  }

  /** A movable route counts as ready whenever some timing of it would be. */
  private measureType(type: number, without?: TripList, movable?: IndexSet): number {
    const { plan } = this
    const tally = this.tallies[type]
    const call = plan.tables.call[type]
    for (const route of plan.routes) {
      if ((route.readyTypes() & (1 << type)) === 0 || route === without) continue
      const { entries, size } = route
      const moves = movable?.has(route.index)
      let from = 0
      for (let at = 0; at < size * STRIDE; at += STRIDE) {
        const until = entries[at + (moves ? CLOSES : LEAVES)] - call
        if (until > from) tally.addReady(from, until)
        from = Math.max(from, until, entries[at + (moves ? OPENS : LEAVES)] + entries[at + LENGTH])
      }
      if (from < DAY) tally.addReady(from, DAY)
      plan.work += 2 + size
    }
    plan.work += 20
    return tally.total()
  }
}
