// The virtual robots of vda-5050-lib, standing at a plan's docks. They speak VDA 5050 2.0.0.
import library from 'vda-5050-lib'
import { defaultSerialNumber } from '../../src/shared/hand-over/settings.ts'
import type { Plan } from '../../src/shared/model/front.ts'
import { floorOf, type Scenario } from '../../src/shared/model/scenario.ts'
import { Travel } from '../../src/shared/model/travel.ts'

const { AgvController, VirtualAgvAdapter } = library

export interface FleetOptions {
  url: string
  /** Without one, each robot stands at its pinned station, or else at the first. */
  plan?: Plan
  speedUp?: number
  /** Milliseconds between reports when nothing happens. */
  reportEvery?: number
  /** For the MQTT client: a user name and password, or TLS options. */
  transport?: object
  /** More action types to accept. */
  actions?: string[]
}

/** One action as a robot began it. */
export interface Deed {
  robot: string
  actionId: string
  actionType: string
  task?: string
  node?: string
  /** Where the robot believed itself to be. */
  mapId: string
  at: number
}

/** Metres a second, over all the lanes that stay on one floor. */
function speedOn({ locations, links }: NonNullable<Scenario['site']>): number {
  const places = new Map(locations.map((location) => [location.id, location]))
  let [metres, seconds] = [0, 0]
  for (const link of links) {
    const [from, to] = [places.get(link.from), places.get(link.to)]
    if (!from || !to || floorOf(from) !== floorOf(to)) continue
    metres += Math.hypot((from.x ?? 0) - (to.x ?? 0), (from.y ?? 0) - (to.y ?? 0))
    seconds += link.seconds
  }
  return metres / seconds || 1
}

/** The library's `pick` and `drop` take one pallet. Here they, and the modules' work, simply take their time. */
function adapterFor(actionTypes: string[], travel: Travel, record: (deed: Omit<Deed, 'robot'>) => void) {
  return class extends VirtualAgvAdapter {
    laneSeconds = Infinity

    get actionDefinitions() {
      const own = super.actionDefinitions
      const noop = own.find(({ actionType }) => actionType === 'noop')
      return [...actionTypes.map((actionType) => ({ ...noop, actionType })), ...own]
    }

    /** Each lane takes the time that the map gives it. */
    traverseEdge(context) {
      this.laneSeconds = travel.seconds(context.startNode.nodeId, context.endNode.nodeId) || Infinity
      super.traverseEdge(context)
    }

    getTargetSpeed(useMean, metres, most) {
      return metres / this.laneSeconds || super.getTargetSpeed(useMean, metres, most)
    }

    executeAction(context) {
      const { actionId, actionType, actionParameters = [] } = context.action
      const task = actionParameters.find(({ key }) => key === 'task')?.value
      record({
        actionId,
        actionType,
        task,
        node: context.node?.nodeId,
        mapId: this.vehicleState.position.mapId,
        at: performance.now(),
      })
      super.executeAction(context)
    }
  }
}

export async function startRobots(scenario: Scenario, options: FleetOptions) {
  const { url, plan, speedUp = 1, reportEvery = 1000, transport, actions = [] } = options
  const site = scenario.site ?? { locations: [], links: [] }
  const [speed, travel] = [speedOn(site), new Travel(site)]
  const deeds: Deed[] = []
  const actionTypes = [...scenario.modules.map(({ id }) => id), 'pick', 'drop', 'wait', ...actions]
  const robots = new Map(
    scenario.robots.map(({ id, station, battery }) => {
      const docked =
        plan?.robots.find((robot) => robot.id === id)?.station ?? station ?? scenario.stations[0].id
      const place = scenario.stations.find((station) => station.id === docked)?.location
      const dock = site.locations.find((location) => location.id === place) ?? { id: '' }
      const controller = new AgvController(
        { manufacturer: 'WardHive', serialNumber: defaultSerialNumber(id) },
        {
          interfaceName: 'uagv',
          vdaVersion: '2.0.0',
          transport: { brokerUrl: url, protocolVersion: '3.1.1', reconnectPeriod: 200, ...transport },
        },
        {
          agvAdapterType: adapterFor(actionTypes, travel, (deed) => deeds.push({ ...deed, robot: id })),
          publishStateInterval: reportEvery,
          publishVisualizationInterval: 0,
        },
        {
          initialPosition: {
            x: dock.x ?? 0,
            y: dock.y ?? 0,
            theta: 0,
            mapId: floorOf(dock) || 'map',
            lastNodeId: dock.id,
          },
          vehicleSpeed: speed,
          timeLapse: speedUp,
          tickRate: Math.min(100, Math.max(5, speedUp / 3)),
          // Their batteries drain by distance alone.
          batteryMaxReach: battery ? battery.runMinutes * 60 * speed : 1e6,
          fullBatteryChargeTime: (battery?.chargeMinutes ?? 120) / 60,
          initialBatteryCharge: battery ? (battery.startPercent ?? 80) : 100,
        },
      )
      return [id, controller]
    }),
  )
  await Promise.all([...robots.values()].map((robot) => robot.start()))
  const fault = {
    errorType: 'driveError',
    errorLevel: 'FATAL',
    errorDescription: 'A wheel is blocked',
    errorReferences: [],
  }
  /** The robot stops where it is, with a fatal error, or goes on again. */
  function setBroken(id: string, isBroken: boolean): void {
    const robot = robots.get(id)
    robot._agvAdapter[isBroken ? '_startPause' : '_stopPause']()
    robot.updateErrors(fault, isBroken ? 'add' : 'remove', true)
  }
  return {
    robots,
    deeds,
    breakDown: (id: string) => setBroken(id, true),
    repair: (id: string) => setBroken(id, false),
    stop: () => Promise.all([...robots.values()].map((robot) => robot.stop())),
  }
}
