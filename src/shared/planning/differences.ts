// What changes between two plans: who, what, from, to. Things are named by id, so the plans may be of different days.
import { byId } from '../collections.ts'
import { formatClock, parseClock } from '../model/clock.ts'
import type { Assignment } from '../model/front.ts'
import { taskStarts } from '../model/planned-trips.ts'

export interface Placement {
  robot: string
  start: string
}

export type TripChange =
  | { kind: 'added'; task: string; from?: undefined; to: Placement }
  | { kind: 'removed'; task: string; from: Placement; to?: undefined }
  /** To another robot, another time or both. */
  | { kind: 'moved'; task: string; from: Placement; to: Placement }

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

/** Each task's robot and start. */
export function placementsOf({ robots }: Assignment): Map<string, Placement> {
  return new Map(
    robots.flatMap(({ id: robot, trips }) =>
      taskStarts(trips).map(
        ({ task, start }) => [task, { robot, start: formatClock(parseClock(start)) }] as const,
      ),
    ),
  )
}

function* tripChanges(before: Assignment, after: Assignment): Generator<TripChange> {
  const [was, is] = [placementsOf(before), placementsOf(after)]
  for (const [task, from] of was) {
    const to = is.get(task)
    if (!to) yield { kind: 'removed', task, from }
    else if (to.robot !== from.robot || to.start !== from.start) yield { kind: 'moved', task, from, to }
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
