// Branch and bound over every plan of a small day, for those that a search's front lacks (docs/bounds.md).
import { setImmediate as breathe } from 'node:timers/promises'
import { whyNoBounds } from '../../../shared/analysis/provable.ts'
import { range, sum } from '../../../shared/collections.ts'
import type { Day, DayModule, DayRobot } from '../../../shared/model/day.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import type { RobotPlan } from '../../../shared/model/front.ts'
import type { Job } from '../../../shared/model/jobs.ts'
import { nonDominated, objectivesOf, weaklyDominates, type Objectives } from '../../../shared/model/pareto.ts'
import { shortestTrip } from '../../../shared/shortages/demand.ts'
import type { Candidate } from '../engine.ts'
import { leastCarriers } from './counting.ts'
import { JobSets, type JobSet } from './job-sets.ts'
import { carriesNoSpares, mayCarry, mayDo, mayDock } from './kinds.ts'

const MOST = { jobs: 12, robots: 6, modules: 8, stations: 6 }
/** The budget is in steps and not in time, so that a run still replays exactly. A step is one branch. */
const MOST_STEPS = 4_000_000
const STEPS = { timing: 0.05, evaluation: 300 }
/** About how long that many steps take. */
const USUAL_SECONDS = 1

/** A robot with its station, and the modules and jobs given to it so far. */
interface Crew {
  robot: DayRobot
  station: number
  sets: JobSets
  set: JobSet
  modules: DayModule[]
  workload: number
}

/** A plan would join the front with this much reserve, and at most this much work. */
interface Gap {
  reserve: number
  workload: number
  /** Free slots that the types still to come need for that reserve. Their modules are taken off `workload`. */
  slots: number
}

/** Before each plan of the front, and after the last. */
function gapsIn(day: Day, front: readonly Objectives[], laterTypes: DayModule[]): Gap[] {
  const later = laterTypes.map((module) => {
    const jobs = day.jobs.filter((job) => job.module === module.index).length
    const able = day.robots.filter((robot) => mayCarry(robot, module.index))
    const most = Math.min(
      module.stock,
      able.length,
      able.every((robot) => carriesNoSpares(day, robot)) ? jobs : Infinity,
    )
    return { module, most, least: leastCarriers(day, module) }
  })
  return range(front.length + 1).flatMap((place) => {
    const reserve = place === 0 ? 0 : front[place - 1].reserveMinutes + 1
    if (later.some(({ least, most }) => least(reserve) > most)) return []
    const carrying = sum(later.map(({ module, least }) => module.carryWorkload * least(reserve)))
    const slots = sum(later.map(({ least }) => least(reserve)))
    return { reserve, workload: (front.at(place)?.workload ?? Infinity) - 1 - carrying, slots }
  })
}

/** Chooses the stations; then, for one module type after another, its carriers and which of them does each job. */
class Enumeration {
  front: Candidate[] = []
  /** By the last type given out. */
  private gaps: Gap[][] = []
  private readonly day: Day
  private readonly crews: Crew[] = []
  /** By robot, then station. */
  private readonly sets: JobSets[][]
  /** By type. */
  private readonly jobs: Job[][]
  /** By job, its shortest trip from any station, and from that of a carrier. */
  private readonly shortest: number[]
  private readonly nearest: number[] = []
  /** The least work of the jobs not yet given out. */
  private workLeft: number
  private steps = 0

  constructor(day: Day, front: Candidate[]) {
    this.day = day
    this.keep(front)
    this.sets = day.robots.map((robot) => day.stations.map(({ index }) => new JobSets(day, robot, index)))
    this.jobs = day.modules.map(({ index }) => day.jobs.filter(({ module }) => module === index))
    this.shortest = day.jobs.map((job) => shortestTrip(day, job))
    this.workLeft = sum(this.shortest)
  }

  /** Pauses after each choice of stations. */
  *dock(): Generator<void> {
    const { day, crews } = this
    const robot = day.robots.at(crews.length)
    if (!robot) return yield this.mount(0, 0)
    for (const { index: station, capacity } of day.stations) {
      const docked = crews.filter((crew) => crew.station === station).length
      if (!mayDock(day, robot, station) || docked >= capacity || this.steps > MOST_STEPS) continue
      const sets = this.sets[robot.index][station]
      crews.push({ robot, station, sets, set: sets.empty, modules: [], workload: 0 })
      yield* this.dock()
      crews.pop()
    }
  }

  /** Decides whether the robot at `place`, and then each after it, carries this type. */
  private mount(type: number, place: number, mounted = 0): void {
    const [module, crew] = [this.day.modules.at(type), this.crews.at(place)]
    if (!module) return this.time([])
    if (!crew) return this.shareAmongCarriers(type)
    const { robot, modules } = crew
    if (!robot.mounted?.includes(type)) this.mount(type, place + 1, mounted)
    const hasRoom = modules.length < robot.slots && !modules.some(({ excludes }) => excludes.includes(type))
    if (mounted >= module.stock || !hasRoom || !mayCarry(robot, type)) return
    modules.push(module)
    crew.workload += module.carryWorkload
    if (crew.workload <= robot.energy) this.mount(type, place + 1, mounted + 1)
    crew.workload -= module.carryWorkload
    modules.pop()
  }

