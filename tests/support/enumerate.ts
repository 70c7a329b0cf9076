import { evaluate } from '../../src/shared/timeline/evaluate.ts'
import { nonDominated, objectivesOf } from '../../src/shared/model/pareto.ts'
import { layOut } from '../../src/shared/timeline/lay-out.ts'
import { readySpans } from '../../src/shared/timeline/readiness.ts'
import { plannedTrip, walk } from '../../src/shared/timeline/trip.ts'

const subsets = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]])

function* timings(day, station, [job, ...rest]) {
  if (!job) return yield []
  const option = job.options[station.index]
  for (let leaves = option?.earliest; option && leaves <= option.latest; leaves++) {
    const trip = { task: job.id, start: day.clock.time(leaves + option.lead) }
    for (const others of timings(day, station, rest)) yield [trip, ...others]
  }
}

/** Every way to carry on a trip with these visits, and to do the other jobs in it or after it. Some break rules. */
function* chains(base, left, visits = [], free = 0) {
  const { day, station } = base
  const isOnBoard = ({ job, step }) =>
    step.kind === 'pickUp' && !visits.some((other) => other.step === job.steps[1])
  const onBoard = visits.filter(isOnBoard).map(({ job }) => ({ job, step: job.steps[1] }))
  if (visits.length === 0 && left.length === 0) return yield []
  if (visits.length > 0 && onBoard.length === 0) {
    const trip = walk(base, visits)
    if (trip.leaves >= free)
      for (const later of chains(base, left, [], trip.returns)) yield [plannedTrip(day, trip), ...later]
  }
  for (const next of [...onBoard, ...left.map((job) => ({ job, step: job.steps[0] }))]) {
    if (!next.job.lengths[station.index]) return
    const arrives = visits.length > 0 && walk(base, [...visits, next]).visits.at(-1).start
    const [first, last] = visits.length > 0 ? [arrives, arrives + day.chaining.maxWaitMinutes] : [0, Infinity]
    const others = left.filter((job) => job !== next.job)
    for (let start = Math.max(first, next.step.earliest); start <= Math.min(last, next.step.latest); start++)
      yield* chains(base, others, [...visits, { ...next, start }], free)
  }
}

/** Every valid day for one robot with these jobs; of those that the fleet cannot tell apart, one. */
function robotPlans(day, robot, jobs) {
  const distinct = new Map()
  for (const station of day.stations) {
    for (const modules of subsets(day.modules)) {
      if (!jobs.every((job) => modules.includes(day.modules[job.module]))) continue
      for (const trips of day.chaining ? chains({ day, station }, jobs) : timings(day, station, jobs)) {
        const plan = { id: robot.id, station: station.id, modules: modules.map(({ id }) => id), trips }
        const timeline = layOut(day, robot, station, plan)
        if (timeline.violations.length) continue
        const readiness = modules.map((module) => {
          const spans = readySpans(timeline, module)
          if (day.planFor === 'calls') return spans
          const covered = module.cover.map(({ span }) =>
            spans
              .map(([from, to]) => [Math.max(from, span[0]), Math.min(to, span[1])])
              .filter(([a, b]) => a < b),
          )
          return [spans.reduce((total, [from, to]) => total + to - from, 0), covered]
        })
        distinct.set(JSON.stringify([station.id, plan.modules, timeline.workload, readiness]), plan)
      }
    }
  }
  return [...distinct.values()]
}

/** The exact Pareto front of a tiny day, by trying every assignment, order, station, module set and minute. */
export function trueFront(day) {
  const known = new Map()
  let front = []
  function extend(robots, left) {
    const robot = day.robots[robots.length]
    if (!robot) {
      const evaluation = evaluate(day, { robots })
      if (evaluation.violations.length === 0) front = nonDominated([...front, objectivesOf(evaluation)])
      return
    }
    for (const jobs of robot === day.robots.at(-1) ? [left] : subsets(left)) {
      const key = [robot.id, ...jobs.map(({ id }) => id)].join()
      if (!known.has(key)) known.set(key, robotPlans(day, robot, jobs))
      const rest = left.filter((job) => !jobs.includes(job))
      for (const plan of known.get(key)) extend([...robots, plan], rest)
    }
  }
  extend([], day.jobs)
  return front
}
