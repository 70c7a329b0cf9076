// The real services linked to a broker and virtual robots, all on loopback and all ended with the test.
import { expect, onTestFinished } from 'vitest'
import { startBroker } from '../../scripts/virtual-fleet/broker.ts'
import { startRobots } from '../../scripts/virtual-fleet/robots.ts'
import { temporaryFolder } from './application.ts'
import { connect } from './connection.ts'
import { dispatchLinked, linkedPlan, linkedWard, wardClock } from './linked-ward.ts'

export const until = (read) => expect.poll(read, { interval: 15, timeout: 30_000 })

/** A broker that notes all that is sent to robots. `say` publishes as a robot, or another sender, would. */
export async function testBroker(options = {}) {
  const broker = await startBroker(options)
  const sent = []
  broker.aedes.on('publish', ({ topic, payload }, client) => {
    if (client && /\/(order|instantActions)$/.test(topic)) sent.push({ topic, ...JSON.parse(payload) })
  })
  onTestFinished(broker.close)
  const say = (topic, content, retain = false) =>
    new Promise((resolve) => {
      const payload = typeof content === 'string' ? content : JSON.stringify(content)
      broker.aedes.publish({ cmd: 'publish', topic, payload, qos: 0, retain, dup: false }, resolve)
    })
  const orders = () => sent.filter(({ orderId }) => orderId)
  const actions = () => sent.flatMap(({ actions = [] }) => actions.map(({ actionType }) => actionType))
  return { ...broker, sent, say, orders, actions }
}

export async function testRobots(scenario, options) {
  const fleet = await startRobots(scenario, options)
  onTestFinished(fleet.stop)
  /** The tasks' actions, in the order in which robots began them. */
  const work = () =>
    fleet.deeds
      .filter(({ task }) => task)
      .map(({ robot, actionType, task }) => `${robot} ${actionType} ${task}`)
  return { ...fleet, work }
}

export async function linkedApplication(clock, dataFolder = temporaryFolder()) {
  const logged = []
  const app = await connect({ dataFolder, now: clock.now, log: (_level, text) => logged.push(text) })
  onTestFinished(app.close)
  const state = () => app.send('link-state')
  return {
    ...app,
    dataFolder,
    logged,
    state,
    alerts: async () => (await state()).alerts,
    sensed: async (id) => (await state()).robots.find(({ robot }) => robot === id),
    /** By each trip's first task. */
    trips: async (key) =>
      Object.fromEntries(
        (await app.send('link-trips', key)).map(({ tasks, state }) => [tasks[0] ?? 'home', state]),
      ),
  }
}

/** The linked ward, dispatched and linked, with its clock standing at `time` and its robots heard. */
export async function linkedDay({
  time = '07:59',
  speedUp = 1500,
  scenario = linkedWard(),
  plan = linkedPlan(),
  ...given
} = {}) {
  const clock = wardClock(time)
  const broker = await testBroker()
  const fleet = await testRobots(scenario, {
    url: broker.url,
    plan,
    speedUp,
    reportEvery: 200,
    actions: ['callLift'],
  })
  const app = await linkedApplication(clock)
  const day = await dispatchLinked(app, broker.url, { scenario, plan, ...given })
  await app.send('link-configure', { settings: day.settings })
  await until(async () => (await app.state()).robots.length).toBe(scenario.robots.length)
  return { ...day, clock, broker, fleet, app }
}
