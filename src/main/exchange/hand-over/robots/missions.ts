// Trips as a fleet manager needs them: places on the map, and what to do at each.
import { STEP_ACTIONS, type HandOverSettings } from '../../../../shared/hand-over/settings.ts'
import { instantIn } from '../../../../shared/hand-over/timetable.ts'
import { message } from '../../../../shared/messages/index.ts'
import type { Instant } from '../../../../shared/model/clock.ts'
import type { Day, DayRobot } from '../../../../shared/model/day.ts'
import { taskIdOf, type Job, type VisitKind } from '../../../../shared/model/jobs.ts'
import { refuse, warning, type Problem } from '../../../../shared/problem.ts'
import type { Visit } from '../../../../shared/timeline/trip.ts'
import type { IssuedTrip } from '../issued-trips.ts'
import type { Written } from '../export.ts'
import type { HandOver } from '../hand-over.ts'

/** One thing to do at one place. */
export interface MissionStep {
  /** Unique in its trip: `visit2-1` is the first stop of the second visit, and `visit2-wait` the wait before it. */
  id: string
  kind: VisitKind | 'wait'
  /** Its place among the trip's visits, from 0. */
  visit: number
  /** When that visit is planned to start. */
  visitStarts: Instant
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
  steps: MissionStep[]
  /** Where the robot stands, if not at its dock: the last location that it passed, and its position if known. */
  from?: { place: string; position?: { x: number; y: number } }
}

export interface TripMission extends Mission {
  /** When the robot sets off, and when it is to be at its first place. */
  leaves: Instant
  arrives: Instant
  /** For the rest of a trip that changed under way: the mission that it cuts short, and the last step that stands. */
  follows?: { id: string; step: MissionStep }
}

export interface Missions {
  missions: TripMission[]
  /** One that is cut short has the id of the step `after` which to cancel it. */
  withdrawn: (TripMission & { after?: string })[]
  warnings: Problem[]
}

function stepsOf(issued: IssuedTrip, { job, step, start, wait }: Visit, visit: number): MissionStep[] {
  const { kind, stops } = step
  const common = { visit, visitStarts: instantIn(issued, start), job }
  // A visit through several stops also travels between them; its service time is shared equally among them.
  const minutes = kind === 'serve' ? (job.task.serviceMinutes ?? 0) : step.minutes
  const elapsed = (done: number) => Math.round((minutes * 60 * done) / stops.length)
  const work = stops.map((place, at) => ({
    ...common,
    id: `visit${visit + 1}-${at + 1}`,
    kind,
    place,
    stop: kind === 'dropOff' ? 1 : at,
    seconds: elapsed(at + 1) - elapsed(at),
  }))
  return wait > 0
    ? [{ ...work[0], id: `visit${visit + 1}-wait`, kind: 'wait', seconds: wait * 60 }, ...work]
    : work
}

/** The whole trip, from the dock. Undefined for one that is not on the map. */
export function missionOf(issued: IssuedTrip): TripMission | undefined {
  const { id, day, robot, station, trip, leaves, starts } = issued
  if (!trip.jobs[0].task.stops || station.location === undefined) return undefined
  const steps = trip.visits.flatMap((visit, at) => stepsOf(issued, visit, at))
  return { id, day, robot, dock: station.location, steps, leaves, arrives: starts }
}

/** All of a trip, or what is left of one that changed under way. */
function stillToSend(issued: IssuedTrip): TripMission[] {
  const { trip, continues } = issued
  const whole = missionOf(issued)
  if (trip.visits.at(-1)?.step.made?.stopped !== undefined) return []
  if (!whole || !continues) return whole ? [whole] : []
  const steps = whole.steps.filter(({ visit }) => visit >= continues.visits)
  const step = whole.steps[whole.steps.length - steps.length - 1]
  const leaves = instantIn(issued, trip.visits[step.visit].end)
  return [
    {
      ...whole,
      steps,
      from: { place: step.place },
      leaves,
      arrives: leaves,
      follows: { id: continues.id, step },
    },
  ]
}

export function missionsOf({ day, trips, withdrawn, source }: HandOver): Missions {
  if (!day.scenario.site?.locations.length) refuse(message('export.noMap'))
  const missions = trips.flatMap(stillToSend)
  const routeless = trips.filter(({ trip }) => !trip.jobs[0].task.stops)
  if (routeless.length > 0 && missions.length === 0 && !source.changesSince) refuse(message('export.noStops'))
  const warnings = routeless.map(({ trip, robot }) =>
    warning(message('export.noRoute', { task: trip.jobs[0].label, robot: robot.label })),
  )
  const { departed = [], chained = [] } = source.amendments ?? {}
  const count = departed.length + chained.length
  if (count > 0 && !source.changesSince) warnings.push(warning(message('export.alreadyLeft', { count })))
  const cuts = new Map<string, string>()
  for (const { robot, follows } of missions) {
    if (!follows) continue
    const { id: step, place } = follows.step
    cuts.set(follows.id, step)
    warnings.push(warning(message('export.changesUnderWay', { robot: robot.label, place, step })))
  }
  const old = withdrawn.flatMap((trip) => missionOf(trip) ?? [])
  return {
    missions,
    withdrawn: old.map((mission) => ({ ...mission, after: cuts.get(mission.id) })),
    warnings,
  }
}

/** The name by which the robots know what a step asks of them. */
export function actionOf({ kind, job }: MissionStep, { actions }: HandOverSettings): string {
  const ours = kind === 'serve' ? job.task.module : STEP_ACTIONS[kind]
  return actions.findLast(([name]) => name === ours)?.[1] ?? ours
}

/** What a robot needs to know of a step besides its task and duration. A late robot waits only `until` it is due. */
export function particularsOf({
  kind,
  job,
  place,
  visitStarts,
}: MissionStep): Record<string, string | number> {
  if (kind === 'serve') return {}
  if (kind === 'wait') return { until: new Date(visitStarts).toISOString() }
  const { module, load = 1 } = job.task
  return { stationType: 'floor', stationName: place, loadType: module, loadId: taskIdOf(job), loadSize: load }
}

/** A file for robots is a JSON array, an entry a line. */
export const fileOf = (found: Missions, entries: object[], warnings: Problem[]): Written => ({
  content: `[${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(',')}\n]\n`,
  trips: found.missions.length,
  withdrawn: found.withdrawn.length,
  warnings: [...found.warnings, ...warnings],
})
