import { expect } from 'vitest'
import { answer } from './pages/scenarios.ts'
import { FLOOR_PLAN } from './support/floor-plan.ts'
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

journey('a two-floor map is drawn on a floor plan', {}, async (app) => {
  const { id } = await app.send('scenarios-create', { name: 'Annexe' })
  const page = await app.open('/site')
  const map = page.getByRole('application')
  const name = (text) => page.keyboard.type(`${text}\n`)
  const choosePlan = (file) =>
    app.pickFile(() => page.getByRole('button', { name: 'Use a floor plan' }).click(), file)

  await choosePlan({ name: 'plan.png', content: 'not a picture' })
  await page.getByText('cannot be read as a picture').waitFor()
  await choosePlan(FLOOR_PLAN)
  await page.getByLabel('Metres across').fill('80')
  expect(await app.axe()).toEqual([])
  await page.keyboard.press('Enter')

  await map.click({ position: { x: 200, y: 200 } })
  await name('<b>Dock</b>')
  await page.getByRole('button', { name: 'New station here' }).click()
  await map.click({ position: { x: 500, y: 200 } })
  await type(page, 'Seconds to <b>Dock</b>', '45')

  await page.getByRole('button', { name: 'Edit floors' }).click()
  await page.getByRole('menuitem', { name: 'Add a floor' }).click()
  await answer(page, '2')
  await map.press('Enter')
  await name('Ward')
  await page.getByText('No robot can get here').waitFor()
  await page.getByRole('button', { name: 'Floor 1' }).click()
  await map.click({ position: { x: 500, y: 200 } })
  await map.getByText('<b>Dock</b>').waitFor()
  await map.locator('image').waitFor()
  expect(await app.axe()).toEqual([])

  await storedDraft(app, id).toMatchObject({
    stations: [{ id: 'S1', location: 'P1' }],
    site: {
      locations: [{ name: '<b>Dock</b>' }, { floor: '1', junction: true }, { floor: '2', name: 'Ward' }],
      links: [
        { from: 'P1', to: 'P2', seconds: 45 },
        { from: 'P3', to: 'P2', seconds: 70 },
      ],
      floorPlans: [{ floor: '1', width: 80, height: 40, image: expect.stringMatching(/^data:image\/webp/) }],
    },
  })
})

journey('a table of minutes is typed', {}, async (app) => {
  const { id } = await app.send('scenarios-create', { name: 'Annexe' })
  const page = await app.open('/site')
  await page.getByRole('button', { name: 'Type the minutes' }).click()
  await page.getByLabel('Place 1').click()
  await page.keyboard.type('Pharmacy\nWard 3\n')
  await page.getByLabel('Minutes from Pharmacy to Ward 3').fill('soon')
  await page.getByText('From Pharmacy to Ward 3: “soon” is not').waitFor()
  expect(await app.axe()).toEqual([])
  await page.getByLabel('Minutes from Pharmacy to Ward 3').fill('2.5')
  await page.getByRole('button', { name: 'Use these times' }).click()
  await storedDraft(app, id).toMatchObject({
    site: { links: [{ from: 'Pharmacy', to: 'Ward 3', seconds: 150 }] },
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
