import { evaluate } from '../../src/shared/model/evaluate.ts'
import { nonDominated } from '../../src/shared/model/pareto.ts'
import { layOut } from '../../src/shared/timeline/lay-out.ts'
import { readySpans } from '../../src/shared/timeline/readiness.ts'

const subsets = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]])

function* timings(day, station, [job, ...rest]) {
  if (!job) return yield []
  const option = job.options[station.index]
  for (let leaves = option?.earliest; option && leaves <= option.latest; leaves++) {
    const trip = { task: job.id, start: day.clock.time(leaves + option.lead) }
    for (const others of timings(day, station, rest)) yield [trip, ...others]
  }
}

/** Every valid day for one robot with these jobs; of those that the fleet cannot tell apart, one. */
function robotPlans(day, robot, jobs) {
  const distinct = new Map()
  for (const station of day.stations) {
    for (const modules of subsets(day.modules)) {
      if (!jobs.every((job) => modules.includes(day.modules[job.module]))) continue
      for (const trips of timings(day, station, jobs)) {
        const plan = { id: robot.id, station: station.id, modules: modules.map(({ id }) => id), trips }
        const timeline = layOut(day, robot, station, plan)
        if (timeline.violations.length) continue
        const readiness = modules.map((module) => {
          const spans = readySpans(timeline, module)
          const covered = module.cover.map(({ span }) =>
            spans
              .map(([from, to]) => [Math.max(from, span[0]), Math.min(to, span[1])])
              .filter(([a, b]) => a < b),
          )
          return [spans.reduce((total, [from, to]) => total + to - from, 0), covered]
        })
        distinct.set(JSON.stringify([station.id, plan.modules, readiness]), plan)
      }
    }
  }
  return [...distinct.values()]
}

/** The exact Pareto front of a tiny day, by trying every assignment, station, module set and minute. */
export function trueFront(day) {
  const known = new Map()
  let front = []
  function extend(robots, left) {
    const robot = day.robots[robots.length]
    if (!robot) {
      const { workload, reserveMinutes, violations } = evaluate(day, { robots })
      if (violations.length === 0) front = nonDominated([...front, { workload, reserveMinutes }])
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
