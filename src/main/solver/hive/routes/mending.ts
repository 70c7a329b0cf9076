// Makes a changed route hold together again. Taking a visit out can leave too long a wait, and a stretch brought
// from another robot can break any rule. Trips are split where that helps; otherwise jobs come off until it holds.
import type { Random } from '../../../../shared/random.ts'
import { NONE } from '../../search/masks.ts'
import type { Battery } from './battery.ts'
import {
  BACKWARD_MAX,
  BACKWARD_MIN,
  DOCKS,
  FORWARD_MAX,
  FORWARD_MIN,
  FROM,
  MINUTES,
  ON_BOARD,
  OPENS,
  ROW,
  TO,
  WAY,
} from './rows.ts'
import { jobOf, type RouteTables } from './tables.ts'
import { ENTRY, FIRST } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

/** How many rows beyond a change two trips may have become free to join. */
const JOINING_REACH = 6

export interface Mendable {
  tables: RouteTables
  batteries: (Battery | undefined)[]
  random: Random
  unplace(job: number): void
}

/** The entry of the timetable that its battery cannot manage, or NONE. */
export function flatEntry(
  { tables, batteries }: Pick<Mendable, 'tables' | 'batteries'>,
  route: VisitList,
): number {
  const battery = batteries[route.index]
  if (!battery) return NONE
  route.timetable.list(route.rows, route.size, tables.jobs)
  route.steps += 2 + (route.size >> 2) + route.timetable.size
  return battery.waitForCharge(route.timetable)
}

/** Takes off the job at this position, or else the nearest before it, or else the nearest after it. */
function removeNear(plan: Mendable, route: VisitList, position: number): void {
  const isJob = (at: number) => jobOf(route.visitAt(at)) < plan.tables.jobs
  if (route.idle) throw new Error('A robot with no jobs cannot be at its dock in time')
  let at = position
  while (at > 0 && !isJob(at)) at--
  while (!isJob(at)) at++
  plan.unplace(jobOf(route.visitAt(at)))
}

/** Ends the trip at the last point up to this position where nothing is on board, if there is one. */
function splitBefore(route: VisitList, position: number): boolean {
  let at = position
  while (route.rows[at * ROW + DOCKS] === 0 && !route.isEmptyBefore(at)) at--
  if (route.rows[at * ROW + DOCKS] === 1) return false
  route.setDocks(at, 1)
  return true
}

function mendVisit(plan: Mendable, route: VisitList, position: number): void {
  const { rows } = route
  const [before, at] = [(position - 1) * ROW, position * ROW]
  const lastArrival = rows[before + FORWARD_MAX] + rows[before + MINUTES] + rows[at + WAY]
  const waitsTooLong = rows[at + DOCKS] === 0 && lastArrival + plan.tables.maxWait < rows[at + OPENS]
  if (waitsTooLong && splitBefore(route, position)) return
  removeNear(plan, route, waitsTooLong && plan.random.chance(0.5) ? position - 1 : position)
}

function relieveBattery(plan: Mendable, route: VisitList, entry: number): void {
  const { entries, size } = route.timetable
  const first = entries[entry * ENTRY + FIRST]
  const last = (entry + 1 < size ? entries[(entry + 1) * ENTRY + FIRST] : route.size - 1) - 1
  if (plan.random.chance(0.5) && splitBefore(route, plan.random.between(first, last))) return
  removeNear(plan, route, plan.random.chance(0.5) ? first : last)
}

export function mend(plan: Mendable, route: VisitList): void {
  for (;;) {
    const fault = route.tighten()
    if (fault !== NONE) mendVisit(plan, route, fault)
    else if (route.idle) return
    else if (route.workload > route.robot.energy) removeNear(plan, route, plan.random.below(route.size))
    else {
      const entry = flatEntry(plan, route)
      if (entry === NONE) return
      relieveBattery(plan, route, entry)
    }
  }
}

function canGoStraightTo({ legs, maxWait }: RouteTables, { rows }: VisitList, at: number): boolean {
  if (rows[at + DOCKS] === 0 || rows[at - ROW + ON_BOARD] > 0) return false
  const way = legs[rows[at - ROW + TO] + rows[at + FROM]]
  const stride = rows[at - ROW + MINUTES] + way
  return (
    way < rows[at + WAY] &&
    rows[at - ROW + FORWARD_MIN] + stride <= rows[at + BACKWARD_MAX] &&
    rows[at - ROW + FORWARD_MAX] + stride + maxWait >= rows[at + BACKWARD_MIN]
  )
}

/** Near the changes to a mended route, joins trips wherever that saves travel and breaks no rule. */
export function joinTrips(plan: Mendable, route: VisitList): void {
  const last = Math.min(route.size - 2, route.size - route.cleanTail + JOINING_REACH)
  for (let position = Math.max(1, route.cleanHead - JOINING_REACH); position <= last; position++) {
    if (!canGoStraightTo(plan.tables, route, position * ROW)) continue
    route.setDocks(position, 0)
    if (route.tighten() === NONE && flatEntry(plan, route) === NONE) continue
    route.setDocks(position, 1)
    route.tighten()
  }
}
