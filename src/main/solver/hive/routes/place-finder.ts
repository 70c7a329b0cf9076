// Finds the cheapest place for a job on one route. A place is a position for its first visit, one for its drop-off
// if it has one, and whether the ways there and onwards lead through the dock. Each is checked in constant time.
import type { Random } from '../../../../shared/random.ts'
import { Place, readyMinutesLost } from './place.ts'
import { Request } from './request.ts'
import {
  BACKWARD_MAX,
  BACKWARD_MIN,
  CLOSES,
  FORWARD_MAX,
  FORWARD_MIN,
  FROM,
  HOME,
  LOAD,
  MINUTES,
  ON_BOARD,
  OPENS,
  OUT,
  ROW,
  TO,
  VISIT,
  WAY,
} from './rows.ts'
import { FAR, jobOf, NOWHERE, type RouteTables } from './tables.ts'
import type { VisitList } from './visit-list.ts'

/** Has the last word on a place that would be the best so far. */
export interface PlaceJudge {
  /** Any cost beyond the minutes added; Infinity to refuse the place. */
  extraCost(route: VisitList, place: Place, added: number): number
}

export class PlaceFinder {
  readonly best = new Place()
  bestCost = Infinity
  /** The odds of overlooking a place. */
  blink = 0
  /** Costs are off by up to this many minutes. */
  noise = 0
  /** See `readyMinutesLost`. */
  give = 16
  /** For the route to be scanned: a cost that any place on it has, the cost of a ready minute, and a call's length. */
  fixedCost = 0
  minuteCost = 0
  call = 0
  steps = 0

  private readonly tables: RouteTables
  private readonly random: Random
  private readonly judge: PlaceJudge
  private readonly trial = new Place()
  private found = false
  /** A place that adds this many minutes or more is of no use. */
  private bound = 0
  private mostAdded = 0
  private readonly request = new Request()
  private dock = 0

  constructor(tables: RouteTables, random: Random, judge: PlaceJudge) {
    this.tables = tables
    this.random = random
    this.judge = judge
  }

  /** Begins a search for a place that costs less than the ceiling. */
  lookFor(job: number, ceiling: number): void {
    this.request.set(this.tables, job)
    this.bestCost = ceiling
  }

  /** Says whether the route, docked at this station, has a place cheaper than the best so far. */
  scan(route: VisitList, station: number, mostAdded: number): boolean {
    const { tables, request } = this
    this.dock = tables.dockPlace[station]
    this.mostAdded = mostAdded
    this.found = false
    this.setBound()
    if (request.from === NOWHERE) this.scanAlone(route, request.job * tables.stations + station)
    else this.scanChained(route)
    return this.found
  }

  private setBound(): void {
    this.bound = Math.min(this.mostAdded + 1, Math.ceil(Math.min(FAR, this.bestCost - this.fixedCost))) | 0
  }

  /** A job that is a trip of its own. */
  private scanAlone(route: VisitList, cell: number): void {
    const { rows, size } = route
    const length = this.tables.length[cell]
    const opens = this.tables.opens[cell]
    const closes = this.tables.closes[cell]
    if (length < 0 || length >= this.bound) return
    for (let position = route.firstClosingFrom(opens + length); position < size; position++) {
      const before = (position - 1) * ROW
      const soonest = Math.max(
        opens,
        rows[before + FORWARD_MIN] + rows[before + MINUTES] + rows[before + HOME],
      )
      if (soonest > closes) break
      this.steps++
      if (rows[before + ON_BOARD] > 0) continue
      this.begin(position, 1, soonest - rows[before + HOME])
      this.end(route, position, FAR, 0, rows[before + HOME] + length, soonest + length, closes + length)
    }
  }

  private scanChained(route: VisitList): void {
    const { rows, size } = route
    const { legs, places, maxWait } = this.tables
    const { from, onwards, minutes, opens, closes, setOff, setOffBy, load, dropMinutes } = this.request
    const out = legs[this.dock * places + from]
    const home = legs[onwards + this.dock]
    const service = minutes + dropMinutes
    const start = route.firstClosingFrom(opens + minutes)
    let position = start
    for (let at = position * ROW; position < size; position++, at += ROW) {
      const before = at - ROW
      const free = rows[before + FORWARD_MIN] + rows[before + MINUTES]
      if (free > closes) break
      const isEmpty = rows[before + ON_BOARD] === 0
      if (!isEmpty && load === 0) continue
      const straight = legs[rows[before + TO] + from]
      const byDock = isEmpty ? rows[before + HOME] + out : FAR
      const rest = service + Math.min(legs[onwards + rows[at + FROM]], home + rows[at + OUT]) - rows[at + WAY]
      if (straight < byDock && straight + rest < this.bound) {
        const least = Math.max(opens, Math.max(free, setOff) + straight)
        const most = Math.min(
          Math.min(closes, setOffBy + straight),
          rows[before + FORWARD_MAX] + rows[before + MINUTES] + straight + maxWait,
        )
        if (least <= most) this.follow(route, position, 0, straight, least, most)
      }
      if (byDock + rest < this.bound) {
        const least = Math.max(opens, free + byDock, setOff + out)
        const most = Math.min(closes, setOffBy + out)
        if (least <= most) this.follow(route, position, 1, byDock, least, most)
      }
    }
    this.steps += 3 + ((position - start) >> 1)
  }

