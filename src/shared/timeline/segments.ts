// A timeline cut into stretches of one activity each, for whatever draws it or asks about one minute.
import { DAY, type Span } from '../model/clock.ts'
import type { Job } from '../model/jobs.ts'
import { contains, gaps } from '../model/spans.ts'
import type { Timeline } from './lay-out.ts'
import { busySpans } from './readiness.ts'
import { loadsAfter, type Base, type Trip, type Visit } from './trip.ts'

/** A location's id; undefined off the map. */
export type Place = string | undefined

export interface Segment {
  kind: 'travel' | 'wait' | 'work' | 'docked' | 'unavailable'
  span: Span
  from: Place
  to: Place
  /** The loads carried as it begins. */
  onBoard: Job[]
  trip?: Trip
  /** The visit that it is, or leads to. The way home has none. */
  visit?: Visit
}

/** The robot travels to each visit, waits there and does its work. Travel or a wait of no length is left out. */
export function tripSegments({ station }: Pick<Base, 'station'>, trip: Trip): Segment[] {
  const segments: Segment[] = []
  const loads = loadsAfter(trip)
  let [now, here, onBoard] = [trip.leaves, station.location, [] as Job[]]
  function add(kind: Segment['kind'], until: number, to: Place, visit?: Visit): void {
    if (until > now || kind === 'work')
      segments.push({ kind, span: [now, Math.max(now, until)], from: here, to, onBoard, trip, visit })
    ;[now, here] = [Math.max(now, until), to]
  }
  trip.visits.forEach((visit, place) => {
    const { stops } = visit.step
    add('travel', visit.start - Math.max(0, visit.wait), stops[0], visit)
    add('wait', visit.start, stops[0], visit)
    add('work', visit.end, stops.at(-1), visit)
    onBoard = loads[place]
  })
  add('travel', trip.returns, station.location)
  return segments
}

/** What a plan says of a robot in one minute. None of it is sensed. */
export interface RobotState extends Segment {
  at: number
  /** In per cent; only for a robot with a battery. */
  charge?: number
}

export function stateAt(timeline: Timeline, at: number): RobotState {
  const holds = (span: Span) => contains(span, at)
  const { trips, robot, station, charge } = timeline
  const trip = trips.find(({ leaves, returns }) => holds([leaves, returns]))
  const away = robot.unavailable.find(holds)
  const segment = (trip && tripSegments(timeline, trip).find(({ span }) => holds(span))) ?? {
    kind: away ? 'unavailable' : 'docked',
    span: away ?? gaps(busySpans(timeline)).find(holds) ?? [at, Math.max(at, DAY)],
    from: station.location,
    to: station.location,
    onBoard: [],
  }
  return { ...segment, at, charge: charge?.percentAt(at) }
}
