import fc from 'fast-check'
import { expect, test } from 'vitest'
import { replan } from '../../../../src/main/solver/replan/replan.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { dayAhead } from '../../../../src/shared/timeline/day-ahead.ts'
import { evaluate, isShortfall, undeclared } from '../../../../src/shared/timeline/evaluate.ts'
import { offeredPlans, parseFront } from '../../../../src/shared/model/front.ts'
import { taskIdOf } from '../../../../src/shared/model/jobs.ts'
import { nonDominated, objectivesOf } from '../../../../src/shared/model/pareto.ts'
import { findShortages } from '../../../../src/shared/shortages/index.ts'
import { rankRobots, takeOffer, taskFor } from '../../../../src/shared/operations/calls.ts'
import { droppedFrom } from '../../../../src/shared/operations/day-so-far.ts'
import { amend } from '../../../../src/shared/operations/disruption.ts'
import {
  canMark,
  MARK_STATUSES,
  pendingMarks,
  situationOf,
  standingMarks,
  tasksAhead,
} from '../../../../src/shared/operations/marks.ts'
import { coverOutlooks } from '../../../../src/shared/operations/outlook.ts'
import { joinToPast, restOfDay } from '../../../../src/shared/operations/rest-of-day.ts'
import { placementsOf } from '../../../../src/shared/planning/differences.ts'
import { Random } from '../../../../src/shared/random.ts'
import { solveHere } from '../../../support/hive.ts'
import { afterwards, anyRunningDay } from '../../../support/running-day.ts'
import { randomVersion2 } from '../../../support/version-2.ts'

/** Days for each mix of features. */
const RUNS = Number(process.env.WARDHIVE_REPLAN_RUNS ?? 4)
const KINDS =
  'answer answer call down down downUntil restore cancel late late fail charge charge nothing'.split(' ')

const visitsOf = ({ robots }) =>
  robots.flatMap(({ robot, trips }) =>
    trips.flatMap((trip) =>
      trip.visits.map(({ job, step, start, end }) => ({
        task: taskIdOf(job),
        robot: robot.id,
        key: `${robot.id} ${trip.leaves} ${taskIdOf(job)} ${step.kind} ${start}`,
        isAttempt: job.attemptOf !== undefined,
        trip,
        start,
        end,
      })),
    ),
  )

function anyCall(random, day) {
  const place = () =>
    day.scenario.site && random.chance(0.8) ? random.pick(day.scenario.site.locations).id : undefined
  const stop = place()
  const [minutes, withinMinutes] = [random.between(2, 20), random.pick([0, 10, 30])]
  return { module: random.pick(day.modules).id, stop, to: stop && place(), minutes, withinMinutes }
}

/** Mostly about a robot that is out, since that is where things can go wrong. */
function anyDisruption(kind, random, { source }, day, evaluation, now) {
  const one = (items) => (items.length ? [random.pick(items)] : [])
  const begun = visitsOf(evaluation).filter(({ trip, isAttempt }) => trip.leaves < now && !isAttempt)
  const out = begun.filter(({ trip }) => trip.returns > now)
  const visits = one(out.length && random.chance(0.8) ? out : begun)
  const robot = visits[0]?.robot ?? random.pick(day.robots).id
  const ahead = evaluation.robots.flatMap(({ trips }) =>
    trips.flatMap((trip) => tasksAhead(day, trip, new Map(), now)),
  )
  const percent = random.between(0, 100)
  return {
    call: { add: [taskFor(day, source.amendments, anyCall(random, day), now)] },
    down: { down: [{ robot }] },
    downUntil: { down: [{ robot, until: day.clock.time(now + random.between(5, 60)) }] },
    restore: { restored: one(source.amendments.outages ?? []).map(({ robot }) => robot) },
    cancel: { cancel: one(ahead.slice(0, 3)) },
    late: { late: visits.map(({ task }) => ({ task, minutes: random.pick([2, 10, 90]) })) },
    fail: { failed: visits.map(({ task }) => task) },
    charge: { charges: day.robotById.get(robot).battery ? [{ robot, percent }] : [] },
    nothing: {},
  }[kind]
}

