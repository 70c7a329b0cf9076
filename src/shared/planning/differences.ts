// What changes between two plans: who, what, from, to. Things are named by id, so the plans may be of different days.
import { byId } from '../collections.ts'
import { formatClock, parseClock } from '../model/clock.ts'
import type { Assignment } from '../model/front.ts'
import { listedVisits, taskStarts } from '../model/planned-trips.ts'

export interface Placement {
  robot: string
  start: string
}

/** A placement with what a chained trip adds to it. */
export interface TripPlacement extends Placement {
  /** When its load is dropped off, where the plan lists that. */
  drop?: string
  /** The tasks of a trip that serves several, in order of id. */
  trip?: string[]
}

export type TripChange =
  | { kind: 'added'; task: string; from?: undefined; to: TripPlacement }
  | { kind: 'removed'; task: string; from: TripPlacement; to?: undefined }
  /** Its robot, its start, its drop-off or the other tasks of its trip differ. */
  | { kind: 'moved'; task: string; from: TripPlacement; to: TripPlacement }

export interface SetUpChange {
  robot: string
  /** Only where it differs. `from` is absent for a robot that is new. */
  station?: { from?: string; to: string }
  mount: string[]
  takeOff: string[]
}

export interface Differences {
  trips: TripChange[]
  setUp: SetUpChange[]
}

const spelt = (time: string): string => formatClock(parseClock(time))

/** Each task's robot and start. */
export function placementsOf({ robots }: Assignment): Map<string, Placement> {
  return new Map(
    robots.flatMap(({ id: robot, trips }) =>
      taskStarts(trips).map(({ task, start }) => [task, { robot, start: spelt(start) }] as const),
    ),
  )
}

function tripPlacementsOf(plan: Assignment): Map<string, TripPlacement> {
  const placements: Map<string, TripPlacement> = placementsOf(plan)
  for (const planned of plan.robots.flatMap(({ trips }) => trips)) {
    const trip = taskStarts([planned])
      .map(({ task }) => task)
      .sort()
    for (const { task, start, drop, failed } of listedVisits(planned)) {
      const placement = failed ? undefined : placements.get(task)
      if (placement && drop) placement.drop = spelt(start)
      if (placement && trip.length > 1) placement.trip = trip
    }
  }
  return placements
}

const sameTasks = (a: string[] = [], b: string[] = []): boolean =>
  a.length === b.length && a.every((task, place) => task === b[place])

/** The first of these that differs, if any does. */
export function whatMoved(from: TripPlacement, to: TripPlacement) {
  if (from.robot !== to.robot) return 'robot'
  if (from.start !== to.start) return 'time'
  if (!sameTasks(from.trip, to.trip)) return 'trip'
  return from.drop === to.drop ? undefined : 'dropOff'
}

function* tripChanges(before: Assignment, after: Assignment): Generator<TripChange> {
  const [was, is] = [tripPlacementsOf(before), tripPlacementsOf(after)]
  for (const [task, from] of was) {
    const to = is.get(task)
    if (!to) yield { kind: 'removed', task, from }
    else if (whatMoved(from, to)) yield { kind: 'moved', task, from, to }
  }
  for (const [task, to] of is) if (!was.has(task)) yield { kind: 'added', task, to }
}

function* setUpChanges(before: Assignment, after: Assignment): Generator<SetUpChange> {
  const [was, is] = [byId(before.robots), byId(after.robots)]
  for (const robot of new Set([...is.keys(), ...was.keys()])) {
    const [from, to] = [was.get(robot), is.get(robot)]
    const mount = to?.modules.filter((module) => !from?.modules.includes(module)) ?? []
    const takeOff = from?.modules.filter((module) => !to?.modules.includes(module)) ?? []
    if (to && to.station !== from?.station)
      yield { robot, station: { from: from?.station, to: to.station }, mount, takeOff }
    else if (mount.length || takeOff.length) yield { robot, mount, takeOff }
  }
}

export function differences(before: Assignment, after: Assignment): Differences {
  return { trips: [...tripChanges(before, after)], setUp: [...setUpChanges(before, after)] }
}

export const differenceCount = ({ trips, setUp }: Differences): number => trips.length + setUp.length
