// A broker and 120 simple VDA 5050 robots, in a process of their own. Each passes one node with every report.
// A robot's charge counts its reports, so that the time at which a reading was sent can be looked up.
import { startBroker } from '../../scripts/virtual-fleet/broker.ts'
import { ROBOTS } from './ward.ts'

const reportEvery = Number(process.argv[2])
const { aedes, url } = await startBroker()
const sentAt = new Map<string, number>()
let reports = 0

ROBOTS.forEach((serialNumber, index) => {
  const topic = `uagv/v2/WardHive/${serialNumber}`
  const state = {
    headerId: 0,
    orderId: '',
    orderUpdateId: 0,
    lastNodeId: 'hall',
    nodeStates: [],
    actionStates: [],
  }
  let position = { x: 0, y: 0, mapId: 'G' }
  function take({ payload }, done) {
    const { orderId, orderUpdateId, nodes } = JSON.parse(payload)
    const base = state.nodeStates.filter(({ released }) => released)
    const isUpdate = orderId === state.orderId
    const nodeStates = isUpdate ? [...base, ...nodes.slice(1)] : nodes
    Object.assign(state, { orderId, orderUpdateId, nodeStates }, isUpdate || { actionStates: [] })
    setImmediate(done)
  }
  function report() {
    if (state.nodeStates[0]?.released) {
      const { nodeId, nodePosition, actions } = state.nodeStates.shift()
      ;[state.lastNodeId, position] = [nodeId, nodePosition]
      state.actionStates.push(...actions.map(({ actionId }) => ({ actionId, actionStatus: 'FINISHED' })))
    }
    const batteryCharge = 30 + (++state.headerId % 70)
    const payload = JSON.stringify({
      ...state,
      timestamp: new Date().toISOString(),
      serialNumber,
      operatingMode: 'AUTOMATIC',
      errors: [],
      agvPosition: position,
      batteryState: { batteryCharge, charging: false },
    })
    sentAt.set(`${serialNumber} ${batteryCharge}`, Date.now())
    reports++
    aedes.publish({ topic: `${topic}/state`, payload, qos: 0 }, () => undefined)
  }
  aedes.subscribe(`${topic}/order`, take, () => undefined)
  setTimeout(() => setInterval(report, reportEvery), (index * reportEvery) / ROBOTS.length)
})

process.on('message', () => process.send({ reports, sentAt: [...sentAt] }))
process.on('disconnect', () => process.exit())
process.send(url)
