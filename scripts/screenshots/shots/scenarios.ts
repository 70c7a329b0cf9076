export default async function (app) {
  for (const sample of ['ward', 'hospital', 'clinic']) await app.seed(sample)
  const page = await app.open('/scenarios')
  await page.locator('.cards button').first().waitFor()
}
