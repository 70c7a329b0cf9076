// Trips as a fleet manager needs them: places on the map, and what to do at each.
import type { HandOverSettings } from '../../../../shared/hand-over/settings.ts'
import type { Day, DayRobot } from '../../../../shared/model/day.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import { message } from '../../../../shared/messages/index.ts'
import { refuse, warning, type Problem } from '../../../../shared/problem.ts'
import type { Written } from '../export.ts'
import type { Assignment, HandOver } from '../hand-over.ts'

/** One thing to do at one place. */
export interface Step {
  /** Unique in its trip: `visit2-1` is the first step of the second visit. */
  id: string
  job: Job
  place: string
  /** Which of the task's stops this is, from 0. */
  stop: number
  seconds: number
}

export interface Mission {
  id: string
  day: Day
  robot: DayRobot
  dock: string
  steps: Step[]
  /** Where the robot stopped, if it does not start from the dock: the last location that it passed. */
  from?: { place: string; position?: { x: number; y: number } }
}

export type TripMission = Mission & Assignment

export interface Missions {
  missions: TripMission[]
  withdrawn: TripMission[]
  warnings: Problem[]
}

/** Undefined for a trip that is not on the map. The service time is shared equally among the stops. */
export function missionOf(assignment: Assignment): TripMission | undefined {
  const { job } = assignment.trip
  const { stops, serviceMinutes = 0 } = job.task
  const dock = assignment.station.location
  if (!stops || dock === undefined) return undefined
  const elapsed = (done: number) => Math.round((serviceMinutes * 60 * done) / stops.length)
  const steps = stops.map((place, stop) => ({
    id: `visit1-${stop + 1}`,
    job,
    place,
    stop,
    seconds: elapsed(stop + 1) - elapsed(stop),
  }))
  return { ...assignment, dock, steps }
}

export function missionsOf({ day, trips, withdrawn, source }: HandOver): Missions {
  if (!day.scenario.site?.locations.length) refuse(message('export.noMap'))
  const missions = trips.flatMap((trip) => missionOf(trip) ?? [])
  const routeless = trips.filter(({ trip }) => !trip.job.task.stops)
  if (routeless.length > 0 && missions.length === 0 && !source.changesSince) refuse(message('export.noStops'))
  const warnings = routeless.map(({ trip, robot }) =>
    warning(message('export.noRoute', { task: trip.job.label, robot: robot.label })),
  )
  const count = source.amendments?.departed?.length ?? 0
  if (count > 0 && !source.changesSince) warnings.push(warning(message('export.alreadyLeft', { count })))
  return { missions, withdrawn: withdrawn.flatMap((trip) => missionOf(trip) ?? []), warnings }
}

/** The name by which the robots know what a step asks of them. */
export const actionOf = ({ job: { task } }: Step, { actions }: HandOverSettings): string =>
  actions.findLast(([module]) => module === task.module)?.[1] ?? task.module

/** A file for robots is a JSON array, an entry a line. */
export const fileOf = (found: Missions, entries: object[], warnings: Problem[]): Written => ({
  content: `[${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(',')}\n]\n`,
  trips: found.missions.length,
  withdrawn: found.withdrawn.length,
  warnings: [...found.warnings, ...warnings],
})
