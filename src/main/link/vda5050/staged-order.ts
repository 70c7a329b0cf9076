// An order that is released in stages, so that no work starts before its window opens. The robot drives to the
// place and stands at the end of its base. The work is on a second node at the same place, in the horizon, which is
// the standard's way to release actions where a robot already stands.
import { machineId } from '../../../shared/hand-over/settings.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import { action, DIALECTS, vdaOrder } from '../../exchange/hand-over/robots/vda5050-order.ts'
import type { FleetAccess } from '../fleet.ts'
import { heldSteps, type Order } from '../orders.ts'
import type { State } from './state.ts'

type Whole = ReturnType<typeof vdaOrder>
type Node = Whole['nodes'][number]

export interface StagedOrder extends Pick<Whole, 'orderId' | 'nodes' | 'edges'> {
  /** The nodes at which a base may end, each until the work after it opens. */
  holds: { node: number; opens: Instant }[]
}

/** The link stops a robot's charging itself, and only if it is charging. */
function actionsAt({ orderId, nodes }: Whole, at: number, { settings }: FleetAccess): Node['actions'] {
  const [here, next] = [nodes[at], nodes.at(at + 1)].map((node) => node?.nodePosition?.mapId)
  const unwanted = [`${orderId}-stopCharging`, !settings.setsFloor && `${orderId}-lift${2 * at}`]
  const actions = nodes[at].actions.filter(({ actionId }) => !unwanted.includes(actionId))
  if (!settings.liftAction || here === undefined || next === undefined || here === next) return actions
  const parameters = { lift: nodes[at].nodeId, fromMapId: here, toMapId: next }
  return [...actions, action(`${orderId}-callLift${2 * at}`, settings.liftAction, parameters)]
}

export function stage(order: Order, sentAt: Instant, access: FleetAccess): StagedOrder {
  const whole = vdaOrder(order, access.names)
  const held = new Map(
    heldSteps(order, sentAt).map(({ id, planned }) => [`${order.id}-${id}`, planned.opens]),
  )
  const { nodes, edges, holds }: Omit<StagedOrder, 'orderId'> = { nodes: [], edges: [], holds: [] }
  function stay(node: Node): void {
    const { nodeId } = node
    const ends = DIALECTS[access.names.vdaVersion].edgesNameNodes && {
      startNodeId: nodeId,
      endNodeId: nodeId,
    }
    const edgeId = `${machineId(nodeId)}--${machineId(nodeId)}`
    edges.push({ edgeId, sequenceId: 0, released: true, ...ends, length: 0, actions: [] })
    nodes.push({ ...node, actions: [] })
  }
  whole.nodes.forEach((node, at) => {
    if (at > 0) edges.push(whole.edges[at - 1])
    nodes.push({ ...node, actions: [] })
    for (const action of actionsAt(whole, at, access)) {
      const opens = held.get(action.actionId)
      if (opens !== undefined) {
        // An update repeats the base's last node, and robots differ on whether its actions then run again.
        if (nodes[nodes.length - 1].actions.length > 0) stay(node)
        holds.push({ node: nodes.length - 1, opens })
        stay(node)
      }
      nodes[nodes.length - 1].actions.push(action)
    }
  })
  return { orderId: order.id, nodes, edges, holds }
}

const baseEnd = ({ nodes, holds }: StagedOrder, now: Instant): number =>
  holds.find(({ opens }) => opens > now)?.node ?? nodes.length - 1

function messageFrom(staged: StagedOrder, first: number, firstSequenceId: number, now: Instant) {
  const released = baseEnd(staged, now) - first
  return {
    nodes: staged.nodes
      .slice(first)
      .map((node, at) => ({ ...node, sequenceId: firstSequenceId + 2 * at, released: at <= released })),
    edges: staged.edges
      .slice(first)
      .map((edge, at) => ({ ...edge, sequenceId: firstSequenceId + 2 * at + 1, released: at < released })),
  }
}

export const firstMessage = (staged: StagedOrder, now: Instant) => ({
  orderId: staged.orderId,
  orderUpdateId: 0,
  ...messageFrom(staged, 0, 0, now),
})

/** Where the base ends is read from the robot's own horizon, so no memory of earlier updates is needed. */
export function nextUpdate(staged: StagedOrder, { nodeStates, orderUpdateId }: State, now: Instant) {
  const horizon = nodeStates.filter(({ released }) => !released)
  const first = staged.nodes.length - horizon.length - 1
  if (horizon.length === 0 || first < 0 || baseEnd(staged, now) <= first) return undefined
  const sequenceId = Math.min(...horizon.map((node) => node.sequenceId)) - 2
  return {
    orderId: staged.orderId,
    orderUpdateId: orderUpdateId + 1,
    ...messageFrom(staged, first, sequenceId, now),
  }
}
