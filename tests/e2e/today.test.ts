import { expect } from 'vitest'
import { dispatchShift } from '../support/running-day.ts'
import { openHandOver, saveAs } from './pages/hand-over.ts'
import { PlanPage } from './pages/plan.ts'
import { TodayPage } from './pages/today.ts'
import { journey } from './support/journey.ts'

const shows = (locator, text) => locator.getByText(text).first().waitFor()

journey('a call, a breakdown and a restart, and History tells the whole story', {}, async (app) => {
  await dispatchShift(app)
  await app.setTime('2027-01-04T09:12')
  let today = new TodayPage(await app.open('/today'))
  await shows(today.robot('Alder'), 'back 09:30')
  await today.mark('Morning medicines', 'Late', 'Lift out of order')
  await shows(today.robot('Alder'), 'back 09:40')

  await today.takeCall({ minutes: 10, howSoon: 'Within 30 min', description: 'Blood for bay 4' })
  expect(await today.dialog.locator('tbody th').allTextContents()).toEqual(['Birch'])
  expect(await app.axe()).toEqual([])
  await today.finish('Send Birch')
  await shows(today.robot('Birch'), 'Blood for bay 4')

  await app.setTime('2027-01-04T09:25')
  await shows(today.robot('Birch'), 'Should be at dock')
  await today.reportBreakdown('Alder')
  await shows(today.dialog, /Missed: its trip on Alder broke off/)
  await shows(today.dialog.getByRole('row', { name: /Lunch trays/ }), /Birch · 11:/)
  expect(await today.dialog.getByRole('button', { name: 'Accept and dispatch' }).isDisabled()).toBe(true)
  await today.dialog.getByText('I understand that no robot will do: Morning medicines').click()
  await today.finish('Accept and dispatch')
  await shows(today.page, 'Print or export the changes')
  await openHandOver(today.page, today.page.locator('.sent'))
  const savedCsv = async () => new TextDecoder().decode((await saveAs(app, 'csv')).bytes)
  const csv = await savedCsv()
  expect(csv).toMatch(/Lunch trays/)
  expect(csv).not.toMatch(/Blood for bay 4/)
  await today.dialog.getByText(/^Since dispatch 2/).click()
  await today.page.getByRole('option', { name: /^Since dispatch 1/ }).click()
  expect(await savedCsv()).toMatch(/Blood for bay 4.*Lunch trays/s)

  await app.restart()
  today = new TodayPage(await app.open('/today'))
  await shows(today.robot('Alder'), 'Down for the rest of the day')
  await shows(today.page, 'One task has no robot today')
  expect(await app.axe()).toEqual([])

  const plan = await app.open('/plan')
  await shows(plan, 'The day as it now is')
  await shows(plan, /Alder down from 09:2/)
  expect(await plan.locator('button.dispatch').isDisabled()).toBe(true)

  await app.setTime('2027-01-04T23:45')
  today = new TodayPage(await app.open('/today'))
  await today.takeCall({ minutes: 30, howSoon: 'At once', description: 'Night specimen' })
  await today.finish('Send Birch')
  await shows(today.robot('Birch'), 'back 00:15')

  await app.setTime('2027-01-05T00:01')
  await shows(today.page, 'Nothing is dispatched for today')

  const history = await app.open('/history')
  await history
    .getByRole('row', { name: /Re-plan/ })
    .getByRole('link')
    .click()
  await history.getByRole('tab', { name: /What changed/ }).click()
  for (const event of ['Night desk', 'Blood for bay 4', 'Alder is down', /Alder down from 09:2/])
    await shows(history, event)
  await history.getByRole('tab', { name: /Planned and recorded/ }).click()
  await shows(history, 'Lift out of order')
  await history.getByRole('tab', { name: /Unplanned calls/ }).click()
  await shows(history, 'Birch, at once')
})