  /** With the first visit at this position and starting in [least, most], tries each way to go on. */
  private follow(
    route: VisitList,
    first: number,
    docks: number,
    way: number,
    least: number,
    most: number,
  ): void {
    const { rows } = route
    const { request, tables } = this
    const { legs, maxWait } = tables
    const {
      type,
      minutes,
      load,
      dropPlace,
      dropMinutes,
      dropOpens,
      dropCloses,
      dropOnwards: onwards,
    } = request
    let place = request.onwards
    let added = way + minutes
    let soonest = least + minutes
    let latest = most + minutes
    this.begin(first, docks, least - way)
    if (load === 0)
      return this.end(
        route,
        first,
        legs[place + rows[first * ROW + FROM]],
        legs[place + this.dock],
        added,
        soonest,
        latest,
      )

    const home = legs[onwards + this.dock]
    let room = tables.room[type] - load - this.loadBefore(rows, first, type)
    for (let position = first, at = first * ROW; room >= 0; position++, at += ROW) {
      const there = legs[place + dropPlace]
      if (soonest + there > dropCloses) return
      this.steps++
      const straight = legs[onwards + rows[at + FROM]]
      const total = added + there + dropMinutes
      if (total + Math.min(straight, home + rows[at + OUT]) - rows[at + WAY] < this.bound) {
        const dropLeast = Math.max(dropOpens, soonest + there)
        const dropMost = Math.min(dropCloses, latest + there + maxWait)
        if (dropLeast <= dropMost)
          this.end(route, position, straight, home, total, dropLeast + dropMinutes, dropMost + dropMinutes)
      }
      // Carry the load past this row's visit.
      if (rows[at + LOAD] === 0) return
      const leg = legs[place + rows[at + FROM]]
      added += leg - rows[at + WAY]
      soonest = Math.max(rows[at + OPENS], soonest + leg)
      latest = Math.min(rows[at + CLOSES], latest + leg + maxWait)
      if (soonest > latest || soonest > rows[at + BACKWARD_MAX] || added + dropMinutes >= this.bound) return
      soonest += rows[at + MINUTES]
      latest += rows[at + MINUTES]
      place = rows[at + TO]
      if (!tables.mixedLoads || tables.typeOf[jobOf(rows[at + VISIT])] === type) room -= rows[at + LOAD]
    }
  }

  /** The load of one type on board on the way to a position. */
  private loadBefore(rows: Int32Array, position: number, type: number): number {
    const { mixedLoads, typeOf } = this.tables
    let at = (position - 1) * ROW
    if (!mixedLoads) return rows[at + ON_BOARD]
    let load = 0
    for (; rows[at + ON_BOARD] > 0; at -= ROW)
      if (typeOf[jobOf(rows[at + VISIT])] === type) load += rows[at + LOAD]
    return load
  }

  private begin(position: number, docks: number, setsOff: number): void {
    this.trial.first = position
    this.trial.docksBefore = docks
    this.trial.setsOff = setsOff
  }

  /** The job is over between `soonest` and `latest`. Tries going on to this position straight, and through the dock. */
  private end(
    route: VisitList,
    position: number,
    straight: number,
    home: number,
    added: number,
    soonest: number,
    latest: number,
  ): void {
    const { rows } = route
    const at = position * ROW
    const byDock = rows[at - ROW + ON_BOARD] === 0 ? home + rows[at + OUT] : FAR
    const due = rows[at + BACKWARD_MAX]
    this.steps++
    if (
      straight < byDock &&
      soonest + straight <= due &&
      latest + straight + this.tables.maxWait >= rows[at + BACKWARD_MIN]
    )
      this.offer(route, position, 0, added + straight - rows[at + WAY], latest + straight)
    if (soonest + byDock <= due)
      this.offer(route, position, 1, added + byDock - rows[at + WAY], latest + byDock)
  }

  private offer(route: VisitList, position: number, docks: number, added: number, lastArrival: number): void {
    if (added >= this.bound) return
    const { trial, best } = this
    const luck = this.random.next()
    trial.last = position
    trial.docksAfter = docks
    trial.lastArrival = lastArrival
    let cost = this.fixedCost + added + this.noise * luck
    if (this.minuteCost > 0)
      cost += this.minuteCost * readyMinutesLost(route, trial, added, this.call, this.give)
    this.steps += 2
    if (cost >= this.bestCost || luck < this.blink) return
    cost += this.judge.extraCost(route, trial, added)
    if (cost >= this.bestCost) return
    best.first = trial.first
    best.last = position
    best.docksBefore = trial.docksBefore
    best.docksAfter = docks
    this.bestCost = cost
    this.found = true
    this.setBound()
  }
}
