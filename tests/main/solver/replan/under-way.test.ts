import { describe, expect, test } from 'vitest'
import { replan } from '../../../../src/main/solver/replan/replan.ts'
import { solve } from '../../../../src/main/solver/solve.ts'
import { whyNoBounds } from '../../../../src/shared/analysis/provable.ts'
import { say } from '../../../../src/shared/messages/index.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../../src/shared/timeline/evaluate.ts'
import { listedVisits } from '../../../../src/shared/model/planned-trips.ts'
import { rankRobots, takeOffer, taskFor } from '../../../../src/shared/operations/calls.ts'
import { amend } from '../../../../src/shared/operations/disruption.ts'
import { changesOf, noticesOf } from '../../../../src/shared/operations/notices.ts'
import { joinToPast, restOfDay } from '../../../../src/shared/operations/rest-of-day.ts'
import { chain, corridor, parcel } from '../../../support/corridor.ts'
import { afterwards, gentlest, running } from '../../../support/running-day.ts'
import { robot, robotPlan, scenarioWith, task } from '../../../support/scenarios.ts'

const carrier = (id, ...trips) => ({ id, station: 'dock', modules: ['delivery'], trips })

/** By robot, its trips in the words of `chain`, with `!` after a visit that came to nothing. */
const tripsIn = ({ robots }) =>
  Object.fromEntries(
    robots.map(({ id, trips }) => [
      id,
      trips.map((trip) =>
        listedVisits(trip)
          .map(({ task, start, drop, failed }) => `${drop ? '-' : ''}${task}${failed ? '!' : ''} ${start}`)
          .join(', '),
      ),
    ]),
  )
const trips = (front) => tripsIn(gentlest(front))
const noticesIn = ({ source }, { amendments }) => {
  const { setUp, cautions } = noticesOf(dayOf({ ...source, amendments }), source.amendments, amendments)
  return [...setUp, ...cautions].map((notice) => say(notice))
}

