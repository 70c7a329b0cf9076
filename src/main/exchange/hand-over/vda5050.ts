// A file of VDA 5050 messages. They have no start time, so each comes with the instant at which to send it.
import { required } from '../../../shared/collections.ts'
import { defaultSerialNumber, type HandOverSettings } from '../../../shared/hand-over/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { DayRobot } from '../../../shared/model/day.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'
import { digest, type HandOver } from './hand-over.ts'
import type { Mission, Missions, TripMission } from './missions.ts'
import { DIALECTS, vdaOrder } from './vda5050-order.ts'

/** Gives each message its robot's topic and header. */
export class VdaAddresses {
  private readonly settings: HandOverSettings
  private readonly serials: Map<string, string>
  private readonly sent = new Map<string, number>()

  constructor({ robots }: Scenario, settings: HandOverSettings) {
    this.settings = settings
    this.serials = new Map(settings.serialNumbers)
    for (const [serial, sharing] of Map.groupBy(robots, (robot) => this.serialOf(robot))) {
      if (sharing.length > 1)
        refuse(message('export.serialTwice', { serial, robots: sharing.map(({ id }) => id).join(', ') }))
    }
  }

  serialOf({ id }: { id: string }): string {
    return this.serials.get(id) ?? defaultSerialNumber(id)
  }

  topic(robot: DayRobot, name: string): string {
    const { vdaVersion, manufacturer } = this.settings
    return `${DIALECTS[vdaVersion].topic}/${manufacturer}/${this.serialOf(robot)}/${name}`
  }

  entry(robot: DayRobot, instant: number, name: string, body: object) {
    const { vdaVersion: version, manufacturer } = this.settings
    const [sendAt, topic] = [new Date(instant).toISOString(), this.topic(robot, name)]
    const headerId = this.sent.get(topic) ?? 0
    this.sent.set(topic, headerId + 1)
    const timestamp = sendAt.replace(/\.\d+Z$/, DIALECTS[version].fraction)
    const header = { headerId, timestamp, version, manufacturer, serialNumber: this.serialOf(robot) }
    return { sendAt, topic, [name]: { ...header, ...body } }
  }
}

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

export function vdaMessages(
  handOver: HandOver,
  { missions, withdrawn }: Missions,
  settings: HandOverSettings,
) {
  const addresses = new VdaAddresses(handOver.day.scenario, settings)
  const now = replannedAt(handOver)
  const send = (mission: Mission, instant: number) =>
    addresses.entry(mission.robot, instant, 'order', vdaOrder(mission, settings))
  const entries = [
    // No `cancelOrder`: it would stop whatever the robot is doing, and a withdrawn order is mostly still being held.
    ...withdrawn.map(({ id, robot, leaves }) => ({
      sendAt: new Date(leaves).toISOString(),
      topic: addresses.topic(robot, 'order'),
      withdraw: id,
    })),
    ...returnsOf(handOver, now).map((mission) => send(mission, now)),
    ...missions.map((mission) => send(mission, mission.leaves)),
  ]
  return { entries, warnings: strandedWarnings(handOver, withdrawn, now) }
}