/** A visit that had started is still there, unless the disruption itself says that it never did. */
function expectPastKept(before, after, { down = [], late = [], failed = [] }, now) {
  const [was, is] = [visitsOf(before), visitsOf(after)]
  const delayed = was.find(({ task, isAttempt }) => task === late[0]?.task && !isAttempt)
  const isExcused = ({ task, robot, trip, start }, { chaining }) =>
    (robot === delayed?.robot && start > delayed.start) ||
    ((!chaining || !trip.jobs[0].task.stops) &&
      (failed.includes(task) || (robot === down[0]?.robot && trip.returns > now)))
  const started = was.filter((visit) => visit.start < now && !isExcused(visit, before.robots[0].day))
  expect(is.map(({ key }) => key)).toEqual(expect.arrayContaining(started.map(({ key }) => key)))
  const invented = is.filter(({ start, key }) => start < now && !was.some((visit) => visit.key === key))
  expect(invented.map(({ key }) => key)).toEqual([])
}

function expectSound(day, plan, tasks) {
  const evaluation = evaluate(day, plan)
  expect(undeclared(day, plan, evaluation.violations)).toEqual([])
  expect(objectivesOf(plan)).toEqual(objectivesOf(evaluation))
  expect(day.jobs.map(({ id }) => id).sort()).toEqual([...tasks].sort())
  if (evaluation.violations.length === 0) expect(findShortages(day)).toEqual([])
  return evaluation
}

function expectReadyIsOffered({ source }, day, evaluation, now) {
  for (const { module, ready } of coverOutlooks(day, evaluation, now, new Map())) {
    if (module.call === null) continue
    const call = { module: module.id, minutes: module.call, withinMinutes: 0 }
    const offers = rankRobots(day, evaluation, taskFor(day, source.amendments, call, now), now)
    expect(offers.map(({ after }) => after.robot.id).sort()).toEqual(ready.map(({ id }) => id).sort())
  }
}

/** Plays a sequence of events on a day, checking each, and counts what it has met in `seen`. */
function play(scenario, events, random, seen) {
  let state = anyRunningDay(scenario)
  const tasks = new Set(dayOf(state.source).jobs.map(({ id }) => id))
  let now = 0
  for (const [kind, wait] of events) {
    const day = dayOf(state.source)
    const before = evaluate(day, state.plan)
    const nextVisit = Math.min(1425, ...visitsOf(before).flatMap(({ start }) => (start > now ? start : [])))
    now = Math.min(1439, Math.max(now, random.chance(0.7) ? nextVisit : 0) + wait)
    const situation = { ...state, at: day.clock.time(now) }
    expectReadyIsOffered(state, day, before, now)

    if (kind === 'answer') {
      const task = taskFor(day, state.source.amendments, anyCall(random, day), now)
      const offers = rankRobots(day, before, task, now)
      if (offers.length === 0) continue
      const offer = offers.find(({ joins }) => joins) ?? offers[0]
      const { amendments, plan } = takeOffer(state, amend(situation, { add: [task] }), offer)
      state = { source: { ...state.source, amendments }, plan }
      expectPastKept(before, expectSound(dayOf(state.source), plan, tasks.add(task.id)), {}, now)
      seen.add(offer.joins ? 'joined' : 'answered')
      continue
    }
    const disruption = anyDisruption(kind, random, state, day, before, now)
    const setUpMinutes = kind !== 'nothing' && random.chance(0.5) ? 5 : undefined
    const front = parseFront(JSON.parse(JSON.stringify(replan(situation, { ...disruption, setUpMinutes }))))
    for (const { id } of disruption.add ?? []) tasks.add(id)
    for (const id of disruption.cancel ?? []) tasks.delete(id)
    const amended = dayOf({ ...state.source, amendments: front.amendments })
    for (const plan of offeredPlans(front))
      expectPastKept(before, expectSound(amended, plan, tasks), disruption, now)
    expect(nonDominated(front.plans)).toEqual(front.plans)
    const wasWhole = !before.violations.some(isShortfall) && !scenario.modules.some(({ cover }) => cover)
    state = afterwards(state, front)
    if (kind === 'nothing' && wasWhole) expect(state.plan.moved).toBe(0)
    for (const list of Object.keys(front.amendments)) seen.add(list)
  }
  return { state, now }
}

