// Open-RMF task requests: one `compose` task a trip, addressed to its robot.
import type { HandOverSettings } from '../../../shared/hand-over/settings.ts'
import type { Mission, Missions } from './missions.ts'

const REQUESTER = 'WardHive'

const goTo = (place: string) => ({ category: 'go_to_place', description: place })

function workAt({ stops, durations, action, trip }: Mission, at: number) {
  const work = {
    category: 'perform_action',
    description: {
      category: action,
      // Open-RMF's own cleaning action looks for `zone`.
      description: { task: trip.job.id, zone: stops[at], stop: at + 1, stops: stops.length },
      unix_millis_action_duration_estimate: durations[at],
      expected_finish_location: stops[at],
    },
  }
  return { category: 'sequence', description: { activities: [goTo(stops[at]), work] } }
}

/** A request has no field for its id. Sent under this one as `request_id`, it can be withdrawn by it. */
const labelsOf = ({ id, trip, robot, day }: Mission): string[] => [
  `request_id=${id}`,
  `task=${trip.job.id}`,
  `robot=${robot.id}`,
  `date=${day.date}`,
]

function requestOf(mission: Mission, { fleet, serialNumbers }: HandOverSettings) {
  const { trip, robot, stops, dock, starts } = mission
  const activities = [...stops.map((_, at) => workAt(mission, at)), goTo(dock)]
  return {
    type: 'robot_task_request',
    fleet,
    robot: serialNumbers.findLast(([id]) => id === robot.id)?.[1] ?? robot.id,
    request: {
      category: 'compose',
      description: {
        category: trip.job.task.module,
        detail: trip.job.label,
        phases: activities.map((activity) => ({ activity })),
      },
      // By default this is the arrival at the first place, as a task's start is.
      unix_millis_earliest_start_time: starts,
      priority: { type: 'binary', value: trip.job.priority === 'high' ? 1 : 0 },
      labels: labelsOf(mission),
      requester: REQUESTER,
    },
  }
}

export const rmfRequests = ({ missions, withdrawn }: Missions, settings: HandOverSettings): object[] => [
  ...withdrawn.map((mission) => ({
    type: 'cancel_task_request',
    task_id: mission.id,
    labels: labelsOf(mission),
  })),
  ...missions.map((mission) => requestOf(mission, settings)),
]