journey(
  'a failed trip stands out and is under Changes, zooming keeps the present, and marking is quick',
  {},
  async (app) => {
    await dispatchShift(app)
    await app.setTime('2027-01-04T09:12')
    const today = new TodayPage(await app.open('/today'))
    const { page } = today
    await today.mark('Morning medicines', 'Failed', 'Door locked')
    await page.getByText('Changes', { exact: true }).click()
    await shows(page.locator('.log'), /Morning medicines failed\s+Alder 09:00 · Door locked/)
    const colour = (locator, part) =>
      locator.evaluate((element, part) => getComputedStyle(element)[part], part)
    expect(await colour(page.locator('.trip.failed .service'), 'backgroundColor')).toBe(
      await colour(page.locator('.trouble.failed'), 'color'),
    )

    const presentIsInSight = async () => {
      const [now, label, view] = await Promise.all(
        ['.rule.now', '.lane-label', '.scroller'].map((part) => page.locator(part).last().boundingBox()),
      )
      return now.x > label.x + label.width && now.x < view.x + view.width
    }
    for (let times = 0; times < 5; times++) await today.press('Zoom in')
    expect(await presentIsInSight()).toBe(true)
    await page.setViewportSize({ width: 1100, height: 700 })
    await expect.poll(presentIsInSight, { timeout: 30_000 }).toBe(true)

    await app.setTime('2027-01-04T10:45')
    await page.getByText('Next hour').click()
    await expect
      .poll(() => page.locator('.next-hour li').allTextContents(), { timeout: 30_000 })
      .toEqual([expect.stringMatching(/^11:30.*Lunch trays.*Alder$/)])
    await page.getByRole('combobox', { name: 'Find a task, robot or place' }).fill('linen')
    await page.getByRole('option', { name: '09:40 Clean linen · Birch' }).click()
    await page.locator('.scroller:focus').waitFor()
    await page.keyboard.press('d')
    await shows(page, 'One task is marked as done.')
    await page.keyboard.press('d')
    await shows(page, 'One mark is taken back.')
    await today.press('All done up to now')
    await shows(today.dialog, /^One task should be finished by 10:4/)
    await today.finish('Mark as done')
    await page.locator('.trip.done').waitFor()
    expect(await page.locator('.trip.failed').count()).toBe(1)
  },
)

journey('a reshuffle makes room for a call, and is worked out again when time moves on', {}, async (app) => {
  await dispatchShift(app)
  await app.setTime('2027-01-04T09:15')
  const today = new TodayPage(await app.open('/today'))
  await today.takeCall({ minutes: 45, howSoon: 'Within 5 min', description: '<b>Spill</b>' })
  await today.press('Find the smallest reshuffle')
  await shows(today.dialog, 'One of them gives way')

  await app.setTime('2027-01-04T09:22')
  await shows(today.dialog, /Worked out again at 09:2/)
  await today.finish('Accept and dispatch')
  await shows(today.robot('Birch'), '<b>Spill</b>')
})

journey('tomorrow keeps today’s set-up, and a week is planned in one go', {}, async (app) => {
  const { scenarioId, plan } = await dispatchShift(app)
  await app.setTime('2027-01-05T06:00')
  const page = await app.open('/plan')
  await new PlanPage(page).setAdvanced({ 'Repeat code': 1, 'Effort limit': 20, Threads: 1 })
  const dialog = page.getByRole('dialog')
  const planAhead = async (item, button) => {
    await page.getByRole('button', { name: 'Plan ahead' }).click()
    await page.getByRole('menuitem', { name: item }).click()
    await dialog.getByRole('button', { name: button }).click()
  }

  await planAhead('Start from an earlier dispatch', 'Optimise')
  await shows(dialog, /^Keeping the set-up costs/)
  await dialog.getByRole('button', { name: 'Keep the set-up' }).click()
  const { amendments } = await app.send('runs-latest', { scenarioId, date: '2027-01-05' })
  expect(amendments.layout).toEqual(plan.robots.map(({ id, station, modules }) => ({ id, station, modules })))

  await planAhead('Plan the week', 'Optimise all seven')
  await shows(dialog.getByRole('row', { name: /11 Jan/ }), /plans?$/)
  expect(await dialog.getByRole('cell', { name: /plans?$/ }).count()).toBe(7)
})
