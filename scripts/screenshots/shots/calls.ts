import { openSample } from '../stage.ts'

export default async function (app, language) {
  await openSample(app, 'chained', language)
  const page = await app.open('/plan')
  await page.getByRole('button', { name: { en: 'Calls…', zh: '呼叫…' }[language] }).click()
  await page.getByRole('dialog').getByRole('table').waitFor()
}
