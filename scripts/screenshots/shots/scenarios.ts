import { openSample } from '../stage.ts'

export default async function (app, language) {
  for (const sample of ['ward', 'clinic', 'chained']) await openSample(app, sample, language)
  const page = await app.open('/scenarios')
  await page.locator('.cards button').first().waitFor()
}
