import iconv from 'iconv-lite'
import { expect } from 'vitest'
import { EditorPage } from './pages/editor.ts'
import { ImportPage } from './pages/import.ts'
import { goTo } from './pages/scenarios.ts'
import { journey } from './support/journey.ts'

const ROSTER = `任务;模块;最早开始;最晚开始;Zeit
晨间发药;配送;8.30;下午2:00;1:00
地面清洁;清洁;0900;午饭后;45`

journey('a roster is corrected in the preview, and imported as one step to undo', {}, async (app) => {
  const { id, draft } = await app.seed('ward')
  const page = await app.open('/roster')
  const [importer, editor] = [new ImportPage(app), new EditorPage(page)]
  const stored = async () => (await app.send('scenarios-get', { id })).draft

  await importer.open()
  await importer.choose({ name: 'roster.csv', content: iconv.encode(ROSTER, 'gbk') })
  await importer.summary.getByText('2 added, 24 removed').waitFor()
  await importer.dialog.getByText('Cells of the file').click()
  await importer.select('What column E Zeit holds', 'Workload')
  await importer.dialog.getByRole('cell', { name: '1:00 → 60' }).waitFor()
  await importer.dialog.getByRole('button', { name: /D3/ }).click()
  await importer.dialog.locator('td.error:focus', { hasText: '午饭后' }).waitFor()
  await importer.dialog.getByText('Add and update').click()
  await importer.summary.getByText(/2 added$/).waitFor()
  expect(await app.axe()).toEqual([])
  expect(await stored()).toEqual(draft)

  await importer.accept()
  await editor.saved()
  expect((await stored()).tasks.slice(24)).toMatchObject([
    { id: '晨间发药', module: 'delivery', earliest: '08:30', latest: '14:00', workload: 60 },
    { id: '地面清洁', unread: { latest: '午饭后' } },
  ])
  await page.getByRole('button', { name: /^Undo/ }).click()
  await expect.poll(stored).toEqual(draft)
})

journey('a roster’s week follows the answers, which the next file of its shape gets too', {}, async (app) => {
  await app.seed('ward')
  await app.open('/roster')
  const importer = new ImportPage(app)
  const roster = (name) => ({
    name: 'week.csv',
    content: `Task,Module,Time,Mon,Tue\n${name},delivery,11:30-1:00,,x`,
  })
  const week = importer.dialog.getByRole('group', { name: 'Week at a glance' })

  await importer.open()
  await importer.choose(roster('Linen'))
  await importer.dialog.getByText('The latest time to start').click()
  await importer.dialog.getByText('20 min', { exact: true }).click()
  await week.getByText('Delivery · 20 min').waitFor()
  expect(await week.locator('tbody td').allInnerTexts()).toEqual(['', '11:30–13:00', '', '', '', '', ''])
  expect(await app.axe()).toEqual([])
  await importer.accept()

  await importer.open()
  await importer.choose(roster('Waste'))
  await week.getByText('Delivery · 20 min').waitFor()
  await importer.dialog.getByRole('button', { name: 'Forget them' }).click()
  await week.getByText('Delivery · 90 min').waitFor()
})

journey('a scenario saved as a workbook opens as the same scenario', {}, async (app) => {
  const { draft } = await app.seed('clinic')
  const page = await app.open('/site')
  const importer = new ImportPage(app)
  await importer.open()
  const { name, bytes } = await app.savedFile(() =>
    page.getByRole('button', { name: 'as a workbook' }).click(),
  )

  await importer.choose({ name: 'broken.xlsx', content: bytes.subarray(0, 500) })
  await importer.dialog.getByText('broken.xlsx').last().waitFor()
  await importer.dialog.locator('.problem').waitFor()
  expect(await importer.dialog.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true)
  await importer.dialog.getByRole('button', { name: 'Cancel' }).click()

  await goTo(page, 'Scenarios')
  await app.pickFile(() => page.getByRole('button', { name: 'Open a file' }).click(), {
    name,
    content: bytes,
  })
  await importer.accept()
  await page.getByRole('heading', { name: 'Plan', level: 1 }).waitFor()
  const [{ id }] = await app.send('scenarios-list')
  expect((await app.send('scenarios-get', { id })).draft).toEqual({ ...draft, name: 'Sample clinic (2)' })
})
