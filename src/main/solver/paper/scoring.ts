// Both objectives and sv (sections 2.3 and 2.4), as `evaluate` gives them but only counted, not explained.
import { required } from '../../../shared/collections.ts'
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import { gaps, runsWhere } from '../../../shared/model/spans.ts'
import { Charge } from '../../../shared/timeline/battery.ts'
import { missedCalls } from '../../../shared/timeline/readiness.ts'
import type { RobotLayout } from './encoding.ts'
import type { Scored } from './scored.ts'

interface RobotScore {
  workload: number
  violations: number
  /** In order of start. */
  busy: Span[]
  carried: DayModule[]
  charge?: Charge
}

function scoreTrips(day: Day, { robot, station, departures }: RobotLayout, score: RobotScore): void {
  let back = 0
  for (const { job, leaves } of departures) {
    const option = job.options[station]
    if (!option) {
      score.violations++
      continue
    }
    const returns = leaves + option.workload
    if (leaves > option.latest) score.violations++
    if (job.steps[0].load > day.modules[job.module].capacity) score.violations++
    if (leaves < back) score.violations++
    if (robot.unavailable.some(([from, to]) => leaves < to && from < returns)) score.violations++
    back = Math.max(back, returns)
    score.workload += option.workload
    score.busy.push([leaves, returns])
  }
  if (robot.battery) {
    score.charge = new Charge(robot.battery, score.busy)
    if (score.charge.lowest().percent < robot.battery.floorPercent) score.violations++
    if (score.charge.percentAt(DAY) < robot.battery.endPercent) score.violations++
  }
  if (robot.unavailable.length) score.busy = [...score.busy, ...robot.unavailable].sort((a, b) => a[0] - b[0])
}

function scoreModules({ robot, modules, departures }: RobotLayout, score: RobotScore): void {
  if (score.carried.length > robot.slots) score.violations++
  for (const { index, carryWorkload, excludes } of score.carried) {
    score.workload += carryWorkload
    if (!robot.fits.includes(index)) score.violations++
    for (const other of excludes) if (other > index && modules & (1 << other)) score.violations++
  }
  if (!robot.mounted) return
  const needed = new Set(departures.map(({ job }) => job.module))
  for (const module of needed) if (!(modules & (1 << module))) score.violations++
}

function scoreRobot(day: Day, layout: RobotLayout): RobotScore {
  const carried = day.modules.filter(({ index }) => layout.modules & (1 << index))
  const score: RobotScore = { workload: 0, violations: 0, busy: [], carried }
  scoreTrips(day, layout, score)
  scoreModules(layout, score)
  if (score.workload > layout.robot.energy) score.violations++
  return score
}

/** A robot's ready minutes for calls of this length, which are also added to `ready` if that is given. */
function readyMinutes({ busy, charge }: RobotScore, call: number, ready?: Int16Array): number {
  let minutes = 0
  for (const charged of charge?.departuresFor(call) ?? [[0, DAY] as const]) {
    for (const [from, to] of gaps(busy, charged, call)) {
      minutes += to - from
      if (ready) for (let minute = from; minute < to; minute++) ready[minute]++
    }
  }
  return minutes
}

export function scoreLayouts(day: Day, layouts: readonly RobotLayout[]): Scored {
  const mounted = day.modules.map(() => 0)
  const minutes = day.modules.map(() => 0)
  const ready = day.modules.map(({ cover }) =>
    cover.length || day.planFor === 'calls' ? new Int16Array(DAY) : undefined,
  )
  const docked = day.stations.map(() => 0)
  let workload = 0
  let violations = layouts.length ? 0 : day.jobs.length + day.robots.length
  for (const layout of layouts) {
    const score = scoreRobot(day, layout)
    workload += score.workload
    violations += score.violations
    docked[layout.station]++
    for (const { index, call } of score.carried) {
      mounted[index]++
      if (call !== null && layout.robot.energy - score.workload >= call)
        minutes[index] += readyMinutes(score, call, ready[index])
    }
  }
  for (const { index, capacity } of day.stations) if (docked[index] > capacity) violations++
  let reserve = Infinity
  for (const { index, stock, counts, cover } of day.modules) {
    if (mounted[index] > stock) violations++
    if (counts) reserve = Math.min(reserve, minutes[index])
    for (const { span, robots } of cover)
      violations += runsWhere(span, (minute) => (ready[index]?.[minute] ?? 0) < robots).length
  }
  return {
    workload,
    reserveMinutes: reserve === Infinity ? 0 : reserve,
    violations,
    ...(day.planFor === 'calls' && { missedCalls: missedCalls(day, ready.map(required)) }),
  }
}
