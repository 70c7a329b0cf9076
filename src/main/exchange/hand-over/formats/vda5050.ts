// A file of VDA 5050 messages. They have no start time, so each comes with the instant at which to send it.
import { required } from '../../../../shared/collections.ts'
import { message } from '../../../../shared/messages/index.ts'
import { DAY } from '../../../../shared/model/clock.ts'
import { refuse, warning, type Problem } from '../../../../shared/problem.ts'
import type { Writer } from '../export.ts'
import { digest, type HandOver } from '../hand-over.ts'
import { fileOf, missionsOf, type Mission, type TripMission } from '../robots/missions.ts'
import { VdaAddresses } from '../robots/vda5050-addresses.ts'
import { vdaOrder } from '../robots/vda5050-order.ts'

/** When the changes take effect. */
const replannedAt = ({ source, day, clock }: HandOver): number =>
  source.amendments?.at === undefined
    ? (source.dispatch?.dispatchedAt ?? Date.now())
    : clock.at(day.clock.minute(source.amendments.at)).instant

/** Every trip's order begins at the dock, so a robot that stopped elsewhere is first sent back there. */
function returnsOf({ source, day, evaluation }: HandOver, now: number): Mission[] {
  return [...new Map(source.stoppedAt)].map(([id, place]) => {
    const { robot, station } = required(evaluation.robots.find(({ robot }) => robot.id === id))
    return {
      id: `${day.date}-return-${digest([source.identity, id, place, now])}`,
      day,
      robot,
      dock:
        station.location ??
        refuse(message('export.noWay', { robot: robot.label, from: place, to: station.label })),
      steps: [],
      from: { place },
    }
  })
}

function strandedWarnings({ source, clock }: HandOver, withdrawn: TripMission[], now: number): Problem[] {
  const located = new Map(source.stoppedAt)
  const due = withdrawn.filter(({ robot, leaves }) => leaves <= now && !located.has(robot.id))
  const robots = new Set(now < clock.at(DAY).instant ? due.map(({ robot }) => robot.label) : [])
  return [...robots].map((robot) => warning(message('export.mayBeStranded', { robot })))
}

export const write: Writer = (handOver, { settings }) => {
  const found = missionsOf(handOver)
  const addresses = new VdaAddresses(handOver.day.scenario, settings)
  const now = replannedAt(handOver)
  const send = (mission: Mission, instant: number) =>
    addresses.entry(mission.robot, instant, 'order', vdaOrder(mission, settings))
  const entries = [
    // No `cancelOrder`: it would stop whatever the robot is doing, and a withdrawn order is mostly still being held.
    ...found.withdrawn.map(({ id, robot, leaves }) => ({
      sendAt: new Date(leaves).toISOString(),
      topic: addresses.topic(robot, 'order'),
      withdraw: id,
    })),
    ...returnsOf(handOver, now).map((mission) => send(mission, now)),
    ...found.missions.map((mission) => send(mission, mission.leaves)),
  ]
  return fileOf(found, entries, strandedWarnings(handOver, found.withdrawn, now))
}