/** Any marks at all on the tasks around now must leave a day that can be re-planned, searched afresh and dispatched. */
async function expectPlannedAgain({ state: { source, plan }, now }, random) {
  const day = dayOf(source)
  const { robots } = evaluate(day, plan)
  const placements = placementsOf(plan)
  const marks = visitsOf({ robots })
    .filter(({ start, isAttempt }) => !isAttempt && Math.abs(start - now) < 40 && random.chance(0.3))
    .map(({ task, trip }) => {
      const status = random.pick(MARK_STATUSES.filter((status) => canMark(status, trip, now)))
      return {
        task,
        ...placements.get(task),
        status,
        lateMinutes: status === 'late' ? random.pick([3, 30]) : null,
      }
    })
  const standing = standingMarks(marks, plan)
  const situation = situationOf({ ...source, plan }, day, robots, standing, now)
  const pending = pendingMarks(standing, robots, source.amendments, now)
  expect(offeredPlans(replan(situation, pending))).not.toEqual([])

  const record = { ...source, plan, amendments: amend({ ...situation, wholeTrips: true }, pending) }
  const asked = { ...source, amendments: restOfDay({ ...source, amendments: undefined }, record) }
  const ahead = dayAhead(dayOf(asked))
  const [found] = offeredPlans(await solveHere(ahead.day, 10))
  const proposed = { ...found, robots: ahead.withPast(found.robots) }
  const broken = ({ violations }) => violations.filter((violation) => !isShortfall(violation))
  const whole = evaluate(dayOf(asked), proposed)
  expect([broken(whole), objectivesOf(whole)]).toEqual([
    [],
    { ...objectivesOf(found), workload: found.workload + ahead.spent },
  ])
  const joined = joinToPast(asked, proposed, record)
  expect(broken(evaluate(dayOf({ ...source, amendments: joined.amendments }), joined.plan))).toEqual([])
  expect(droppedFrom(record, dayOf({ ...source, amendments: joined.amendments }), joined.amendments)).toEqual(
    [],
  )
}

const MIXES = [false, true].flatMap((chaining) =>
  [false, true].flatMap((batteries) => [false, true].map((calls) => ({ chaining, batteries, calls }))),
)

const seen = new Set()

test.each(MIXES)('whatever happens to a day of %j, every plan is valid and the past stands', async (mix) => {
  const events = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(8)), { minLength: 2, maxLength: 8 })
  await fc.assert(
    fc.asyncProperty(fc.nat(), events, (seed, sequence) => {
      const random = new Random(String(seed))
      const scenario = randomVersion2(seed, { ...mix, tasks: 14, robots: 4 })
      return expectPlannedAgain(play(scenario, sequence, random, seen), random)
    }),
    { numRuns: RUNS, seed: 20270104 + MIXES.indexOf(mix), endOnFailure: true },
  )
})

test('those days have met every kind of event', () => {
  const kinds = ['answered', 'outages', 'chained', 'departed', 'charges', 'added', 'cancelled']
  expect([...seen]).toEqual(expect.arrayContaining(kinds))
})

test('a load is delivered on the way home, although the battery is below its floor', () => {
  const scenario = randomVersion2(289216863, {
    chaining: true,
    batteries: true,
    calls: false,
    tasks: 14,
    robots: 4,
  })
  const events = [
    ['charge', 3],
    ['late', 1],
    ['charge', 6],
    ['late', 2],
    ['call', 0],
    ['charge', 6],
  ]
  const { state } = play(scenario, events, new Random('289216863'), new Set())
  expect(state.source.amendments.chained.some(({ homebound }) => homebound)).toBe(true)
})
