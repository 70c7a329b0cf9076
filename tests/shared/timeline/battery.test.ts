import fc from 'fast-check'
import { expect, test } from 'vitest'
import { range } from '../../../src/shared/collections.ts'
import { Charge } from '../../../src/shared/timeline/battery.ts'

const batteries = fc.record({
  runMinutes: fc.integer({ min: 30, max: 600 }),
  chargeMinutes: fc.integer({ min: 20, max: 400 }),
  floorPercent: fc.integer({ min: 0, max: 40 }),
  startPercent: fc.integer({ min: 40, max: 100 }),
})
const tripLists = fc
  .array(fc.tuple(fc.nat(1400), fc.integer({ min: 1, max: 120 })), { maxLength: 8 })
  .map((trips) => trips.map(([leaves, minutes]) => [leaves, Math.min(1440, leaves + minutes)]))

/** The charge as each minute begins, in per cent times `scale`. */
function byTheMinute({ runMinutes, chargeMinutes, startPercent }, trips) {
  const scale = runMinutes * chargeMinutes
  const levels = [startPercent * scale]
  for (let at = 0; at < Math.max(1440, ...trips.map(([, to]) => to)); at++) {
    const isOut = trips.some(([from, to]) => from <= at && at < to)
    levels.push(
      isOut ? levels[at] - 100 * chargeMinutes : Math.min(100 * scale, levels[at] + 100 * runMinutes),
    )
  }
  return { levels, scale }
}

test('the curve is the one that a count by the minute gives', () => {
  fc.assert(
    fc.property(batteries, tripLists, (battery, trips) => {
      const charge = new Charge(battery, trips)
      const { levels, scale } = byTheMinute(battery, trips)
      expect(range(1441).map((at) => charge.percentAt(at))).toEqual(levels.map((level) => level / scale))
      expect(charge.lowest().percent).toBe(Math.min(...levels) / scale)
    }),
    { numRuns: 60 },
  )
})

test('a departure is allowed exactly where the battery would stay above its floor', () => {
  const calls = fc.tuple(fc.nat(1439), fc.integer({ min: 1, max: 150 }))
  fc.assert(
    fc.property(batteries, tripLists, calls, (battery, trips, [at, minutes]) => {
      const holds = (spans) => {
        const { levels, scale } = byTheMinute(battery, spans)
        return Math.min(...levels) >= battery.floorPercent * scale
      }
      fc.pre(holds(trips) && trips.every(([from, to]) => at + minutes <= from || to <= at))
      const allowed = new Charge(battery, trips)
        .departuresFor(minutes)
        .some(([from, to]) => from <= at && at < to)
      expect(allowed).toBe(holds([...trips, [at, at + minutes]]))
    }),
    { numRuns: 1000 },
  )
})
