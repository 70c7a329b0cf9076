import { openSample } from '../stage.ts'

export default async function (app, language) {
  const { draft } = await openSample(app, 'chained', language)
  const { name } = draft.tasks.find(({ id }) => id === 'T04')
  const page = await app.open('/site')
  await page.getByRole('tab').last().click()
  await page.locator('.el-tab-pane:visible .el-select').click()
  await page.keyboard.type(name)
  await page.getByRole('option', { name }).click()
  await page.getByRole('application').click({ position: { x: 5, y: 5 } })
}
