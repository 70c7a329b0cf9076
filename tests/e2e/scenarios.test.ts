import { expect } from 'vitest'
import { answer, goTo, scenarioRow } from './pages/scenarios.ts'
import { journey } from './support/journey.ts'

const NAME = '<b>Ward {5}</b>'

journey('scenarios are made, copied, filed and archived, and the open one is remembered', {}, async (app) => {
  let page = await app.open()
  const press = (scenario, name) => scenarioRow(page, scenario).getByRole('button', { name }).click()
  await page.getByText('Welcome to WardHive').waitFor()
  expect(await app.axe()).toEqual([])

  await page.getByRole('button', { name: 'Sample ward' }).click()
  await page.getByRole('heading', { name: 'Plan', level: 1 }).waitFor()
  await goTo(page, 'Scenarios')
  await press('Sample ward', 'Rename')
  await answer(page, NAME)
  await press(NAME, 'Duplicate')
  await answer(page, 'Weekend')
  await scenarioRow(page, 'Weekend').getByText('24 tasks · 6 robots · 3 stations').waitFor()

  const file = await app.savedFile(() => press('Weekend', 'Save to a file'))
  expect(JSON.parse(file.bytes.toString())).toMatchObject({ format: 'wardhive-scenario', name: 'Weekend' })

  await press(NAME, 'Archive')
  await scenarioRow(page, 'Weekend').getByText('Open now').waitFor()
  await page.getByText('Archived (1)').click()
  await press(NAME, 'Restore')
  await page.getByRole('link', { name: NAME }).waitFor()

  const openFile = (content) =>
    app.pickFile(() => page.getByRole('button', { name: 'Open a file' }).click(), { name: 'a.json', content })
  await openFile('{ "format": ')
  await page.getByText('That could not be done').waitFor()
  expect(await app.axe()).toEqual([])
  await openFile(file.bytes.toString().replace('Weekend', 'From a file'))
  await page.getByRole('heading', { name: 'Plan', level: 1 }).waitFor()
  await goTo(page, 'Scenarios')
  await page.getByRole('link', { name: NAME }).click()
  await page.getByRole('heading', { name: 'Plan', level: 1 }).waitFor()

  await app.restart()
  page = await app.open('/scenarios')
  await scenarioRow(page, NAME).getByText('Open now').waitFor()
  expect(await page.getByRole('rowheader').count()).toBe(3)
})
