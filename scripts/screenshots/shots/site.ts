export default async function (app) {
  await app.seed('clinic')
  const page = await app.open('/site')
  await page.getByRole('tab').last().click()
  await page.locator('.el-tab-pane:visible .el-select').click()
  await page.keyboard.type('Specimens')
  await page.getByRole('option', { name: 'Specimens' }).click()
  await page.getByRole('application').click({ position: { x: 5, y: 5 } })
}
