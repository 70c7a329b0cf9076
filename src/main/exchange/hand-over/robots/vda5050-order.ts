// One mission as one VDA 5050 order.
import { machineId, type HandOverSettings, type VdaVersion } from '../../../../shared/hand-over/settings.ts'
import { taskIdOf } from '../../../../shared/model/jobs.ts'
import { actionOf, particularsOf, type Mission, type MissionStep } from './missions.ts'
import { distance, headingAt, reachFrom, routeOf, type Position, type RouteNode } from './route.ts'

const VERSION_2 = {
  topic: 'uagv/v2',
  fraction: '.00Z',
  actionText: 'actionDescription',
  setPosition: 'initPosition',
  speedLimit: 'maxSpeed',
  edgesNameNodes: true,
  takesOrdersWhileCharging: false,
}

/** All that differs between the versions. */
export const DIALECTS = {
  '3.0.0': {
    topic: 'vda5050/v3',
    fraction: '.000Z',
    actionText: 'actionDescriptor',
    setPosition: 'initializePosition',
    speedLimit: 'maximumSpeed',
    edgesNameNodes: false,
    takesOrdersWhileCharging: true,
    within: (radius: number) => ({ allowedDeviationXY: { a: radius, b: radius, theta: 0 } }),
  },
  '2.1.0': { ...VERSION_2, within: (radius: number) => ({ allowedDeviationXY: radius }) },
  '2.0.0': { ...VERSION_2, within: (radius: number) => ({ allowedDeviationXy: radius }) },
} satisfies Record<VdaVersion, object>

export const DEFAULT_MAP = 'map'
/** Metres by which a stopped robot may stand beside its lane. */
const OFF_LANE = 1

const nodePosition = ({ x, y, floor }: Position) => ({ x, y, mapId: floor || DEFAULT_MAP })

export const action = (
  actionId: string,
  actionType: string,
  parameters: Record<string, string | number>,
) => ({
  actionId,
  actionType,
  blockingType: 'HARD',
  actionParameters: Object.entries(parameters).map(([key, value]) => ({ key, value })),
})

/** For the `instantActions` topic, without the header. Robots of 2.0.0 differ in what they call the list. */
export function instantAction(actionId: string, actionType: string, version: VdaVersion) {
  const actions = [{ ...action(actionId, actionType, {}), blockingType: 'NONE' }]
  return { actions, ...(version === '2.0.0' && { instantActions: actions }) }
}

const leavesCharger = ({ robot, from }: Mission): boolean => robot.battery !== undefined && !from

/** What must reach the robot before the order does: in 2.x, one that is charging takes no order. */
export const beforeOrder = (mission: Mission, version: VdaVersion) =>
  leavesCharger(mission) && !DIALECTS[version].takesOrdersWhileCharging
    ? instantAction(`${mission.id}-stopCharging`, 'stopCharging', version)
    : undefined

const stepAction = ({ id }: Mission, step: MissionStep, settings: HandOverSettings) => ({
  ...action(`${id}-${step.id}`, actionOf(step, settings), {
    duration: step.seconds,
    task: taskIdOf(step.job),
    ...particularsOf(step),
  }),
  [DIALECTS[settings.vdaVersion].actionText]: step.job.label,
})

/** A node on another map does not change a robot's floor. It has to be told. */
function floorChange({ id }: Mission, route: RouteNode[], at: number, version: VdaVersion) {
  const [before, { id: lastNodeId, position }] = [route[at - 1]?.position, route[at]]
  if (!before || !position || before.floor === position.floor) return []
  const pose = { ...nodePosition(position), theta: headingAt(route, at), lastNodeId }
  return [action(`${id}-lift${2 * at}`, DIALECTS[version].setPosition, pose)]
}

/**
 * A robot refuses an order that does not begin where it stands. The standard has two ways to begin between nodes:
 * a temporary node at its position, or the last node that it passed with a tolerance that takes it in.
 */
function startOf(mission: Mission, { position }: RouteNode): { temporary: RouteNode[]; radius?: number } {
  const { id, from } = mission
  if (!from || !position) return { temporary: [] }
  return from.position
    ? { temporary: [{ id: `${id}-start`, position: { ...position, ...from.position }, steps: [] }] }
    : { temporary: [], radius: reachFrom(mission, from.place) + OFF_LANE }
}

/** Without the header, which depends on when it is sent. */
export function vdaOrder(mission: Mission, settings: HandOverSettings) {
  const dialect = DIALECTS[settings.vdaVersion]
  const planned = routeOf(mission)
  const { temporary, radius } = startOf(mission, planned[0])
  const route = [...temporary, ...planned]
  const charger = (type: string, isDue: boolean) => (isDue ? [action(`${mission.id}-${type}`, type, {})] : [])
  const nodes = route.map(({ id, position, steps }, at) => ({
    nodeId: id,
    sequenceId: 2 * at,
    released: true,
    nodePosition: position && {
      ...nodePosition(position),
      ...(at === 0 && radius && dialect.within(radius)),
    },
    actions: [
      ...charger('stopCharging', at === 0 && leavesCharger(mission) && dialect.takesOrdersWhileCharging),
      ...floorChange(mission, route, at, settings.vdaVersion),
      ...steps.map((step) => stepAction(mission, step, settings)),
      ...charger('startCharging', at === route.length - 1 && mission.robot.battery !== undefined),
    ],
  }))
  const edges = route.slice(1).map((to, at) => {
    const from = route[at]
    return {
      edgeId: `${machineId(from.id)}--${machineId(to.id)}`,
      sequenceId: 2 * at + 1,
      released: true,
      ...(dialect.edgesNameNodes && { startNodeId: from.id, endNodeId: to.id }),
      length: distance(from.position, to.position),
      [dialect.speedLimit]: to.speedLimit,
      actions: [],
    }
  })
  return { orderId: mission.id, orderUpdateId: 0, nodes, edges }
}
