// A day on virtual robots, during which the console and the broker are killed at random moments.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { startRobots } from '../../../scripts/virtual-fleet/robots.ts'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { Random } from '../../../src/shared/random.ts'
import { connect } from '../connection.ts'
import { at, dispatchLinked } from '../linked-ward.ts'
import { DATE } from '../scenarios.ts'

const HOOK = new URL('../../../scripts/run-from-source.ts', import.meta.url).href

/** The ward's clock runs `speedUp` times as fast from `from`. Throws if any work is done twice, or not at all. */
export async function dayOfKills(dataFolder, { scenario, plan, kills, from, speedUp, mostMsBetween }) {
  const random = new Random('link kills')
  const running = new Map()
  function start(name, ...given) {
    const env = { ...process.env, NODE_COMPILE_CACHE: join(dataFolder, 'compiled') }
    const child = fork(new URL(`${name}.ts`, import.meta.url), given.map(String), {
      execArgv: ['--import', HOOK],
      env,
    })
    running.set(name, child)
    return child
  }
  async function kill(name) {
    const ended = once(running.get(name), 'exit')
    assert.ok(running.get(name).kill('SIGKILL'), `the ${name} had ended by itself`)
    await ended
  }

  const [port] = await once(start('broker', 0), 'message')
  const url = `mqtt://127.0.0.1:${port}`
  const fleet = await startRobots(scenario, { url, plan, speedUp })
  try {
    const app = await connect({ dataFolder, now: () => at(from) - 60_000 })
    const { settings, key } = await dispatchLinked(app, url, { scenario, plan })
    await app.send('link-configure', { settings })
    await app.close()

    const startedAt = Date.now()
    let states = []
    async function startConsole() {
      const child = start('console', dataFolder, key.scenarioId, DATE, at(from), startedAt, speedUp)
      await once(
        child.on('message', (heard) => (states = heard)),
        'message',
      )
    }
    await startConsole()
    const tally = { console: 0, broker: 0, duringTrips: 0 }
    for (let round = 0; round < kills; round++) {
      await setTimeout(random.next() * mostMsBetween)
      const victim = round % 2 ? 'broker' : 'console'
      tally[victim]++
      if (states.some((state) => state === 'sent' || state === 'running')) tally.duringTrips++
      await kill(victim)
      await (victim === 'console' ? startConsole() : once(start('broker', port), 'message'))
    }
    while (states.some((state) => ['waiting', 'overdue', 'sent', 'running'].includes(state)))
      await setTimeout(50)

    const trips = plan.robots.flatMap(({ trips }) => trips)
    assert.deepEqual(
      states,
      trips.map(() => 'done'),
    )
    const done = fleet.deeds.filter(({ task }) => task).map(({ task, node }) => `${task} at ${node}`)
    const asked = dayOf({ scenario, date: DATE }).jobs.flatMap(({ id, task }) =>
      task.stops.map((stop) => `${id} at ${stop}`),
    )
    assert.deepEqual(done.sort(), asked.sort())
    return { ...tally, trips: trips.length, stops: done.length }
  } finally {
    await fleet.stop()
    for (const child of running.values()) child.kill('SIGKILL')
  }
}
