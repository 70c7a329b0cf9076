import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { startBroker } from '../../virtual-fleet/broker.ts'
import { startRobots } from '../../virtual-fleet/robots.ts'
import { dispatchBalanced, openSample } from '../stage.ts'

const CLINIC = new URL('../../../resources/samples/clinic.json', import.meta.url)

export async function startBeside() {
  const broker = await startBroker()
  let fleet
  return {
    options: { brokerPort: broker.port },
    url: broker.url,
    start: async (scenario, plan) =>
      (fleet = await startRobots(scenario, { url: broker.url, plan, speedUp: 6 })),
    async stop() {
      await fleet?.stop()
      await broker.close()
    },
  }
}

export default async function (app, language, beside) {
  const { id: scenarioId } = await openSample(app, 'clinic', language)
  const dispatch = await dispatchBalanced(app, await app.solve(scenarioId, { seconds: 3 }), language)
  const { date, plan, operator } = dispatch
  const fleet = await beside.start(JSON.parse(readFileSync(CLINIC, 'utf8')), plan)

  // The day is joined as a trip leaves, with all before it done.
  const day = dayOf(dispatch)
  const trips = evaluate(day, plan).robots.flatMap(({ trips }) => trips)
  const now = Math.min(
    ...trips.map(({ leaves }) => leaves).filter((leaves) => leaves >= day.clock.minute('10:00')),
  )
  await app.setTime(`${date}T${day.clock.time(now)}`)
  const tasks = trips.flatMap(({ leaves, jobs }) => (leaves < now ? jobs.map(({ id }) => id) : []))
  await app.send('trips-mark-all', { dispatchId: dispatch.id, tasks, status: 'done', operator })

  await app.send('sections-set', { section: 'handOver', scenarioId, value: { vdaVersion: '2.0.0' } })
  const { settings } = await app.send('link-set-up')
  await app.send('link-configure', {
    settings: { ...settings, mode: 'send', scenarioId, address: beside.url },
  })
  const page = await app.open('/today')
  await page.getByText({ en: 'Live map', zh: '实时地图' }[language]).click()
  await setTimeout(3000)
  fleet.breakDown(plan.robots[1].id)
  await page.locator('.sensed.bad').waitFor()
}
