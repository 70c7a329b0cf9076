// One fleet over the dates that are asked about, and the best that has been found for it.
import { required, sum } from '../../../shared/collections.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import type { FleetResult, Shortfall } from '../../../shared/what-if/answer.ts'
import { withChanges, type Change } from '../../../shared/what-if/changes.ts'
import { compareShortfalls } from '../../../shared/what-if/comparison.ts'
import { bestOf, isComplete, type Found } from './attempt.ts'
import { carriersOf, dockedAt } from './needs.ts'

/** Dates with the same tasks and calls, which are searched as one. */
export interface LikeDays extends DaySource {
  dates: string[]
  expectedCalls: number
}

/** For each job. With fewer, a search has not been through both ends of the front even once. */
const LEAST_MOVES = 8

const mean = (numbers: number[]): number => Math.round((1000 * sum(numbers)) / numbers.length) / 1000

const meanOf = (plans: Objectives[]): Objectives => ({
  workload: mean(plans.map(({ workload }) => workload)),
  reserveMinutes: mean(plans.map(({ reserveMinutes }) => reserveMinutes)),
  ...(plans[0].missedCalls !== undefined && {
    missedCalls: mean(plans.map(({ missedCalls = 0 }) => missedCalls)),
  }),
})

/** The plan less its idle robots that the fleet lacks, if the fleet has all the rest. */
function within({ robots, modules, stations }: Scenario, plan: Plan): Plan | undefined {
  const ids = new Set(robots.map(({ id }) => id))
  const kept = { ...plan, robots: plan.robots.filter(({ id, modules }) => ids.has(id) || modules.length > 0) }
  const fits =
    kept.robots.length === ids.size &&
    kept.robots.every(({ id }) => ids.has(id)) &&
    modules.every(({ id, stock }) => carriersOf(kept, id) <= stock) &&
    stations.every(({ id, capacity }) => dockedAt(kept, id) <= capacity)
  return fits ? kept : undefined
}

export class Trial {
  readonly days: LikeDays[]
  readonly changes: Change[]
  /** For each of the days. */
  readonly found: (Found | undefined)[]

  constructor(days: LikeDays[], changes: Change[] = []) {
    this.days = days
    this.changes = changes
    this.found = days.map(() => undefined)
  }

  sourceFor(day: number): DaySource {
    const { scenario, date } = this.days[day]
    return { scenario: withChanges(scenario, this.changes), date }
  }

  plansFor(day: number): Plan[] {
    return this.found[day]?.plans ?? []
  }

  takeIn(day: number, found: Found): void {
    const own = this.found[day]
    this.found[day] = { ...bestOf([own ?? found, found]), moves: (own?.moves ?? 0) + (found.moves ?? 0) }
  }

  /** Takes over those of another fleet's plans that use nothing that this one lacks. */
  borrowFrom(other: Trial): void {
    const fleet = withChanges({ ...this.days[0].scenario, tasks: [] }, this.changes)
    other.found.forEach((theirs, day) => {
      if (!theirs || theirs.shortfall.robotsWithoutDock > 0) return
      const own = this.found[day]
      const plans = theirs.plans.flatMap((plan) => within(fleet, plan) ?? [])
      // One end alone must not pass for a search of both.
      if (plans.length >= (own ? 1 : theirs.plans.length))
        this.takeIn(day, { ...theirs, plans, moves: 0, impossible: (own ?? theirs).impossible })
    })
  }

  /** The day that falls shortest, or else has the most work, with its plans. Every day must have been searched. */
  hardestDay(): { day: Day; leanest: Plan; readiest: Plan } {
    const [{ day, plans }] = this.found
      .map((found, day) => ({ ...required(found), day }))
      .sort(
        (a, b) => compareShortfalls(b.shortfall, a.shortfall) || b.plans[0].workload - a.plans[0].workload,
      )
    return { day: dayOf(this.sourceFor(day)), leanest: plans[0], readiest: plans[plans.length - 1] }
  }

  /** Absent until every day has been searched. */
  get outcome(): FleetResult | undefined {
    const all = this.days.flatMap(({ dates, expectedCalls }, day) =>
      dates.flatMap((date) => (this.found[day] ? { ...this.found[day], date, expectedCalls } : [])),
    )
    if (this.found.includes(undefined)) return undefined
    const total = (field: keyof Shortfall) => sum(all.map(({ shortfall }) => shortfall[field]))
    const short = all.filter((found) => !isComplete(found))
    const calls = sum(all.map(({ expectedCalls }) => expectedCalls))
    const isPlayed = calls > 0 && all.every(({ atOnce }) => atOnce !== undefined)
    return {
      shortfall: {
        robotsWithoutDock: all[0].shortfall.robotsWithoutDock,
        tasksLeftOut: total('tasksLeftOut'),
        minutesUncovered: total('minutesUncovered'),
      },
      shortOn: short.map(({ date }) => date).sort(),
      impossible: short.some(({ impossible }) => impossible),
      hurried: all.some(({ moves = 0, impossible }) => moves < LEAST_MOVES && !impossible),
      ...(short.length === 0 && {
        ends: {
          leanest: meanOf(all.map(({ plans }) => plans[0])),
          mostPrepared: meanOf(all.map(({ plans }) => plans[plans.length - 1])),
        },
      }),
      ...(isPlayed && {
        atOnce: sum(all.map(({ atOnce = 0, expectedCalls }) => atOnce * expectedCalls)) / calls,
      }),
    }
  }
}
