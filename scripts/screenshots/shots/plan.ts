import { setTimeout } from 'node:timers/promises'
import { PlanPage } from '../../../tests/e2e/pages/plan.ts'

export default async function (app) {
  const { id } = await app.seed('clinic')
  const run = await app.solve(id, { effort: 20_000 })
  while ((await app.send('bounds-prove', { id: run.id })).proving) await setTimeout(250)
  const plan = new PlanPage(await app.open('/plan'))
  await plan.timeline.locator('.trip').nth(2).click()
  await app.page.locator('.why-not li').first().waitFor()
}
