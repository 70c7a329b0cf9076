// A trip on the map: the way that it takes, and where on that way the plan has the robot at any moment.
import { sum } from '../../../../shared/collections.ts'
import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import { stateAt, type RobotState } from '../../../../shared/timeline/segments.ts'
import type { Trip } from '../../../../shared/timeline/trip.ts'

/** From the dock to each stop and back. Visits in a row at one place are one stop. */
export function legsOf({ day, station }: Timeline, { visits }: Trip): string[][] | undefined {
  const stops = visits.flatMap(({ step }) => step.stops).filter((stop, place, all) => stop !== all[place - 1])
  return station.location !== undefined && stops.length
    ? day.travel.roundTrip(station.location, stops)
    : undefined
}

/** A `share` of the way along one link, or at a location where both ends are the same. */
export interface Position {
  from: string
  to: string
  share: number
}

/** The plan does not say when a task leaves each of its stops, so the robot is shown to move through them evenly. */
function positionOf({ day: { travel } }: Timeline, state: RobotState): Position | undefined {
  const { kind, from, to, visit, span, at } = state
  if (from === undefined || to === undefined) return undefined
  const stops = kind === 'work' && visit ? visit.step.stops : [from, to]
  const way = [
    stops[0],
    ...stops.slice(1).flatMap((stop, leg) => travel.path(stops[leg], stop)?.slice(1) ?? []),
  ]
  const links = way.slice(1).map((next, place) => travel.seconds(way[place], next))
  let left = (sum(links) * (at - span[0])) / (span[1] - span[0])
  for (const [place, seconds] of links.entries()) {
    if (left < seconds) return { from: way[place], to: way[place + 1], share: left / seconds }
    left -= seconds
  }
  return { from: to, to, share: 0 }
}

export function momentOf(timeline: Timeline, minute: number): RobotState & { position?: Position } {
  const state = stateAt(timeline, minute)
  return { ...state, position: positionOf(timeline, state) }
}
