import { expect } from 'vitest'
import { taskStarts } from '../../src/shared/model/planned-trips.ts'
import { namedOptions } from '../../src/shared/planning/options.ts'
import { externalPath, lacking } from '../support/external.ts'
import { DATE } from '../support/scenarios.ts'
import { PlanPage } from './pages/plan.ts'
import { keyboard, mouse } from './support/hands.ts'
import { journey } from './support/journey.ts'

const button = (within, name) => within.getByRole('button', { name })

async function storedDay(app) {
  const [{ id: scenarioId }] = await app.send('scenarios-list')
  const key = { scenarioId, date: DATE }
  return { run: await app.send('runs-latest', key), dispatch: await app.send('dispatches-current', key) }
}

async function optimiseAndDispatch(page, { press, type }) {
  const plan = new PlanPage(page)
  await press(button(page, /^Advanced/))
  await type(plan.dialog.getByLabel('Effort limit', { exact: true }), '1500')
  await press(button(plan.dialog, 'Done'))
  await plan.dialog.waitFor({ state: 'hidden' })
  await press(button(page, /^Optimise$/))
  await plan.timeline.waitFor()

  await press(plan.option('mostPrepared'))
  await press(button(page, /^Dispatch/))
  await type(plan.dialog.getByLabel('Your name'), 'Night desk')
  await press(plan.dialog.locator('[type=submit]'))
  await plan.summary.locator('.sent').waitFor()
}

async function findInHistory(page, { press }) {
  await press(page.getByRole('link', { name: 'History', exact: true }))
  await press(page.getByRole('row', { name: 'Night desk' }).getByRole('link'))
  await page.locator('[data-task]').first().waitFor()
}

for (const [name, hands, sample] of [
  ['with a mouse', mouse, /Sample hospital/],
  ['by keyboard alone', keyboard, /Sample ward/],
]) {
  journey(`from a first start to a dispatch that is in History after a restart, ${name}`, {}, async (app) => {
    await hands.press(button(await app.open(), sample))
    await optimiseAndDispatch(app.page, hands)

    await app.restart()
    await findInHistory(await app.open(), hands)
    const { run, dispatch } = await storedDay(app)
    expect(run.front.plans.length).toBeGreaterThan(1)
    expect(dispatch.plan.robots).toEqual(namedOptions(run.front.plans).at(-1).plan.robots)
    const { id, trips } = dispatch.plan.robots.find((robot) => robot.trips.length > 0)
    const drawn = app.page.locator(`[data-robot="${id}"] [data-task]`)
    expect(await drawn.evaluateAll((bars) => bars.map((bar) => bar.dataset.task))).toEqual(
      taskStarts(trips).map(({ task }) => task),
    )
  })
}

journey(
  'a scenario file on a real map goes through the console to a dispatch',
  { skip: lacking('benchmarks/clinic-a.json') },
  async (app) => {
    const page = await app.open()
    await app.pickFile(() => button(page, 'Open a file').click(), externalPath('benchmarks/clinic-a.json'))
    await optimiseAndDispatch(page, mouse)
    const { run, dispatch } = await storedDay(app)
    expect(run.front.plans.length).toBeGreaterThan(1)
    expect(dispatch).toMatchObject({ runId: run.id, leftOut: 0, operator: 'Night desk' })
  },
)
