// How quickly a call is ranked and a day re-planned, and how much the re-plans disturb.
// node --import ./scripts/run-from-source.ts benchmarks/today.ts [SCENARIO]
import { readFileSync } from 'node:fs'
import { replanInWorker } from '../src/main/solver/replan/in-worker.ts'
import { solve } from '../src/main/solver/solve.ts'
import { dayOf } from '../src/shared/timeline/day-of.ts'
import { evaluate } from '../src/shared/timeline/evaluate.ts'
import { offeredPlans } from '../src/shared/model/front.ts'
import { parseScenario } from '../src/shared/model/validate.ts'
import { rankRobots, taskFor } from '../src/shared/operations/calls.ts'
import { USUAL_SET_UP_MINUTES } from '../src/shared/operations/disruption.ts'
import { differences } from '../src/shared/planning/differences.ts'
import { namedOptions } from '../src/shared/planning/options.ts'

const CALL_TIMES = [480, 600, 720, 900, 1080]

const file = process.argv[2] ?? new URL('../resources/samples/hospital.json', import.meta.url)
const source = { scenario: parseScenario(JSON.parse(readFileSync(file, 'utf8'))), date: '2027-01-04' }
const day = dayOf(source)
const front = await solve(source, { seed: '1', effort: 30_000, threads: 2 })
const [leanest, balanced] = namedOptions(offeredPlans(front))

/** With the plan laid out afresh each time, which the console does only once. */
function timeCalls(plan) {
  const stop = day.scenario.site?.locations.findLast(({ junction }) => !junction)?.id
  const calls = day.modules.map(({ id }) => ({ module: id, stop, minutes: 20, withinMinutes: 30 }))
  return CALL_TIMES.flatMap((now) =>
    calls.map((call) => {
      const began = performance.now()
      const fresh = dayOf(source)
      rankRobots(fresh, evaluate(fresh, plan), taskFor(fresh, undefined, call, now), now)
      return performance.now() - began
    }),
  )
}

/** The busiest robots break down at the first quarter of the day's trips. The thread's start is included. */
async function timeBreakdown(plan, count) {
  const robots = evaluate(day, plan).robots.toSorted((a, b) => b.trips.length - a.trips.length)
  const departures = robots.flatMap(({ trips }) => trips.map(({ leaves }) => leaves)).sort((a, b) => a - b)
  const situation = { source, plan, at: day.clock.time(departures[departures.length >> 2]) }
  const down = robots.slice(0, count).map(({ robot }) => ({ robot: robot.id }))
  const disruption = { down, setUpMinutes: USUAL_SET_UP_MINUTES }
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()]
  const repairs = offeredPlans(await replanInWorker({ situation, disruption }))
  const milliseconds = Math.round(performance.now() - began)
  const { user, system } = process.cpuUsage(cpuBefore)
  const gentlest = repairs.find(({ leastDisruptive }) => leastDisruptive)
  return {
    ms: milliseconds,
    'CPU ms': Math.round((user + system) / 1000),
    'target ms': 2000,
    changes: differences(plan, gentlest).trips.length,
    'other trips moved': gentlest.moved,
    lost: gentlest.unassigned?.length ?? 0,
    plans: repairs.length,
  }
}

console.log(`${day.jobs.length} tasks, ${day.robots.length} robots`)
const calls = timeCalls(balanced.plan)
console.log(`Ranking a call: slowest of ${calls.length}, ${Math.max(...calls).toFixed(1)} ms (target 200 ms)`)

const rows = {}
for (const { name, plan } of [leanest, balanced])
  for (const count of [1, 3, 6]) rows[`${name}, ${count} down`] = await timeBreakdown(plan, count)
console.table(rows)
