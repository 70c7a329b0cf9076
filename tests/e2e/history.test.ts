import { expect } from 'vitest'
import { DATE } from '../support/scenarios.ts'
import { orderFor, planOf, smallWard } from '../support/ward.ts'
import { openHandOver, saveAs } from './pages/hand-over.ts'
import { journey } from './support/journey.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })

journey('past days are searched, compared, exported, replayed and restored', {}, async (app) => {
  const { id } = await app.seed(smallWard())
  const run = await app.solve(id, { effort: 200 })
  await app.send('dispatches-create', orderFor(id, { runId: run.id, operator: '<b>Night desk</b>' }))
  await app.send(
    'dispatches-create',
    orderFor(id, { date: '2027-01-03', plan: planOf({ meds: '08:00' }, { linen: '08:00' }) }),
  )
  await app.send('drafts-save', { id, draft: smallWard({ tasks: [] }), expectedVersion: 1 })

  const page = await app.open('/history')
  await page.getByText('3 records').waitFor()
  expect(await app.axe()).toEqual([])
  await page.getByRole('button', { name: /4 Jan 2027: one dispatch, one optimisation/ }).press('ArrowLeft')
  await page.keyboard.press('Enter')
  await page.getByText('1 record', { exact: true }).waitFor()
  await page.locator('.tick .el-checkbox').click()
  await page.getByRole('textbox', { name: 'Search' }).fill('<b>')
  await button(page, 'Show all records').click()
  const row = page.getByRole('row', { name: '<b>Night desk</b>' })
  await row.locator('.el-checkbox').click()
  await button(page, 'Compare').click()
  await page.getByRole('row', { name: /linen.*Birch · 08:00.*Alder · 09:00/ }).waitFor()

  await button(page, 'History').click()
  await row.getByRole('link').click()
  await openHandOver(page)
  expect(String((await saveAs(app, 'csv')).bytes)).toContain('Medicine round')
  await page.keyboard.press('Escape')
  await button(page, 'Open its optimisation').click()
  await button(page, 'Replay').click()
  await page.getByText('The replay gave the same plans').waitFor()

  await button(page, 'Restore scenario').click()
  await page.getByRole('menuitem', { name: 'In place of the present one' }).click()
  await button(page, 'Restore').click()
  await page.waitForURL(/roster/)
  expect((await app.send('scenarios-get', { id })).fingerprint).toBe(run.fingerprint)
})

journey(
  'trends count the calls, which then set the scenario’s rates',
  { at: `${DATE}T14:10` },
  async (app) => {
    const { id: scenarioId } = await app.seed(smallWard())
    const { id: dispatchId } = await app.send('dispatches-create', orderFor(scenarioId))
    const asked = {
      dispatchId,
      call: { module: 'delivery', minutes: 5, withinMinutes: 10 },
      operator: 'Day desk',
    }
    await app.send('calls-decline', asked)
    await app.send('calls-answer', { ...asked, robot: 'A', reason: 'Call' })

    const page = await app.open('/history')
    await page.getByRole('radio', { name: 'Records' }).press('ArrowRight')
    await page
      .getByRole('radio', { name: 'Trends' })
      .and(page.locator(':focus'))
      .waitFor({ state: 'attached' })
    await page.locator('.stat', { hasText: 'Answered' }).getByText('50%').waitFor()
    await button(page, 'Propose call rates…').click()
    await page.getByText('These rest on 2 calls, over one weekday').waitFor()
    await button(page, 'Use these rates').click()
    await page.getByText('The scenario now has these rates.').waitFor()
    const [{ callsPerHour }] = (await app.send('scenarios-get', { id: scenarioId })).draft.modules
    expect(Math.max(...callsPerHour)).toBe(callsPerHour[14])
    expect(Math.min(...callsPerHour)).toBeGreaterThan(0)
  },
)
