import { expect } from 'vitest'
import { answer } from './pages/scenarios.ts'
import { journey } from './support/journey.ts'

const marker = (page, id) => page.locator(`[data-location="${id}"] .body`)
const storedDraft = (app, id) =>
  expect.poll(async () => (await app.send('scenarios-get', { id })).draft, { timeout: 10_000 })

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2]
}

async function type(page, label, text) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text)
  await page.keyboard.press('Enter')
}

journey('a two-floor map is drawn by hand', {}, async (app) => {
  const { id } = await app.send('scenarios-create', { name: 'Annexe' })
  const page = await app.open('/site')
  const map = page.getByRole('application')
  const clickOn = async (location) => page.mouse.click(...(await middleOf(marker(page, location))))

  await page.getByRole('button', { name: 'Draw it by hand' }).click()
  await map.click({ position: { x: 200, y: 200 } })
  await type(page, 'Name', '<b>Dock</b>')
  await page.getByRole('button', { name: 'New station here' }).click()
  await map.click({ position: { x: 500, y: 200 } })
  await page.getByText('No robot can get here').waitFor()

  await page.getByRole('button', { name: 'Edit floors' }).click()
  await page.getByRole('menuitem', { name: 'Add a floor' }).click()
  await answer(page, '2')
  await map.press('Enter')

  await page.getByText('Link', { exact: true }).click()
  await clickOn('P3')
  await page.getByRole('button', { name: 'Floor 1' }).click()
  await clickOn('P2')
  await clickOn('P1')
  await type(page, 'Seconds to P2', '45')
  await map.getByText('<b>Dock</b>').waitFor()
  expect(await app.axe()).toEqual([])

  await storedDraft(app, id).toMatchObject({
    stations: [{ id: 'S1', location: 'P1' }],
    site: {
      locations: [{ name: '<b>Dock</b>' }, { floor: '1' }, { floor: '2' }],
      links: [
        { from: 'P3', to: 'P2', seconds: 70 },
        { from: 'P2', to: 'P1', seconds: 45 },
      ],
    },
  })
})

journey('the clinic map shows routes, and is edited safely', {}, async (app) => {
  const { id, draft } = await app.seed('clinic')
  const page = await app.open('/site')
  const pharmacyIn = ({ site }) => site.locations.find((location) => location.name === 'Pharmacy')
  const stored = async () => (await app.send('scenarios-get', { id })).draft

  await page.getByRole('tab', { name: 'Task routes' }).click()
  await page.getByText('Upper dock', { exact: true }).click()
  await expect.poll(() => page.getByRole('img', { name: 'on the route' }).count()).toBe(2)
  expect(await app.axe()).toEqual([])

  const [x, y] = await middleOf(marker(page, 'pharmacy'))
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 40, y, { steps: 4 })
  await page.mouse.up()
  await expect.poll(async () => pharmacyIn(await stored()).x).toBeGreaterThan(pharmacyIn(draft).x + 2)
  await page.keyboard.press('Control+z')
  await storedDraft(app, id).toEqual(draft)

  await type(page, 'ID', 'stores')
  await page.getByText('Another location has this ID.').waitFor()
  await type(page, 'ID', 'dispensary')
  await expect.poll(async () => (await stored()).tasks.flatMap(({ stops }) => stops)).toContain('dispensary')

  await page.getByRole('button', { name: 'Both ways' }).click()
  await page.getByText('No robot can get here').waitFor()
  await page.getByRole('application').press('Delete')
  await page.getByRole('dialog').getByText('Infusion medicines').waitFor()
})