describe('a chained trip under way', () => {
  // A leaves at 07:55, loads both at the pharmacy, unloads at east and west, and is back at 08:33.
  const together = chain('meds 08:00', 'meals 08:02', '-meds 08:09', '-meals 08:16')
  const ward = (meals = {}, fields = {}) =>
    running(
      corridor({
        spareModules: true,
        robots: [robot('A'), robot('B')],
        tasks: [parcel('meds', 'east'), parcel('meals', 'west', meals)],
        ...fields,
      }),
      carrier('A', together),
      carrier('B'),
    )
  const day = ward()
  const asPlanned = 'meds 08:00, meals 08:02, -meds 08:09, -meals 08:16'

  test.each(['07:50', '07:58', '08:03', '08:10', '08:20', '09:00'])(
    'stays as it is at %s if nothing happens',
    (at) => {
      expect(trips(replan({ ...day, at }, {}))).toEqual({ A: [asPlanned], B: [] })
    },
  )

  test('ends where its robot breaks down, and the load on board is fetched from there', () => {
    const front = replan({ ...day, at: '08:12' }, { down: [{ robot: 'A' }] })
    expect(trips(front)).toEqual({ A: ['meds 08:00, meals! 08:02, -meds 08:09'], B: ['meals 08:22'] })
    expect(noticesIn(day, front)).toEqual([
      'The load of meals is on A, at or near east.',
      'Somebody must move it across to the robot that comes for it, or else take it by hand.',
    ])
    // The medicines were delivered as planned, although their trip is now another.
    expect(changesOf(day.plan, gentlest(front)).trips.map(({ task }) => task)).toEqual(['meals'])
    // A worked from 07:55 to 08:12. B goes to east, on to west and home, with four minutes of handling.
    expect(gentlest(front).workload).toBe(5 + 17 + 5 + 34)
  })

  test('is fetched from where the operator says, and reported where it is if that is too late', () => {
    const front = replan(
      { ...ward({ finishBy: '08:25' }), at: '08:12' },
      { down: [{ robot: 'A', place: 'west' }] },
    )
    expect(front.partial.unassigned.map(({ reason }) => reason)).toEqual([
      'Its load is still on A, at or near west, and no robot can fetch it in time. Take it by hand.',
    ])
  })

  test('keeps a task that is done ahead of the plan', () => {
    const front = replan({ ...day, at: '08:08', done: ['meds'] }, { down: [{ robot: 'A' }] })
    expect(front.amendments.stranded.map(({ task }) => task)).toEqual(['meals'])
  })

  test('loses a cancelled task that the robot has not set off for, but not one on board', () => {
    expect(trips(replan({ ...day, at: '08:01' }, { cancel: ['meals'] })).A).toEqual([
      'meds 08:00, -meds 08:09',
    ])
    expect(() => replan({ ...day, at: '08:05' }, { cancel: ['meals'] })).toThrow(/already left/)
  })

  test('goes on without a task that failed, which is done again', () => {
    const { A, B } = trips(replan({ ...day, at: '08:05' }, { failed: ['meals'] }))
    expect(A[0]).toMatch(/^meds 08:00, meals! 08:02, -meds 08:09/)
    expect([...A, ...B].join().match(/(?<!-)meals \d/g)).toHaveLength(1)
  })

  test('delivers what is on board when it is late, even past a deadline', () => {
    const late = { late: [{ task: 'meals', minutes: 20 }] }
    const front = replan({ ...ward({ finishBy: '08:20' }), at: '08:05' }, late)
    expect(trips(front)).toEqual({ A: ['meds 08:00, meals 08:02, -meds 08:29, -meals 08:36'], B: [] })
  })

  test('counts one delay once, however many of its tasks report it, and again only when it grows', () => {
    const late = (minutes) => ({ late: ['meds', 'meals'].map((task) => ({ task, minutes })) })
    const first = replan({ ...day, at: '08:03' }, late(5))
    const second = replan({ ...afterwards(day, first), at: '08:04' }, late(8))
    expect([first, second].map((front) => gentlest(front).workload)).toEqual([48 + 5, 48 + 8])
  })

  test('takes a call with a from and a to on its way, and keeps it through a re-plan', () => {
    const before = dayOf(day.source)
    const call = { module: 'delivery', stop: 'west', to: 'pharmacy', minutes: 4, withinMinutes: 15 }
    const added = taskFor(before, undefined, call, 490)
    const [first, second] = rankRobots(before, evaluate(before, day.plan), added, 490)
    expect(
      [first, second].map(({ after, visit }) => `${after.robot.id} ${before.clock.time(visit.start)}`),
    ).toEqual(['A 08:16', 'B 08:25'])
    const { amendments, plan } = takeOffer(day, amend({ ...day, at: '08:10' }, { add: [added] }), first)
    const later = replan({ source: { ...day.source, amendments }, plan, at: '08:11' }, {})
    expect(trips(later)).toEqual(tripsIn(plan))
  })

  test('stands whole in a new search of the day, and in the plan that is dispatched from it', async () => {
    const rounds = parcel('rounds', 'east', { earliest: '10:00', latest: '11:00' })
    const robots = ['A', 'B'].map((id) => robot(id, { battery: { runMinutes: 120, chargeMinutes: 60 } }))
    const state = ward({}, { robots })
    const events = { failed: ['meals'], charges: [{ robot: 'A', percent: 5 }], add: [rounds] }
    const record = {
      ...state.source,
      plan: state.plan,
      amendments: amend({ ...state, at: '08:05', wholeTrips: true }, events),
    }
    const asked = { ...state.source, amendments: restOfDay(state.source, record) }
    const [found] = (await solve(asked, { effort: 200, threads: 1 })).plans
    const { plan, amendments } = joinToPast(asked, found, record)
    expect(tripsIn(plan).A[0]).toBe('meds 08:00, meals! 08:02, -meds 08:09')
    expect(evaluate(dayOf({ ...asked, amendments }), plan).violations).toEqual([])
  })
})

