import { message } from '../../../../shared/messages/index.ts'
import { warning } from '../../../../shared/problem.ts'
import type { Writer } from '../export.ts'
import { fileOf, missionsOf } from '../robots/missions.ts'
import { labelsOf, rmfRequest, unknownWaypoints } from '../robots/rmf-request.ts'

export const write: Writer = (handOver, { settings }) => {
  const found = missionsOf(handOver)
  const cancellations = found.withdrawn.map((mission) => ({
    type: 'cancel_task_request',
    task_id: mission.id,
    labels: [...labelsOf(mission), ...(mission.after ? [`after=${mission.after}`] : [])],
  }))
  const requests = found.missions.map((mission) => rmfRequest(mission, mission.arrives, settings))
  const warnings = unknownWaypoints(handOver.day, found.missions)
  if (cancellations.length > 0) warnings.push(warning(message('export.rmfCancellations')))
  return fileOf(found, [...cancellations, ...requests], warnings)
}
