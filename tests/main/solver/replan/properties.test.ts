import fc from 'fast-check'
import { expect, test } from 'vitest'
import { replan } from '../../../../src/main/solver/replan/replan.ts'
import { dayOf } from '../../../../src/shared/timeline/day-of.ts'
import { evaluate, undeclared } from '../../../../src/shared/timeline/evaluate.ts'
import { offeredPlans, parseFront } from '../../../../src/shared/model/front.ts'
import { nonDominated } from '../../../../src/shared/model/pareto.ts'
import { freeDepartures } from '../../../../src/shared/timeline/offers.ts'
import { taskFor } from '../../../../src/shared/operations/calls.ts'
import { Random } from '../../../../src/shared/random.ts'
import { afterwards, anyRunningDay, gentlest } from '../../../support/running-day.ts'
import { anyScenario, randomScenario } from '../../../support/scenarios.ts'

const tripsOf = (day, plan) =>
  evaluate(day, plan).robots.flatMap(({ robot, trips }) =>
    trips.map(({ jobs: [job], leaves, returns }) => ({ task: job.id, robot: robot.id, leaves, returns })),
  )

function anyDisruption(kind, random, { source, plan }, now) {
  const day = dayOf(source)
  const trips = tripsOf(day, plan)
  const one = (items) => (items.length ? [random.pick(items)] : [])
  const left = one(trips.filter(({ leaves }) => leaves < now).map(({ task }) => task))
  const robot = random.pick(day.robots).id
  const call = { module: random.pick(day.modules).id, minutes: random.between(5, 30), withinMinutes: 20 }
  return {
    call: { add: [taskFor(day, source.amendments, call, now)] },
    down: { down: [{ robot }] },
    downUntil: { down: [{ robot, until: day.clock.time(now + random.between(5, 60)) }] },
    restore: { restored: [robot] },
    cancel: { cancel: one(trips.filter(({ leaves }) => leaves >= now).map(({ task }) => task)) },
    late: { late: left.map((task) => ({ task, minutes: random.between(1, 90) })) },
    fail: { failed: left },
  }[kind]
}

/** A trip that had left is still there, unless the disruption itself says that it broke off or never set out. */
function expectPastKept(before, after, { down = [], late = [], failed = [] }, now) {
  const past = (trips) => trips.filter(({ leaves }) => leaves < now)
  const key = ({ task, robot, leaves }) => JSON.stringify([task, robot, leaves])
  const delayed = before.find(({ task }) => task === late[0]?.task)
  const excused = (trip) =>
    failed.includes(trip.task) ||
    (trip.robot === down[0]?.robot && trip.returns > now) ||
    (trip.robot === delayed?.robot && trip.leaves > delayed.leaves)
  const kept = past(after).map(key)
  expect(past(before).map(key)).toEqual(expect.arrayContaining(kept))
  expect(kept).toEqual(
    expect.arrayContaining(
      past(before)
        .filter((trip) => !excused(trip))
        .map(key),
    ),
  )
}

function expectSound(day, plan, expectedTasks) {
  const evaluation = evaluate(day, plan)
  expect(undeclared(day, plan, evaluation.violations)).toEqual([])
  expect(evaluation).toMatchObject({ workload: plan.workload, reserveMinutes: plan.reserveMinutes })
  const listed = [...plan.robots.flatMap(({ trips }) => trips), ...(plan.unassigned ?? [])]
  expect(listed.map(({ task }) => task).sort()).toEqual([...expectedTasks].sort())
  for (const { task, reason } of plan.unassigned ?? []) {
    expect(reason).toMatch(/ .*\.$/)
    const job = day.jobById.get(task)
    const stillFits = evaluation.robots.filter((robotDay) => {
      const { robot, station, modules, workload } = robotDay
      const option = job.options[station.index]
      if (!option || !modules.includes(day.modules[job.module])) return false
      if ((job.pinnedRobot ?? robot.index) !== robot.index) return false
      return workload + option.workload <= robot.energy && freeDepartures(robotDay, job).length > 0
    })
    expect(stillFits).toEqual([])
  }
}

const layoutOf = ({ robots }) => robots.map(({ id, station, modules }) => ({ id, station, modules }))
const KINDS = ['call', 'call', 'down', 'downUntil', 'restore', 'cancel', 'late', 'fail']

test('after any sequence of disruptions the past is unchanged, no rule is broken and no task vanishes', () => {
  const events = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(50)), { minLength: 2, maxLength: 5 })
  fc.assert(
    fc.property(anyScenario({ tasks: 10 }), events, fc.nat(), (scenario, sequence, seed) => {
      const random = new Random(String(seed))
      let state = anyRunningDay(scenario)
      const { jobs, clock } = dayOf(state.source)
      const tasks = new Set(jobs.map(({ id }) => id))
      let now = Math.min(1439, ...jobs.map(({ earliest }) => earliest))
      for (const [kind, wait] of sequence) {
        now = Math.min(now + wait, 1439)
        const disruption = anyDisruption(kind, random, state, now)
        const front = parseFront(
          JSON.parse(JSON.stringify(replan({ ...state, at: clock.time(now) }, disruption))),
        )
        for (const { id } of disruption.add ?? []) tasks.add(id)
        for (const id of disruption.cancel ?? []) tasks.delete(id)

        const day = dayOf({ ...state.source, amendments: front.amendments })
        for (const plan of offeredPlans(front)) {
          expectSound(day, plan, tasks)
          expectPastKept(tripsOf(dayOf(state.source), state.plan), tripsOf(day, plan), disruption, now)
          expect(layoutOf(plan)).toEqual(layoutOf(state.plan))
        }
        expect(nonDominated(front.plans)).toEqual(front.plans)
        state = afterwards(state, front)
      }
    }),
    { numRuns: 25 },
  )
})

