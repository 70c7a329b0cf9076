// One move of the search: ruin, recreate, and keep the result or take it back.
import type { Random } from '../../../shared/random.ts'
import { CoverTiming } from './cover-timing.ts'
import { Cover } from './cover.ts'
import type { Finds } from './finds.ts'
import { Goal } from './goal.ts'
import { Insertion } from './insertion.ts'
import { NONE } from './masks.ts'
import { Recreation } from './recreation.ts'
import { LAYOUT_RUINS, SPARE_RUINS, TRIP_RUINS } from './ruins/index.ts'
import type { Ruin, Workbench } from './ruins/ruin.ts'
import { Schedule } from './schedule.ts'
import type { Tables } from './tables.ts'

const LAYOUT_ODDS = 0.55
const UNPLACED_FOCUS_ODDS = 0.7
const BLOCKER_FOCUS_ODDS = 0.4
const VENTURE_MOVES = 16
/** Many moves put every trip back where it was. Under cover floors few of those are worth timing again. */
const REPEAT_ODDS = 0.1

export class Forager implements Workbench {
  readonly schedule: Schedule
  readonly goal: Goal
  readonly insertion: Insertion
  readonly random: Random
  readonly finds: Finds
  focus = NONE
  moves = 0
  /** Robot-minutes below the cover floors. */
  uncovered = 0
  private cost = 0
  /** A job that stood in the way of cover when a move was last kept. */
  private blocker = NONE
  private readonly recreation: Recreation
  private readonly cover: Cover
  private readonly coverTiming: CoverTiming

  constructor(tables: Tables, random: Random, finds: Finds) {
    this.schedule = new Schedule(tables)
    this.goal = new Goal(tables)
    this.insertion = new Insertion(this.schedule, this.goal, random)
    this.recreation = new Recreation(this.schedule, this.goal, this.insertion, random)
    this.cover = new Cover(this.schedule)
    this.coverTiming = new CoverTiming(this.schedule, this.cover)
    this.random = random
    this.finds = finds
  }

  /** Call after the goal or the schedule was changed from outside. */
  reprice(): void {
    this.uncovered = this.cover.measure()
    this.cost = this.goal.cost(this.schedule, this.uncovered)
    this.finds.offer(this.schedule, this.uncovered)
  }

  insist(): void {
    this.goal.insist(this.schedule, this.uncovered)
    this.cost = this.goal.cost(this.schedule, this.uncovered)
  }

  setLeniency(minutes: number): void {
    this.schedule.setLeniency(minutes)
    this.cost = this.goal.cost(this.schedule, this.uncovered)
  }

  step(temperature: number): void {
    const { random } = this
    const { tables } = this.schedule
    // Annealed acceptance, drawn beforehand so that a hopeless move can be dropped half way.
    const limit = this.cost - temperature * Math.log(1 - random.next())
    if (tables.byTime.length === 0) return void this.attempt(random.pick(SPARE_RUINS), limit)
    this.focus = this.nextFocus()
    if (random.chance(LAYOUT_ODDS)) this.venture(random.pick(LAYOUT_RUINS), limit)
    else this.attempt(random.pick(TRIP_RUINS), limit)
  }

  private nextFocus(): number {
    const { random, blocker } = this
    const { unplaced, tables } = this.schedule
    if (unplaced.size > 0 && random.chance(UNPLACED_FOCUS_ODDS)) return unplaced.pick(random)
    if (this.uncovered > 0 && blocker !== NONE && random.chance(BLOCKER_FOCUS_ODDS)) return blocker
    return random.pick(tables.byTime)
  }

  /** A change of layout seldom pays before the trips around it are sorted out, so a near miss gets a few moves more. */
  private venture(ruin: Ruin, limit: number): void {
    const { schedule, random, cost, uncovered } = this
    const { changed } = schedule.venture
    const credit = schedule.tables.scale
    changed.clear()
    if (!this.attempt(ruin, limit + credit)) return
    const touched = changed.size
    for (
      let spent = 0;
      this.cost > limit && this.cost <= limit + credit * (1 - spent / VENTURE_MOVES);
      spent++
    ) {
      const route = schedule.routes[changed.items[random.below(touched)]]
      if (route.trips === 0) continue
      this.focus =
        schedule.unplaced.size > 0 ? schedule.unplaced.pick(random) : route.jobAt(random.below(route.size))
      if (this.focus < schedule.tables.jobs) this.attempt(random.pick(TRIP_RUINS), this.cost)
    }
    if (this.cost <= limit) return
    schedule.revert(schedule.venture)
    this.cost = cost
    this.uncovered = uncovered
  }

  private attempt(ruin: Ruin, limit: number): boolean {
    const { schedule, recreation } = this
    this.moves++
    schedule.work += 30
    schedule.move.changed.clear()
    this.goal.weigh(schedule)
    this.insertion.beWayward()
    recreation.prepare()
    ruin(this)
    schedule.settle()
    const kept = recreation.run(this.focus, limit) && this.judge(limit)
    if (!kept) schedule.revert(schedule.move)
    return kept
  }

  /** A plan that is no good for this goal may still belong on the front. */
  private judge(limit: number): boolean {
    const { schedule, goal, finds, cover, random } = this
    if (goal.cost(schedule, 0) > limit && !finds.wants(schedule)) return false
    if (cover.types !== 0 && schedule.repeats(schedule.move) && !random.chance(REPEAT_ODDS)) return false
    const least = cover.leastShort(schedule.move.changed)
    if (least > 0 && finds.complete && goal.cost(schedule, least) > limit) return false
    const uncovered = this.mendCover(least)
    finds.offer(schedule, uncovered)
    const cost = goal.cost(schedule, uncovered)
    if (cost > limit) return false
    this.cost = cost
    this.uncovered = uncovered
    this.blocker = uncovered > 0 ? cover.blocker(random) : NONE
    return true
  }

  /** Re-times the changed routes that could fill a gap in cover; returns what is still short. */
  private mendCover(least: number): number {
    const { schedule, cover } = this
    const { changed } = schedule.move
    let uncovered = cover.measure()
    for (let place = 0; place < changed.size && uncovered > least; place++) {
      const route = schedule.routes[changed.items[place]]
      if ((route.modules & cover.shortTypes) === 0) continue
      this.coverTiming.retime(route)
      uncovered = cover.measure()
    }
    return uncovered
  }
}
