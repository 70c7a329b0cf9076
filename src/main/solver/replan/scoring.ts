// What makes one repair better than another, from figures kept for each robot's day.
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { DayModule } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { readySpans, type RobotDay } from '../../../shared/model/robot-day.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import { importance, type Repair, type Schedule } from './repair.ts'

export interface Scored extends Objectives {
  schedule: Schedule
  /**
   * Compared in order, less being better: tasks lost, from high priority to low; robot-minutes of cover
   * missing from now on; the same before now, since readiness looks ahead; and trips moved. Where a call is
   * still to come, the minutes that calls wait follow the trips moved, and the cover before now comes last.
   */
  harm: number[]
  moved: number
  /** Minutes by which starts differ from what people expect, in all. */
  shift: number
  /** Some of the minutes at which cover falls short. */
  gaps: { module: DayModule; minute: number }[]
  /** By robot, so that a neighbour works out only those whose days it changed. */
  figures: Figures[]
}

interface Figures {
  ready: Span[][]
  readyMinutes: number[]
  stayed: number
  waited: number
  shift: number
}

export function compareHarm({ harm: a }: Scored, { harm: b }: Scored): number {
  const level = a.findIndex((amount, index) => amount !== b[index])
  return level < 0 ? 0 : a[level] - b[level]
}

/** By minute, for the whole day: the amended day's own floors begin only now. */
function floorsOf({ day: { scenario, clock } }: Repair, module: DayModule): Int32Array {
  const floors = new Int32Array(DAY)
  for (const floor of scenario.modules[module.index].cover ?? []) {
    for (const [from, to] of clock.spans(floor))
      for (let minute = from; minute < to; minute++) floors[minute] = Math.max(floors[minute], floor.robots)
  }
  return floors
}

export class Scorer {
  private readonly repair: Repair
  private readonly counted: number[]
  private readonly covered: { module: DayModule; floors: Int32Array }[]
  private readonly changes = new Int32Array(DAY + 1)

  constructor(repair: Repair) {
    this.repair = repair
    this.counted = repair.day.modules.filter(({ counts }) => counts).map(({ index }) => index)
    this.covered = repair.day.modules
      .map((module) => ({ module, floors: floorsOf(repair, module) }))
      .filter(({ floors }) => floors.some((robots) => robots > 0))
  }

  score(schedule: Schedule, from?: Scored): Scored {
    const figures = schedule.robots.map((robotDay, robot) =>
      from?.schedule.robots[robot] === robotDay ? from.figures[robot] : this.figuresOf(robotDay),
    )
    const lost = PRIORITIES.map(() => 0)
    for (const job of schedule.lost) lost[importance(job)]++
    const moved = figures.reduce((left, { stayed }) => left - stayed, this.repair.homeCount)
    const { missing, missed, gaps } = this.cover(figures)
    const waited = figures.reduce((all, own) => all + own.waited, 0)
    const lesser = this.repair.hasCallsToCome ? [moved, waited, missed] : [missed, moved]
    const reserves = this.counted.map((type) => figures.reduce((all, own) => all + own.readyMinutes[type], 0))
    this.repair.work += 2 * figures.length + schedule.lost.length
    return {
      schedule,
      harm: [...lost.reverse(), missing, ...lesser],
      moved,
      gaps,
      figures,
      shift: figures.reduce((all, { shift }) => all + shift, 0),
      workload: schedule.robots.reduce((all, { workload }) => all + workload, 0),
      reserveMinutes: reserves.length ? Math.min(...reserves) : 0,
    }
  }

  private figuresOf(robotDay: RobotDay): Figures {
    const { repair } = this
    const ready = repair.day.modules.map((module) => readySpans(robotDay, module))
    const readyMinutes = ready.map((spans) => spans.reduce((all, span) => all + span[1] - span[0], 0))
    const figures = { ready, readyMinutes, stayed: 0, waited: 0, shift: 0 }
    for (const trip of robotDay.trips) {
      if (trip.job.task.call) figures.waited += Math.max(0, trip.leaves - repair.now)
      if (repair.isHome(robotDay, trip)) figures.stayed++
      else figures.shift += Math.abs(trip.starts - repair.expected[trip.job.index])
    }
    repair.work += (1 + robotDay.modules.length) * (8 + robotDay.trips.length)
    return figures
  }

  private cover(figures: Figures[]) {
    const { changes, repair } = this
    const short = { missing: 0, missed: 0, gaps: [] as Scored['gaps'] }
    for (const { module, floors } of this.covered) {
      changes.fill(0)
      for (const { ready } of figures) {
        for (const [from, to] of ready[module.index]) {
          changes[from]++
          changes[to]--
        }
      }
      for (let minute = 0, ready = 0, before = 0; minute < DAY; minute++) {
        ready += changes[minute]
        const lack = Math.max(0, floors[minute] - ready)
        if (minute < repair.now) short.missed += lack
        else short.missing += lack
        if (lack > 0 && (lack !== before || changes[minute] !== 0 || minute % 30 === 0))
          short.gaps.push({ module, minute })
        before = lack
      }
      repair.work += 60 + figures.length
    }
    return short
  }
}
