// A VDA 5050 robot that does only what a test tells it to, in any version. It stands at the linked ward's dock.
import { linkedApplication, testBroker, until } from './link.ts'
import { dispatchLinked, wardClock } from './linked-ward.ts'

function stateIn(version, { position, charge, charging, stop, ...common }) {
  const pose = { ...position, theta: 0 }
  return version === '3.0.0'
    ? {
        ...common,
        instantActionStates: [],
        mobileRobotPosition: { ...pose, localized: true },
        powerSupply: { stateOfCharge: charge, charging },
        safetyState: { activeEmergencyStop: stop, fieldViolation: false },
      }
    : {
        ...common,
        agvPosition: { ...pose, positionInitialized: true },
        batteryState: { batteryCharge: charge, charging },
        safetyState: { eStop: stop, fieldViolation: false },
      }
}

export function scriptedRobot(broker, serialNumber, version) {
  const topic = `${version === '3.0.0' ? 'vda5050/v3' : 'uagv/v2'}/WardHive/${serialNumber}`
  let headerId = 0
  const reports = []
  let state = {
    orderId: '',
    orderUpdateId: 0,
    lastNodeId: 'hall',
    lastNodeSequenceId: 0,
    nodeStates: [],
    edgeStates: [],
    actionStates: [],
    errors: [],
    driving: false,
    operatingMode: 'AUTOMATIC',
    position: { x: 0, y: 0, mapId: 'G' },
    charge: 100,
    charging: false,
    stop: 'NONE',
  }
  const header = () => ({
    headerId: headerId++,
    timestamp: new Date().toISOString(),
    version,
    manufacturer: 'WardHive',
    serialNumber,
  })
  const message = (changes = {}) => ({ ...header(), ...stateIn(version, { ...state, ...changes }) })
  async function report(changes = {}) {
    state = { ...state, ...changes }
    const sent = message()
    reports.push(sent)
    await broker.say(`${topic}/state`, sent)
    return sent
  }
  /** Reports that it has come as far as the node with this sequence id, and done all up to there. */
  function reach({ orderId, orderUpdateId, nodes }, sequenceId, changes = {}) {
    const { nodeId, nodePosition } = nodes.find((node) => node.sequenceId === sequenceId)
    const actionStates = nodes.flatMap((node) =>
      node.actions.map(({ actionId, actionType }) => ({
        actionId,
        actionType,
        actionStatus: node.sequenceId <= sequenceId ? 'FINISHED' : 'WAITING',
      })),
    )
    const nodeStates = nodes
      .filter((node) => node.sequenceId > sequenceId)
      .map(({ nodeId, sequenceId, released }) => ({ nodeId, sequenceId, released }))
    return report({
      orderId,
      orderUpdateId,
      lastNodeId: nodeId,
      lastNodeSequenceId: sequenceId,
      position: nodePosition,
      nodeStates,
      actionStates,
      ...changes,
    })
  }
  return {
    topic,
    message,
    report,
    reports,
    reach,
    connection: (connectionState) =>
      broker.say(`${topic}/connection`, { ...header(), connectionState }, true),
    orders: () => broker.orders().filter((order) => order.serialNumber === serialNumber),
  }
}

/** The linked ward with a scripted Alder and Birch, which have each reported once. */
export async function scriptedDay({ version = '3.0.0', time = '07:59', first = {}, ...given } = {}) {
  const clock = wardClock(time)
  const broker = await testBroker()
  const app = await linkedApplication(clock)
  const day = await dispatchLinked(app, broker.url, { names: { vdaVersion: version }, ...given })
  await app.send('link-configure', { settings: day.settings })
  await until(app.state).toMatchObject({ connection: 'connected' })
  const [alder, birch] = ['A', 'B'].map((serial) => scriptedRobot(broker, serial, version))
  await Promise.all([alder.report(first), birch.report()])
  await until(async () => (await app.state()).robots.length).toBe(2)
  return { ...day, clock, broker, app, alder, birch }
}
