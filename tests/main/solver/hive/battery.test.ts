import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Battery } from '../../../../src/main/solver/hive/routes/battery.ts'
import {
  EARLIEST,
  ENTRY,
  IS_TRIP,
  LATEST,
  LEAVES,
  LENGTH,
  Timetable,
} from '../../../../src/main/solver/hive/routes/timetable.ts'
import { NONE } from '../../../../src/main/solver/search/masks.ts'
import { range } from '../../../../src/shared/collections.ts'

const between = (min, max) => fc.integer({ min, max })
const anyBattery = fc
  .record({
    runMinutes: between(30, 120),
    chargeMinutes: between(10, 150),
    floorPercent: between(0, 30),
    startPercent: between(30, 100),
  })
  .map((battery) => ({ ...battery, endPercent: battery.startPercent }))

/** Up to three trips or unavailable times late in the day, so that the charge at its end matters too. */
const anyEntries = fc
  .array(
    fc.record({ gap: between(0, 40), length: between(1, 50), room: between(0, 5), isTrip: between(0, 4) }),
    { minLength: 1, maxLength: 3 },
  )
  .map((drawn) => {
    let back = 1140
    return drawn.map(({ gap, length, room, isTrip }) => {
      const earliest = back + gap
      const latest = isTrip ? earliest + room : earliest
      back = latest + length
      return { earliest, latest, length, isTrip: Number(isTrip > 0) }
    })
  })

function timetableOf(entries, times = entries.map(({ earliest }) => earliest)) {
  const timetable = new Timetable()
  timetable.size = entries.length
  entries.forEach(({ earliest, latest, length, isTrip }, entry) => {
    const columns = {
      [IS_TRIP]: isTrip,
      [LENGTH]: length,
      [EARLIEST]: earliest,
      [LATEST]: latest,
      [LEAVES]: times[entry],
    }
    for (const [column, value] of Object.entries(columns))
      timetable.entries[entry * ENTRY + Number(column)] = value
  })
  return timetable
}

/** The day a minute at a time, perhaps with a call besides the trips. */
function play({ runMinutes, chargeMinutes, floorPercent, startPercent }, entries, times, call = [0, 0]) {
  const percent = runMinutes * chargeMinutes
  const away = new Uint8Array(1600).fill(1, ...call)
  entries.forEach(({ isTrip, length }, entry) => isTrip && away.fill(1, times[entry], times[entry] + length))
  let level = startPercent * percent
  let lowest = level
  for (let minute = 0; minute < Math.max(1440, call[1]); minute++) {
    level = away[minute] ? level - 100 * chargeMinutes : Math.min(100 * percent, level + 100 * runMinutes)
    lowest = Math.min(lowest, level)
  }
  return { aboveFloor: lowest >= floorPercent * percent, recovers: level >= startPercent * percent }
}

const allTimings = (entries) =>
  entries.reduce(
    (timings, { earliest, latest }) =>
      timings.flatMap((times) => range(latest - earliest + 1).map((late) => [...times, earliest + late])),
    [[]],
  )

test('the windows are narrowed to exactly the times that some timing with enough charge uses', () => {
  const outcomes = new Set()
  fc.assert(
    fc.property(anyBattery, anyEntries, (figures, entries) => {
      const battery = new Battery(figures)
      const good = allTimings(entries).filter((times) => {
        const { aboveFloor, recovers } = play(figures, entries, times)
        expect(battery.holds(timetableOf(entries, times))).toBe(aboveFloor && recovers)
        return aboveFloor && recovers
      })
      outcomes.add(good.length === 0 ? 'none' : good.length < allTimings(entries).length ? 'some' : 'all')
      expect(battery.waitForCharge(timetableOf(entries)) === NONE).toBe(good.length > 0)
      if (good.length === 0) return
      const narrowed = timetableOf(entries)
      battery.narrow(narrowed)
      entries.forEach((_, entry) => {
        const times = good.map((timing) => timing[entry])
        expect([EARLIEST, LATEST].map((column) => narrowed.entries[entry * ENTRY + column])).toEqual([
          Math.min(...times),
          Math.max(...times),
        ])
      })
    }),
    { numRuns: 300 },
  )
  expect(outcomes).toEqual(new Set(['none', 'some', 'all']))
})

test('a robot has the charge for a call in just the minutes in which playing the call keeps it above the floor', () => {
  fc.assert(
    fc.property(anyBattery, anyEntries, between(1, 25), (figures, entries, call) => {
      const times = entries.map(({ earliest }) => earliest)
      fc.pre(play(figures, entries, times).aboveFloor)
      const battery = new Battery(figures)
      battery.trace(timetableOf(entries))
      for (const stay of range(entries.length + 1)) {
        const from = stay > 0 ? times[stay - 1] + entries[stay - 1].length : 0
        const until = times[stay] ?? 1440
        const [first, last] = [
          battery.firstReady(stay, from, until, call),
          until - call - battery.topUpMinutes(stay, call),
        ]
        for (let minute = Math.max(from, until - 80); minute + call < until; minute++)
          expect(first <= minute && minute <= last).toBe(
            play(figures, entries, times, [minute, minute + call]).aboveFloor,
          )
      }
    }),
  )
})
