import { expect } from 'vitest'
import { scenarioWith, task } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { journey } from './support/journey.ts'

async function openRoster(app, scenario) {
  const { id } = await app.seed(scenario)
  const roster = new EditorPage(await app.open('/roster'))
  const tasks = () => roster.saved().then(async () => (await app.send('scenarios-get', { id })).draft.tasks)
  return { roster, page: roster.page, tasks }
}

journey('the roster is typed, pasted, filled and sorted like a spreadsheet', {}, async (app) => {
  const { roster, page, tasks } = await openRoster(app, scenarioWith())

  await roster.enter(1, 'name', '<b>Meals</b>', 'del', '0800', '8.30', '1:00')
  expect(await tasks()).toEqual([task('T1', '08:00', '08:30', 60, { name: '<b>Meals</b>' })])

  // Enter came back to the first column typed in. An input method's own Enter must not end the edit.
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Input.imeSetComposition', { text: 'songyao', selectionStart: 7, selectionEnd: 7 })
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  })
  await devtools.send('Input.insertText', { text: '送药' })
  await roster.press('Tab')
  await roster.paste(2, 'module', 'Delivery\t下午2:00\t14:30\t20\r\nDELIVERY\t7:00\t7:15\t15\r\n')
  expect(await roster.column('name')).toEqual(['<b>Meals</b>', '送药', ''])
  expect(await roster.copy()).toBe('delivery\t14:00\t14:30\t20\r\ndelivery\t07:00\t07:15\t15\r\n')

  await roster.cell(1, 'workload').click()
  await roster.press('Shift+ArrowDown', 'ControlOrMeta+d')
  expect(await roster.column('workload')).toEqual(['60', '60', '15'])
  await page.locator('.fill-handle').dragTo(roster.cell(3, 'workload'))
  expect(await roster.column('workload')).toEqual(['60', '60', '60'])

  await roster.button('Edit rows together').click()
  await roster.dialog.getByLabel('New value').fill('5 min')
  await roster.button('Apply').click()
  await roster.dialog.waitFor({ state: 'hidden' })
  expect(await roster.column('workload')).toEqual(['5', '5', '5'])

  await roster.cell(2, 'id').click()
  await roster.button('Duplicate rows').click()
  await roster.button('Sort by Earliest start').click()
  expect(await roster.column('id')).toEqual(['T3', 'T1', 'T2', 'T4'])
  await page.getByLabel('Search').fill('送药')
  await roster.cell(1, 'id').click()
  await roster.press('Shift+Space', 'Delete')
  expect(await roster.column('id')).toEqual(['T4'])
  expect((await tasks()).map(({ id }) => id)).toEqual(['T1', 'T4', 'T3'])

  await roster.press('Escape', 'Tab')
  expect(await roster.input.evaluate((input) => input.matches(':focus'))).toBe(false)
  expect(await app.axe()).toEqual([])

  await roster.paste(2, 'id', 'Latest\tTask\tEarliest\tModule\tWorkload\n9:00\tlinen\t8:00\tdelivery\t10')
  await roster.dialog.getByText('linen').first().waitFor()
})

journey('filters narrow the roster, and a problem still leads to its hidden row', {}, async (app) => {
  const tasks = [
    task('daily', '08:00', '09:00', 20),
    task('sunday', '08:00', '09:00', 20, { days: ['sun'] }),
    task('once', '10:00', '11:00', 20, { dates: ['2027-01-04'], module: 'linen' }),
    task('faulty', '08:00', '09:00', 20, { days: ['sun'], robot: 'nobody' }),
  ]
  const ward = scenarioWith({ tasks })
  const linen = { ...ward.modules[0], id: 'linen' }
  const { roster, page } = await openRoster(app, { ...ward, modules: [...ward.modules, linen] })
  async function shownWith(filter, option) {
    await page.getByRole('combobox', { name: filter }).press('Enter')
    await page.getByRole('option', { name: option }).click()
    return roster.column('id')
  }

  await page.locator('[role=gridcell].error').waitFor()
  expect(await shownWith('Which tasks', 'With problems')).toEqual(['faulty'])
  expect(await shownWith('Which tasks', 'One-off tasks')).toEqual(['once'])
  expect(await shownWith('Which tasks', 'On this date')).toEqual(['daily', 'once'])

  await page.getByRole('combobox', { name: 'Planning date' }).click()
  const calendar = page.getByRole('dialog', { name: 'Planning date' })
  await expect.poll(() => calendar.getByRole('columnheader').first().innerText()).toBe('Mon')
  await calendar.getByRole('gridcell', { name: '5', exact: true }).first().click()
  expect(await roster.column('id')).toEqual(['daily'])
  expect(await shownWith('Filter by module', 'linen')).toEqual([])

  await roster.followProblem('nobody')
  await expect.poll(() => roster.activeCell.innerText()).toBe('nobody')
})

journey('repeats read back in words, and an overload shows before optimising', {}, async (app) => {
  const tasks = [task('round', '22:00', '22:00', 30), task('meds', '00:10', '00:10', 10)]
  const { roster, page, tasks: stored } = await openRoster(app, scenarioWith({ tasks, dayStart: '06:00' }))
  const said = (selector) => expect.poll(() => page.locator(selector).innerText(), { timeout: 20_000 })

  await said('.conclusion').toContain('Busiest')
  await page.getByText('Repeat every').click()
  await page.getByLabel('Repeat until').fill('4 am')
  for (const day of ['Sat', 'Sun']) await roster.button(day).click()
  await said('.words').toBe('Every 2 h, 22:00 to 04:00, Mon to Fri')
  await said('.conclusion').toContain('run short 00:00–01:00')

  await page.getByText(/^Skip Mon/).click()
  await said('.conclusion').toContain('Busiest')
  await roster.button('Add one-off').click()
  expect(await stored()).toMatchObject([
    {
      repeat: { everyMinutes: 120, until: '04:00' },
      days: ['mon', 'tue', 'wed', 'thu', 'fri'],
      skipDates: ['2027-01-04'],
    },
    tasks[1],
    { dates: ['2027-01-04'] },
  ])
})
