import { liveThroughDay } from '../../../tests/support/eventful-day.ts'
import { openSample } from '../stage.ts'

export default async function (app, language) {
  const { id } = await openSample(app, 'ward', language)
  const dispatches = await liveThroughDay(app, await app.solve(id, { seconds: 2 }))
  const page = await app.open(`/history?dispatch=${dispatches.at(-1).id}`)
  await page.locator('.timeline .trip').first().waitFor()
}
