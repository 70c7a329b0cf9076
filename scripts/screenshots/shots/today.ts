import { dispatchBalanced, solveSample } from '../stage.ts'

export default async function (app, language) {
  const { date } = await dispatchBalanced(app, await solveSample(app, 'chained', language), language)
  await app.setTime(`${date}T11:42`)
  const page = await app.open('/today')
  await page.locator('.board').waitFor()
}