const byHarm = (a, b) => a.map((amount, level) => amount - b[level]).find(Boolean) ?? 0

function missingCover(day, robots) {
  const { ready } = evaluate(day, { robots })
  let missing = 0
  for (const { index, cover } of day.modules)
    for (const { span, robots } of cover)
      for (let minute = span[0]; minute < span[1]; minute++)
        missing += Math.max(0, robots - ready[index][minute])
  return missing
}

/** Tries every robot and minute for every job that has not left. */
function leastHarm(day, before, now, couldStay) {
  const fleet = evaluate(day, before).robots.map((robotDay) => ({ ...robotDay, trips: [] }))
  const departed = new Set(now.departed?.map(({ task }) => task))
  let best = [Infinity]
  function extend([job, ...rest], harm) {
    if (byHarm(harm, best) >= 0) return
    if (!job) {
      const robots = fleet.map(({ trips }, index) => ({ ...before.robots[index], trips }))
      const complete = harm.with(3, missingCover(day, robots))
      if (byHarm(complete, best) < 0) best = complete
      return
    }
    const home = couldStay.find(({ task }) => task === job.id)
    const moved = harm.with(4, harm[4] + Number(home !== undefined))
    for (const robotDay of fleet) {
      const { robot, station, modules, trips } = robotDay
      const option = job.options[station.index]
      if (!option || !modules.includes(day.modules[job.module])) continue
      if ((job.pinnedRobot ?? robot.index) !== robot.index) continue
      const carried = modules.reduce((total, { carryWorkload }) => total + carryWorkload, 0)
      if (
        trips.reduce((total, trip) => total + trip.returns - trip.leaves, carried + option.workload) >
        robot.energy
      )
        continue
      for (const [from, to] of freeDepartures({ ...robotDay, energyLeft: Infinity }, job)) {
        for (let leaves = from; leaves < to; leaves++) {
          const start = day.clock.time(leaves + option.lead)
          trips.push({ task: job.id, start, leaves, returns: leaves + option.workload })
          extend(rest, home?.robot === robot.id && home.leaves === leaves ? harm : moved)
          trips.pop()
        }
      }
    }
    const level = ['high', 'normal', 'low'].indexOf(job.priority)
    if (!departed.has(job.id)) extend(rest, moved.with(level, moved[level] + 1))
  }
  extend(day.jobs, [0, 0, 0, 0, 0])
  return best
}

/** Tasks packed so closely that a breakdown leaves no easy way out. */
function crowded(seed) {
  const scenario = randomScenario(seed, { tasks: 7, robots: 3, stations: 1, modules: 2 })
  const random = new Random(String(seed))
  const at = (minute) => `0${8 + Math.floor(minute / 60)}:${String(minute % 60).padStart(2, '0')}`
  const tasks = scenario.tasks.map(({ id, module, priority }) => {
    const earliest = random.below(12)
    const latest = earliest + random.below(6)
    return {
      id,
      module,
      priority,
      earliest: at(earliest),
      latest: at(latest),
      workload: random.between(2, 7),
    }
  })
  const cover = random.chance(0.25) ? [{ from: at(8), to: at(12), robots: 1 }] : []
  const modules = scenario.modules.map((module) => ({ ...module, carryWorkload: 1, callMinutes: 2, cover }))
  const robots = scenario.robots.map(({ id }) => ({ id, slots: 2, energy: random.between(12, 30) }))
  return { ...scenario, dayStart: '00:00', tasks, modules, robots }
}

test('on tiny days it loses as little, and then moves as few trips, as trying everything does', () => {
  let harmed = 0
  fc.assert(
    fc.property(fc.nat(), fc.nat(3), (seed, minute) => {
      const state = anyRunningDay(crowded(seed))
      const front = replan({ ...state, at: `08:0${minute}` }, { down: [{ robot: 'R0' }] })
      const day = dayOf({ ...state.source, amendments: front.amendments })
      const couldStay = tripsOf(day, state.plan).filter(
        ({ robot, leaves }) => robot !== 'R0' && leaves >= 480 + minute,
      )
      const { robots, unassigned = [], moved } = gentlest(front)
      const lost = ['high', 'normal', 'low'].map(
        (priority) => unassigned.filter(({ task }) => day.jobById.get(task).priority === priority).length,
      )
      expect([...lost, missingCover(day, robots), moved]).toEqual(
        leastHarm(day, state.plan, front.amendments, couldStay),
      )
      harmed += Number(moved > 0)
    }),
    { numRuns: 30 },
  )
  expect(harmed).toBeGreaterThan(3)
})
