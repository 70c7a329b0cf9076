// Trips as a fleet manager needs them: places on the map, and what to do at each.
import type { HandOverSettings } from '../../../shared/hand-over/settings.ts'
import { MINUTE } from '../../../shared/hand-over/timetable.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'
import type { Assignment, HandOver } from './hand-over.ts'

export interface Mission extends Assignment {
  dock: string
  stops: string[]
  action: string
  /** At each stop, in milliseconds: the task's service time in equal shares of whole seconds. */
  durations: number[]
}

export interface Missions {
  missions: Mission[]
  withdrawn: Mission[]
  warnings: Problem[]
}

function missionOf(assignment: Assignment, actions: Map<string, string>): Mission[] {
  const { stops, serviceMinutes = 0, module } = assignment.trip.job.task
  const dock = assignment.station.location
  if (!stops || dock === undefined) return []
  const elapsed = (done: number) => Math.round((serviceMinutes * MINUTE * done) / stops.length / 1000) * 1000
  const durations = stops.map((_, at) => elapsed(at + 1) - elapsed(at))
  return [{ ...assignment, dock, stops, action: actions.get(module) ?? module, durations }]
}

export function missionsOf(
  { day, trips, withdrawn, source }: HandOver,
  settings: HandOverSettings,
): Missions {
  if (!day.scenario.site?.locations.length) refuse(message('export.noMap'))
  const actions = new Map(settings.actions)
  const missions = trips.flatMap((trip) => missionOf(trip, actions))
  const routeless = trips.filter(({ trip }) => !trip.job.task.stops)
  if (routeless.length > 0 && missions.length === 0 && !source.changesSince) refuse(message('export.noStops'))
  const warnings = routeless.map(({ trip, robot }) =>
    warning(message('export.noRoute', { task: trip.job.label, robot: robot.label })),
  )
  const count = source.amendments?.departed?.length ?? 0
  if (count > 0 && !source.changesSince) warnings.push(warning(message('export.alreadyLeft', { count })))
  return { missions, withdrawn: withdrawn.flatMap((trip) => missionOf(trip, actions)), warnings }
}
