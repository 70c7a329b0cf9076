import { describe, expect, test } from 'vitest'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { objectivesOf } from '../../../src/shared/model/pareto.ts'
import { listedVisits } from '../../../src/shared/model/planned-trips.ts'
import { parseScenario } from '../../../src/shared/model/validate.ts'
import { Random } from '../../../src/shared/random.ts'
import { layOut, robotPlanOf } from '../../../src/shared/timeline/lay-out.ts'
import { offersFor } from '../../../src/shared/timeline/offers.ts'
import { stateAt, tripSegments } from '../../../src/shared/timeline/segments.ts'
import { chain, corridorDay, parcel } from '../../support/corridor.ts'
import { readBenchmark } from '../../support/days.ts'
import { externalPath, externalTest } from '../../support/external.ts'
import { DATE } from '../../support/scenarios.ts'

const TASKS = [parcel('a', 'east'), parcel('b', 'west')]
const BOTH = chain('a 08:00', 'b 08:03', '-a 08:10', '-b 08:17')

function timelineOf(trips, fields = {}) {
  const day = corridorDay({ tasks: TASKS, ...fields })
  return layOut(day, day.robots[0], day.stations[0], {
    id: 'A',
    station: 'dock',
    modules: ['delivery'],
    trips,
  })
}
const rulesBroken = (trips, fields) => timelineOf(trips, fields).violations.map(({ rule }) => rule)

describe('a chained trip', () => {
  test('is travel, waits and work, and only the waits are not workload', () => {
    const timeline = timelineOf([BOTH])
    expect(timeline).toMatchObject({
      violations: [],
      workload: 5 + 30 + 8,
      trips: [{ leaves: 475, returns: 514 }],
    })
    const segments = [
      stateAt(timeline, 0),
      ...tripSegments(timeline, timeline.trips[0]),
      stateAt(timeline, 514),
    ]
    expect(segments.map(({ kind, span, to }) => `${kind} ${span[1] - span[0]} ${to}`)).toEqual([
      'docked 475 hall',
      'travel 5 pharmacy',
      'work 2 pharmacy',
      'wait 1 pharmacy',
      'work 2 pharmacy',
      'travel 5 east',
      'work 2 east',
      'travel 5 west',
      'work 2 west',
      'travel 15 hall',
      'docked 926 hall',
    ])
    expect(robotPlanOf(timeline).trips).toEqual([BOTH])
  })

  test('says where the robot is and what it carries', () => {
    const { kind, from, to, onBoard } = stateAt(timelineOf([BOTH]), 494)
    expect([kind, from, to, onBoard.map(({ id }) => id)]).toEqual(['travel', 'east', 'west', ['b']])
  })

  test.each([
    ['tooSoon', chain('a 08:00', '-a 08:06')],
    ['wait', chain('a 08:00', '-a 08:18')],
    ['notDropped', chain('a 08:00')],
    ['notOnBoard', chain('-a 08:00')],
    ['ownTrip', chain('a 08:00', 'b 08:02', '-a 08:09', '-b 08:16'), { chaining: undefined }],
    ['overload', BOTH, { tasks: [TASKS[0], parcel('b', 'west', { load: 2 })] }],
    ['early', BOTH, { tasks: [parcel('a', 'east', { dropEarliest: '08:11' }), TASKS[1]] }],
    ['late', BOTH, { tasks: [parcel('a', 'east', { finishBy: '08:11' }), TASKS[1]] }],
    [
      'notEmpty',
      chain('a 08:00', 'b 08:02', '-a 08:11'),
      { tasks: [TASKS[0], parcel('b', 'east', { load: undefined })] },
    ],
  ])('breaks the rule %s', (rule, trip, fields = {}) => {
    expect(rulesBroken([trip], fields)).toEqual([rule])
  })
})

describe('offers', () => {
  const offered = (now, fields) => {
    const timeline = timelineOf([{ task: 'a', start: '08:00' }], fields)
    return offersFor(timeline, timeline.day.jobById.get('b'), now)
  }

  test('are a trip of its own and every valid place in another', () => {
    const offers = offered(0)
    expect(offers.filter(({ joins }) => !joins).map(({ trip }) => trip.leaves)).toEqual([499])
    expect(Math.min(...offers.map(({ after }) => after.workload))).toBe(43)
    expect(offers.flatMap(({ after }) => after.violations)).toEqual([])
  })

  test('leave alone the visits that the robot has set off for', () => {
    const joined = offered(483).filter(({ joins }) => joins)
    expect(joined.map(({ trip }) => trip.visits.map(({ job, start }) => `${job.id} ${start}`))).toEqual([
      ['a 480', 'a 487', 'b 494', 'b 506'],
    ])
  })

  test('include a wait for the drop-off where the task needs one', () => {
    const tasks = [
      TASKS[0],
      parcel('b', 'east', { earliest: '12:00', latest: '12:00', dropEarliest: '12:12' }),
    ]
    expect(offered(0, { tasks }).map(({ trip }) => trip.visits.map(({ wait }) => wait))).toEqual([[0, 5]])
  })
})

const WITNESSED = [
  'chain-ward-a',
  'chain-hospital-a',
  'battery-ward-a',
  'battery-hospital-a',
  'calls-floor-a',
]

test.each(WITNESSED)('the known plans of %s are valid, with the figures that they state', (name) => {
  const day = compileDay(parseScenario(readBenchmark(name)), DATE)
  for (const plan of readBenchmark(`${name}.witness`).plans) {
    expect(evaluate(day, plan)).toMatchObject({ ...objectivesOf(plan), violations: [] })
  }
})

externalTest(
  'disturbed plans are judged as the independent checker judges them',
  ['bin/model.mjs'],
  async () => {
    const checker = await import(externalPath('bin/model.mjs'))
    const random = new Random('disturbed')
    const outcomes = new Set()
    for (const name of ['chain-ward-a', 'battery-ward-a']) {
      const scenario = readBenchmark(name)
      const [day, theirDay] = [compileDay(parseScenario(scenario), DATE), checker.compile(scenario, DATE)]
      for (let round = 0; round < 150; round++) {
        const [plan] = readBenchmark(`${name}.witness`).plans
        const visits = listedVisits(random.pick(plan.robots.flatMap(({ trips }) => trips)))
        const shift = random.between(-4, 4)
        for (const visit of visits.slice(random.below(visits.length)))
          visit.start = day.clock.time(day.clock.minute(visit.start) + shift)
        const [ours, theirs] = [evaluate(day, plan), checker.evaluate(theirDay, plan)]
        expect(ours.violations.length === 0).toBe(theirs.faults.length === 0)
        if (theirs.faults.length === 0) expect(ours.ready.map((row) => [...row])).toEqual(theirs.ready)
        outcomes.add(theirs.faults.length === 0)
      }
    }
    expect(outcomes.size).toBe(2)
  },
)