describe('a battery', () => {
  // One per cent a minute, both ways.
  const battery = { runMinutes: 100, chargeMinutes: 100 }
  const ward = (tasks, starts) =>
    running(scenarioWith({ version: 2, robots: [robot('A', { battery })], tasks }), robotPlan('A', starts))
  const reading = (percent) => ({ charges: [{ robot: 'A', percent }] })
  const chargeAt = (state, front, minute) => {
    const { source, plan } = afterwards(state, front)
    return evaluate(dayOf(source), plan).robots[0].charge.percentAt(minute)
  }

  test('that is lower than planned puts a trip off until it has the charge', () => {
    const day = ward([task('meds', '09:00', '10:00', 30)], { meds: '09:00' })
    expect(trips(replan({ ...day, at: '08:50' }, reading(15))).A).toEqual(['meds 09:25'])
  })

  test('names itself as the cause of a lost task', () => {
    const day = ward([task('meds', '09:00', '09:10', 30)], { meds: '09:00' })
    expect(replan({ ...day, at: '08:50' }, reading(15)).partial.unassigned[0].code).toBe('lost.charge')
  })

  test('is drained by a delay and by a trip that broke off, past its floor if need be', () => {
    const day = ward([task('meds', '09:00', '09:00', 30)], { meds: '09:00' })
    const late = replan({ ...day, at: '09:10' }, { late: [{ task: 'meds', minutes: 60 }] })
    expect([late.outcome, chargeAt(day, late, 630)]).toEqual(['complete', 10])
    expect(noticesIn(day, late)).toEqual([expect.stringContaining('10% at 10:30')])
    expect(chargeAt(day, replan({ ...day, at: '09:20' }, { down: [{ robot: 'A' }] }), 560)).toBe(80)
  })

  test('may end the day low, with a word of warning, rather than lose a task', () => {
    const day = ward([task('meds', '23:00', '23:00', 30)], { meds: '23:00' })
    const front = replan({ ...day, at: '22:50' }, reading(50))
    expect([front.outcome, front.amendments.lowAtEnd]).toEqual(['complete', ['A']])
  })
})

describe('a set-up step', () => {
  const tasks = [task('a', '09:00', '09:30', 20), task('b', '11:00', '11:30', 20)]
  const ward = (stock) =>
    running(
      scenarioWith({
        modules: [{ id: 'delivery', stock, carryWorkload: 5 }],
        robots: [robot('A'), robot('B')],
        tasks,
      }),
      robotPlan('A', { a: '09:00', b: '11:00' }),
      robotPlan('B', {}),
    )
  const down = { down: [{ robot: 'A' }], setUpMinutes: 10 }

  test('mounts a module from stock on an idle robot, which works once that is done', () => {
    const front = replan({ ...ward(2), at: '08:55' }, down)
    expect(trips(front)).toEqual({ A: [], B: ['a 09:05', 'b 11:00'] })
    expect(noticesIn(ward(2), front)).toEqual([
      'Mount a delivery module from stock on B at dock, 08:55–09:05.',
    ])
  })

  test('moves the module of a robot that is down at its dock, whose past trips stand', () => {
    const front = replan({ ...ward(1), at: '10:00' }, down)
    expect(trips(front)).toEqual({ A: ['a 09:00'], B: ['b 11:00'] })
    expect(gentlest(front).robots.map(({ modules }) => modules)).toEqual([[], ['delivery']])
    expect(whyNoBounds(dayOf(afterwards(ward(1), front).source)).code).toBe('underWay.noProof')
  })

  test('is not proposed unless it is allowed, nor from a robot that broke down on its way', () => {
    expect(replan({ ...ward(2), at: '08:55' }, { down: down.down }).partial.unassigned).toHaveLength(2)
    expect(replan({ ...ward(1), at: '09:10' }, down).amendments.refits).toBeUndefined()
  })
})
