// A file of VDA 5050 messages. They have no start time, so each comes with the instant at which to send it.
import { required } from '../../../../shared/collections.ts'
import { message } from '../../../../shared/messages/index.ts'
import { DAY } from '../../../../shared/model/clock.ts'
import { refuse, warning, type Problem } from '../../../../shared/problem.ts'
import { digest } from '../issued-trips.ts'
import type { Writer } from '../export.ts'
import type { HandOver } from '../hand-over.ts'
import { fileOf, missionsOf, type Mission, type Missions } from '../robots/missions.ts'
import { VdaAddresses } from '../robots/vda5050-addresses.ts'
import { beforeOrder, instantAction, vdaOrder } from '../robots/vda5050-order.ts'

/** When the changes take effect. */
const replannedAt = ({ source, day, clock }: HandOver): number =>
  source.amendments?.at === undefined
    ? (source.dispatch?.dispatchedAt ?? Date.now())
    : clock.at(day.clock.minute(source.amendments.at)).instant

/** Every trip's order begins at the dock, so a robot that stopped elsewhere is first sent back there. */
function returnsOf({ source, day, evaluation }: HandOver, { missions }: Missions, now: number): Mission[] {
  const resumes = (id: string) => missions.some(({ robot, follows }) => follows && robot.id === id)
  return [...new Map(source.stoppedAt)]
    .filter(([id]) => !resumes(id))
    .map(([id, place]) => {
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

function fromWhereItStopped(mission: Mission, { source }: HandOver): Mission {
  const place = mission.from && new Map(source.stoppedAt).get(mission.robot.id)
  return place === undefined ? mission : { ...mission, from: { place } }
}

function strandedWarnings(
  { source, clock }: HandOver,
  withdrawn: Missions['withdrawn'],
  now: number,
): Problem[] {
  const located = new Map(source.stoppedAt)
  const due = withdrawn.filter(
    ({ robot, leaves, after }) => leaves <= now && !after && !located.has(robot.id),
  )
  const robots = new Set(now < clock.at(DAY).instant ? due.map(({ robot }) => robot.label) : [])
  return [...robots].map((robot) => warning(message('export.mayBeStranded', { robot })))
}

export const write: Writer = (handOver, { settings }) => {
  const { vdaVersion } = settings
  const found = missionsOf(handOver)
  const addresses = new VdaAddresses(handOver.day.scenario, settings)
  const now = replannedAt(handOver)
  function send(mission: Mission, instant: number) {
    const first = beforeOrder(mission, vdaVersion)
    return [
      ...(first ? [addresses.entry(mission.robot, instant, 'instantActions', first)] : []),
      addresses.entry(mission.robot, instant, 'order', vdaOrder(mission, settings)),
    ]
  }
  const { day, clock, source } = handOver
  const isDayAhead = !source.changesSince && source.amendments?.at === undefined
  const startCharging = instantAction(`${day.date}-startCharging`, 'startCharging', vdaVersion)
  const chargeFromStart = day.robots
    .filter(({ battery }) => battery && isDayAhead)
    .map((robot) => addresses.entry(robot, clock.at(0).instant, 'instantActions', startCharging))
  const entries = [
    // No `cancelOrder`: it would stop whatever the robot is doing, and a withdrawn order is mostly still being held.
    ...found.withdrawn.map(({ id, robot, leaves, after }) => ({
      sendAt: new Date(leaves).toISOString(),
      topic: addresses.topic(robot, 'order'),
      withdraw: id,
      after,
    })),
    ...chargeFromStart,
    ...returnsOf(handOver, found, now).flatMap((mission) => send(mission, now)),
    ...found.missions.flatMap((mission) => send(fromWhereItStopped(mission, handOver), mission.leaves)),
  ]
  return fileOf(found, entries, strandedWarnings(handOver, found.withdrawn, now))
}
