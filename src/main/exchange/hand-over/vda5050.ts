// VDA 5050 orders: one a trip, through every vertex on the way and back to the dock.
import { byId, required } from '../../../shared/collections.ts'
import {
  defaultSerialNumber,
  machineId,
  type HandOverSettings,
  type VdaVersion,
} from '../../../shared/hand-over/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { floorOf, type Location, type Scenario } from '../../../shared/model/scenario.ts'
import { refuse } from '../../../shared/problem.ts'
import type { Mission, Missions } from './missions.ts'

const DIALECTS = {
  '3.0.0': { prefix: 'vda5050/v3', actionText: 'actionDescriptor', fraction: '.000Z' },
  '2.1.0': { prefix: 'uagv/v2', actionText: 'actionDescription', fraction: '.00Z' },
} satisfies Record<VdaVersion, object>

const DEFAULT_MAP = 'map'

function serialNumbersOf({ robots }: Scenario, settings: HandOverSettings): (robot: string) => string {
  const given = new Map(settings.serialNumbers)
  const serialOf = (id: string) => given.get(id) ?? defaultSerialNumber(id)
  for (const [serial, sharing] of Map.groupBy(robots, ({ id }) => serialOf(id))) {
    if (sharing.length > 1)
      refuse(message('export.serialTwice', { serial, robots: sharing.map(({ id }) => id).join(', ') }))
  }
  return serialOf
}

/** Each location on the way, with the stops that are served there. */
function visitsOf({ day, dock, stops }: Mission): { id: string; served: number[] }[] {
  const visits = [{ id: dock, served: [] as number[] }]
  required(day.travel.roundTrip(dock, stops)).forEach((leg, at) => {
    for (const id of leg.slice(1)) visits.push({ id, served: [] })
    if (at < stops.length) visits[visits.length - 1].served.push(at)
  })
  return visits
}

const positionOf = (location: Location) =>
  location.x === undefined || location.y === undefined
    ? undefined
    : { x: location.x, y: location.y, mapId: floorOf(location) || DEFAULT_MAP }

/** A lift ride has no length. */
function lengthOf(from: Location, to: Location): number | undefined {
  const [a, b] = [positionOf(from), positionOf(to)]
  return a && b && a.mapId === b.mapId
    ? Math.round(Math.hypot(a.x - b.x, a.y - b.y) * 1000) / 1000
    : undefined
}

function routeOf(mission: Mission, locations: Map<string, Location>, version: VdaVersion) {
  const { id: orderId, action, durations, trip } = mission
  const visits = visitsOf(mission).map(({ id, served }) => ({
    location: required(locations.get(id)),
    served,
  }))
  const nodes = visits.map(({ location, served }, at) => ({
    nodeId: location.id,
    sequenceId: 2 * at,
    released: true,
    nodePosition: positionOf(location),
    actions: served.map((stop) => ({
      actionId: `${orderId}-${stop + 1}`,
      actionType: action,
      blockingType: 'HARD',
      [DIALECTS[version].actionText]: trip.job.label,
      actionParameters: [
        { key: 'duration', value: durations[stop] / 1000 },
        { key: 'task', value: trip.job.id },
      ],
    })),
  }))
  const edges = visits.slice(1).map(({ location: to }, at) => {
    const from = visits[at].location
    return {
      edgeId: `${machineId(from.id)}--${machineId(to.id)}`,
      sequenceId: 2 * at + 1,
      released: true,
      ...(version === '2.1.0' && { startNodeId: from.id, endNodeId: to.id }),
      length: lengthOf(from, to),
      actions: [],
    }
  })
  return { nodes, edges }
}

/** An order has no start time, so each comes with the instant at which to send it: when the robot is to leave. */
export function vdaOrders(
  { missions, withdrawn }: Missions,
  scenario: Scenario,
  settings: HandOverSettings,
): object[] {
  const { manufacturer, vdaVersion: version } = settings
  const { prefix, fraction } = DIALECTS[version]
  const serialOf = serialNumbersOf(scenario, settings)
  const locations = byId(scenario.site?.locations ?? [])
  const address = ({ leaves, robot }: Mission) => ({
    sendAt: new Date(leaves).toISOString(),
    topic: `${prefix}/${manufacturer}/${serialOf(robot.id)}/order`,
  })
  const sent = new Map<string, number>()
  const orders = missions.map((mission) => {
    const { sendAt, topic } = address(mission)
    const headerId = sent.get(topic) ?? 0
    sent.set(topic, headerId + 1)
    const header = {
      headerId,
      timestamp: sendAt.replace('.000Z', fraction),
      version,
      manufacturer,
      serialNumber: serialOf(mission.robot.id),
    }
    return {
      sendAt,
      topic,
      order: { ...header, orderId: mission.id, orderUpdateId: 0, ...routeOf(mission, locations, version) },
    }
  })
  // No `cancelOrder`: it would stop whatever the robot is doing, and a withdrawn order is mostly still being held.
  return [...withdrawn.map((mission) => ({ ...address(mission), withdraw: mission.id })), ...orders]
}
