import { PlanPage } from '../../../tests/e2e/pages/plan.ts'
import { solveSample } from '../stage.ts'

export default async function (app, language) {
  await solveSample(app, 'chained', language)
  const plan = new PlanPage(await app.open('/plan'))
  // Lunch for a ward, on a trip that carries several loads.
  await plan.trip('T06').click({ force: true })
  await app.page.locator('.why-not li').first().waitFor()
}
