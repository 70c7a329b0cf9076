// One mission as one Open-RMF `compose` task, addressed to its robot.
import { required } from '../../../../shared/collections.ts'
import type { HandOverSettings } from '../../../../shared/hand-over/settings.ts'
import { message } from '../../../../shared/messages/index.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { taskIdOf } from '../../../../shared/model/jobs.ts'
import { warning, type Problem } from '../../../../shared/problem.ts'
import { inventedIdsOf } from '../../map/invented-ids.ts'
import { actionOf, particularsOf, type Mission, type MissionStep } from './missions.ts'

const REQUESTER = 'WardHive'

const goTo = (place: string) => ({ category: 'go_to_place', description: place })

function perform(step: MissionStep, settings: HandOverSettings) {
  const { id, job, place, stop, seconds } = step
  const stops = job.task.stops?.length
  const work = {
    category: 'perform_action',
    description: {
      category: actionOf(step, settings),
      // The robot is given this and not the estimate. Open-RMF's own cleaning action looks for `zone`.
      description: {
        task: taskIdOf(job),
        zone: place,
        stop: stop + 1,
        stops,
        duration: seconds,
        step: id,
        ...particularsOf(step),
      },
      unix_millis_action_duration_estimate: seconds * 1000,
      expected_finish_location: place,
    },
  }
  return { category: 'sequence', description: { activities: [goTo(place), work] } }
}

const jobsOf = ({ steps }: Mission) => [...new Set(steps.map(({ job }) => job))]

/** A request has no field for its id, and rmf-web makes its own. The task is found again by its `request_id` label. */
export const labelsOf = (mission: Mission): string[] => [
  `request_id=${mission.id}`,
  ...jobsOf(mission).map((job) => `task=${taskIdOf(job)}`),
  `robot=${mission.robot.id}`,
  `date=${mission.day.date}`,
]

/** Open-RMF finds the way from wherever the robot is. `starts` is the arrival at the first place. */
export function rmfRequest(mission: Mission, starts: number, settings: HandOverSettings) {
  const { robot, steps, dock } = mission
  const jobs = jobsOf(mission)
  const activities = [...steps.map((step) => perform(step, settings)), goTo(dock)]
  return {
    type: 'robot_task_request',
    fleet: settings.fleet,
    robot: settings.serialNumbers.findLast(([id]) => id === robot.id)?.[1] ?? robot.id,
    request: {
      category: 'compose',
      description: {
        category: [...new Set(jobs.map(({ task }) => task.module))].join(', ') || 'return',
        detail: jobs.map(({ label }) => label).join(', '),
        phases: activities.map((activity) => ({ activity })),
      },
      unix_millis_earliest_start_time: starts,
      priority: { type: 'binary', value: jobs.some(({ priority }) => priority === 'high') ? 1 : 0 },
      labels: labelsOf(mission),
      requester: REQUESTER,
    },
  }
}

/** Open-RMF refuses a whole request over one place that it does not know. */
export function unknownWaypoints(day: Day, missions: Mission[]): Problem[] {
  const invented = inventedIdsOf(required(day.scenario.site))
  const places = new Set(missions.flatMap(({ dock, steps }) => [dock, ...steps.map(({ place }) => place)]))
  return [...places.intersection(invented)].map((place) =>
    warning(message('export.inventedWaypoint', { place })),
  )
}
