import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CoverTiming } from '../../../../src/main/solver/hive/single-trips/cover-timing.ts'
import { Cover } from '../../../../src/main/solver/hive/single-trips/cover.ts'
import { IndexSet } from '../../../../src/main/solver/search/index-set.ts'
import { SingleTripPlan } from '../../../../src/main/solver/hive/single-trips/plan.ts'
import { compileTables } from '../../../../src/main/solver/search/tables.ts'
import { range } from '../../../../src/shared/collections.ts'
import { formatClock } from '../../../../src/shared/model/clock.ts'
import { compileDay } from '../../../../src/shared/model/day.ts'
import { DATE, scenarioWith, task } from '../../../support/scenarios.ts'

const CALL = 9
const anyTrips = fc.array(
  fc.record({
    wait: fc.nat(14),
    slack: fc.nat(7),
    before: fc.nat(7),
    length: fc.integer({ min: 1, max: 9 }),
  }),
  { minLength: 1, maxLength: 4 },
)

/** Windows around one possible timing, so that the order can be kept. */
function windowsOf(trips) {
  let clock = 0
  return trips.map(({ wait, slack, before, length }) => {
    const leaves = clock + wait
    clock = leaves + length
    return { opens: Math.max(0, leaves - before), closes: leaves + slack, length }
  })
}

function planOf(windows, cover) {
  const tasks = windows.map(({ opens, closes, length }, n) =>
    task(`T${n}`, formatClock(opens), formatClock(closes), length),
  )
  const modules = [{ id: 'delivery', stock: 1, carryWorkload: 0, callMinutes: CALL, cover }]
  const plan = new SingleTripPlan(compileTables(compileDay(scenarioWith({ modules, tasks }), DATE)))
  tasks.forEach((_, job) => plan.place(job, plan.routes[0], job))
  plan.settle()
  return plan
}

/** The least that any timing loses of the minutes in [from, to). */
function leastLost([next, ...rest], from, to, back = 0) {
  if (!next) return 0
  const times = range(next.closes + 1).filter((leaves) => leaves >= Math.max(back, next.opens))
  const lost = (leaves) =>
    Math.max(0, Math.min(to, leaves + next.length) - Math.max(from, back, leaves - CALL))
  return Math.min(...times.map((leaves) => lost(leaves) + leastLost(rest, from, to, leaves + next.length)))
}

test('the staircase finds the readiest of all timings', () => {
  fc.assert(
    fc.property(anyTrips.map(windowsOf), (windows) => {
      expect(planOf(windows).readiness).toBe(1440 - leastLost(windows, 0, 1440))
    }),
    { numRuns: 200 },
  )
})

test('timing for cover leaves the least of a minimum unmet, and never less than the bound said', () => {
  fc.assert(
    fc.property(anyTrips.map(windowsOf), fc.nat(40), (windows, from) => {
      const plan = planOf(windows, [{ from: formatClock(from), to: formatClock(from + 15), robots: 1 }])
      const cover = new Cover(plan)
      const movable = new IndexSet(1)
      movable.add(0)
      expect(cover.leastShort(movable)).toBeLessThanOrEqual(leastLost(windows, from, from + 15))
      new CoverTiming(plan, cover).retime(plan.routes[0])
      expect(cover.measure()).toBe(leastLost(windows, from, from + 15))
    }),
  )
})
