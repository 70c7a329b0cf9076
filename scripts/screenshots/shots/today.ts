import { kneeIndex } from '../../../src/shared/planning/options.ts'

export default async function (app, language) {
  const { id: scenarioId } = await app.seed('clinic')
  const { date, front } = await app.solve(scenarioId, { seconds: 3 })
  const plan = front.plans[kneeIndex(front.plans)]
  const operator = { en: 'Night desk', zh: '夜班值班台' }[language]
  await app.send('dispatches-create', { scenarioId, date, kind: 'plan', plan, operator })
  await app.setTime(`${date}T10:12`)
  const page = await app.open('/today')
  await page.locator('.board').waitFor()
}
