import { PlanPage } from '../../../tests/e2e/pages/plan.ts'

export default async function (app) {
  const { id } = await app.seed('clinic')
  await app.solve(id, { seconds: 3 })
  const plan = new PlanPage(await app.open('/plan'))
  await plan.timeline.locator('.trip').nth(2).click()
  await app.page.locator('.why-not li').first().waitFor()
}