  /** Once a type's carriers are known, only their stations count towards its jobs' shortest trips. */
  private shareAmongCarriers(type: number): void {
    const { workLeft } = this
    for (const job of this.jobs[type]) {
      let least = Infinity
      for (const { modules, station } of this.crews)
        if (modules.at(-1)?.index === type)
          least = Math.min(least, job.options[station]?.workload ?? Infinity)
      this.nearest[job.index] = least
      this.workLeft += least - this.shortest[job.index]
    }
    if (this.workLeft < Infinity) this.share(type, 0)
    this.workLeft = workLeft
  }

  /** Gives out this type's jobs from the one at `place` on. */
  private share(type: number, place: number): void {
    const jobs = this.jobs[type]
    if (
      this.steps++ > MOST_STEPS ||
      this.unneeded(type, place) > jobs.length - place ||
      !this.couldGain(type)
    )
      return
    const job = jobs.at(place)
    if (!job) return this.mount(type + 1, 0)
    this.workLeft -= this.nearest[job.index]
    for (const crew of this.crews) {
      const { robot, sets, set, modules, workload } = crew
      if (modules.at(-1)?.index !== type || !mayDo(robot, job) || !job.options[crew.station]) continue
      const workBefore = sets.work
      const longer = sets.get(set.bits | (1 << job.index))
      this.steps += STEPS.timing * (sets.work - workBefore)
      if (!longer) continue
      crew.set = longer
      crew.workload += longer.minutes - set.minutes
      if (crew.workload <= robot.energy) this.share(type, place + 1)
      crew.set = set
      crew.workload = workload
    }
    this.workLeft += this.nearest[job.index]
  }

  /** The carriers of this type that may not carry it as a spare, and have none of its first jobs. */
  private unneeded(type: number, given: number): number {
    let bits = 0
    let count = 0
    for (let place = 0; place < given; place++) bits |= 1 << this.jobs[type][place].index
    for (const { robot, modules, set } of this.crews)
      if (modules.at(-1)?.index === type && !(set.bits & bits) && carriesNoSpares(this.day, robot)) count++
    return count
  }

  /** More jobs never make a robot readier, and each takes at least its shortest trip. */
  private couldGain(lastType: number): boolean {
    let workload = this.workLeft
    let slots = 0
    let reserve = Infinity
    for (const crew of this.crews) {
      workload += crew.workload
      slots += crew.robot.slots - crew.modules.length
    }
    for (let type = 0; type <= lastType; type++) {
      const module = this.day.modules[type]
      if (module.counts) reserve = Math.min(reserve, this.readyMinutes(module))
    }
    for (const gap of this.gaps[lastType]) {
      if (gap.reserve > reserve) return false
      if (workload <= gap.workload && slots >= gap.slots) return true
    }
    return false
  }

  private readyMinutes(module: DayModule): number {
    let ready = 0
    for (const { robot, modules, workload, set } of this.crews)
      if (robot.energy - workload >= (module.call ?? 0) && modules.includes(module))
        ready += set.wholeDay[module.index].ready
    return ready
  }

  /** Tries for each robot the timing that is best for each of its types, and lets the evaluator judge. */
  private time(robots: RobotPlan[]): void {
    const crew = this.crews.at(robots.length)
    if (!crew) return this.judge(robots)
    const { robot, station, sets, set, modules } = crew
    const setUp = {
      id: robot.id,
      station: this.day.stations[station].id,
      modules: modules.map(({ id }) => id),
    }
    const timed = modules.map(({ index }) => sets.tripsOf(set.wholeDay[index]))
    const distinct = new Map(timed.map((trips) => [JSON.stringify(trips), trips]))
    for (const trips of modules.length ? distinct.values() : [[]]) this.time([...robots, { ...setUp, trips }])
  }

  private judge(robots: RobotPlan[]): void {
    this.steps += STEPS.evaluation
    if (this.steps > MOST_STEPS) return
    const evaluation = evaluate(this.day, { robots })
    if (evaluation.violations.length > 0 || this.front.some((known) => weaklyDominates(known, evaluation)))
      return
    this.keep(nonDominated([...this.front, { ...objectivesOf(evaluation), robots: () => robots }]))
  }

  private keep(front: Candidate[]): void {
    const { day } = this
    this.front = front
    this.gaps = day.modules.map(({ index }) => gapsIn(day, front, day.modules.slice(index + 1)))
  }
}

function isSmall(day: Day): boolean {
  const kinds = ['jobs', 'robots', 'modules', 'stations'] as const
  return kinds.every((kind) => day[kind].length <= MOST[kind]) && day.jobs.length > 0 && !whyNoBounds(day)
}

/** What the search may use of a time budget, so that `completeFront` has the rest. */
export const secondsForSearch = (day: Day, seconds: number): number =>
  isSmall(day) ? Math.max(seconds / 2, seconds - USUAL_SECONDS) : seconds

/** The front with the plans that it lacked, and without those that they beat. A larger day's is left as it is. */
export async function completeFront(day: Day, front: Candidate[]): Promise<Candidate[]> {
  if (!isSmall(day)) return front
  // A search that found no complete plan leaves its best partial one, which must not rule out any that is complete.
  const isComplete = front.length > 0 && evaluate(day, { robots: front[0].robots() }).violations.length === 0
  const enumeration = new Enumeration(day, isComplete ? front : [])
  for (const steps = enumeration.dock(); !steps.next().done;) await breathe()
  return enumeration.front.length > 0 ? enumeration.front : front
}
