import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate, isShortfall } from '../../../src/shared/timeline/evaluate.ts'
import { rankRobots, taskFor, usualMinutes } from '../../../src/shared/operations/calls.ts'
import { amend } from '../../../src/shared/operations/disruption.ts'
import { coverOutlooks } from '../../../src/shared/operations/outlook.ts'
import { chain, corridor, corridorDay, parcel } from '../../support/corridor.ts'
import { anyRunningDay, running } from '../../support/running-day.ts'
import { anyScenario, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

function offersFor({ source, plan }, call, now) {
  const day = dayOf(source)
  return rankRobots(day, evaluate(day, plan), taskFor(day, source.amendments, call, now), now)
}

test('ranks the soonest first, but last a robot that a minimum cover depends on', () => {
  const modules = [
    { id: 'delivery', stock: 4, carryWorkload: 5, callMinutes: 10 },
    {
      id: 'cleaning',
      stock: 1,
      carryWorkload: 5,
      callMinutes: 10,
      cover: [{ from: '09:00', to: '10:00', robots: 1 }],
    },
  ]
  const scenario = scenarioWith({
    modules,
    spareModules: true,
    stations: [{ id: 'dock', capacity: 4 }],
    robots: [robot('cleaner'), robot('busy'), robot('idle'), robot('flat', { energy: 20 })],
    tasks: [task('meds', '08:50', '08:50', 20)],
  })
  const day = running(
    scenario,
    robotPlan('cleaner', {}, { modules: ['delivery', 'cleaning'] }),
    robotPlan('busy', { meds: '08:50' }),
    robotPlan('idle', {}, { modules: ['delivery'] }),
    robotPlan('flat', {}, { modules: ['delivery'] }),
  )
  const offers = offersFor(day, { module: 'delivery', minutes: 20, withinMinutes: 15 }, 540)
  expect(
    offers.map((offer) => [
      offer.after.robot.id,
      offer.wait,
      offer.after.energyLeft,
      offer.belowMinimum,
      offer.stillReady,
    ]),
  ).toEqual([
    ['idle', 0, 375, 0, 2],
    ['busy', 10, 355, 0, 3],
    ['cleaner', 0, 370, 20, 2],
  ])
})

const missing = (day, { ready }) =>
  day.modules
    .flatMap(({ index, cover }) =>
      cover.flatMap(({ span, robots }) =>
        [...ready[index].slice(...span)].map((count) => Math.max(0, robots - count)),
      ),
    )
    .reduce((total, lack) => total + lack, 0)

test('every offer can be taken, and does to cover what it says', () => {
  let taken = 0
  fc.assert(
    fc.property(anyScenario(), fc.nat(20), (scenario, wait) => {
      const state = anyRunningDay(scenario)
      const before = dayOf(state.source)
      const now = ((before.modules[0].cover[0]?.span[0] ?? before.jobs[0]?.earliest ?? 0) + wait) % 1440
      const call = { module: 'M0', minutes: 15, withinMinutes: 30, stop: scenario.site?.locations[1].id }
      const added = taskFor(before, undefined, call, now)
      const day = dayOf({
        ...state.source,
        amendments: amend({ ...state, at: before.clock.time(now) }, { add: [added] }),
      })
      for (const { after: timeline, trip, belowMinimum, stillReady } of offersFor(state, call, now)) {
        const robots = structuredClone(state.plan.robots)
        robots[timeline.robot.index].trips.push({ task: added.id, start: day.clock.time(trip.starts) })
        const after = evaluate(day, { robots })
        expect(after.violations.filter((violation) => !isShortfall(violation))).toEqual([])
        expect(belowMinimum).toBe(missing(day, after) - missing(day, evaluate(day, state.plan)))
        expect(stillReady).toBe(Math.min(...after.ready[0].slice(trip.leaves, trip.returns)))
        taken++
      }
    }),
    { numRuns: 30 },
  )
  expect(taken).toBeGreaterThan(10)
})

test('a robot is shown as ready exactly when it is offered at once for a call of the usual length', () => {
  const seen = { ready: 0, overnight: 0, busy: 0 }
  fc.assert(
    fc.property(anyScenario(), fc.nat(1439), (scenario, anyMinute) => {
      const state = anyRunningDay(scenario)
      const day = dayOf(state.source)
      const evaluation = evaluate(day, state.plan)
      const trips = evaluation.robots.flatMap(({ trips }) => trips)
      const edges = day.modules.flatMap(({ call }) =>
        trips.flatMap(({ leaves, returns }) => [leaves - call, returns]),
      )
      const minutes = [
        anyMinute,
        1425,
        1439,
        ...edges.slice(0, 20).flatMap((edge) => [edge - 1, edge, edge + 1]),
      ]
      for (const now of minutes.filter((minute) => minute >= 0 && minute < 1440)) {
        for (const { module, ready } of coverOutlooks(day, evaluation, now, new Map())) {
          if (module.call === null) continue
          const call = { module: module.id, minutes: module.call, withinMinutes: 0 }
          const offers = rankRobots(day, evaluation, taskFor(day, state.source.amendments, call, now), now)
          expect(offers.map(({ after }) => after.robot.id).sort()).toEqual(ready.map(({ id }) => id).sort())
          seen[ready.length === 0 ? 'busy' : now + module.call > 1440 ? 'overnight' : 'ready']++
        }
      }
    }),
    { numRuns: 25 },
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

test('guesses the minutes at a place without the travel that a usual call includes', () => {
  const day = corridorDay({
    modules: [{ id: 'delivery', stock: 3, carryWorkload: 5, capacity: 2, callMinutes: 30 }],
    tasks: [12, 4, 6].map((serviceMinutes) => parcel(`p${serviceMinutes}`, 'east', { serviceMinutes })),
  })
  expect(usualMinutes(day, { module: 'delivery' })).toBe(30)
  expect(usualMinutes(day, { module: 'delivery', stop: 'west' })).toBe(6)
})

test('ranks the offers for a load by when it is delivered, not by when it is picked up', () => {
  // A loads the call at the pharmacy at 08:02, but must be in the west by 08:14 before it can go to the hall.
  const scenario = corridor({
    spareModules: true,
    robots: [robot('A'), robot('B')],
    tasks: [parcel('meds', 'west', { latest: '08:00', finishBy: '08:16' })],
  })
  const carrier = (id, ...trips) => ({ id, station: 'dock', modules: ['delivery'], trips })
  const day = running(scenario, carrier('A', chain('meds 08:00', '-meds 08:12')), carrier('B'))
  const call = { module: 'delivery', stop: 'pharmacy', to: 'hall', minutes: 4, withinMinutes: 5 }
  const { clock } = dayOf(day.source)
  const offers = offersFor(day, call, clock.minute('08:01'))
  expect(
    offers.map(({ after, visit, dropOff }) => [
      after.robot.id,
      clock.time(visit.start),
      clock.time(dropOff.start),
    ]),
  ).toEqual([
    ['B', '08:06', '08:13'],
    ['A', '08:02', '08:31'],
  ])
})
