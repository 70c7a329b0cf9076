import { expect, test } from 'vitest'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { orderFor, planOf, smallWard } from '../../support/ward.ts'

const textOf = ({ file }) => Buffer.from(file.base64, 'base64').toString()

test('a workbook of a draft previews as that draft, and a refusal crosses from the thread', async () => {
  const { send } = await openTestApplication()
  const draft = smallWard({ name: 'Ward 5/6' })
  const source = await send('export-workbook', { draft, language: 'en' })
  expect(source.name).toBe('Ward 5 6.xlsx')
  expect(await send('import-preview', { source, draft: { ...draft, tasks: [] } })).toMatchObject({
    draft,
    problems: [],
    changes: [{ kind: 'tasks', added: 2 }],
  })
  expect(await refusalOf(send('import-preview', { source: { text: ' ' }, draft }))).toEqual([
    'import.emptyFile',
  ])
})

test('a dispatch is handed over against the one before it: that day’s, or else an earlier day’s', async () => {
  const { send, seed } = await openTestApplication()
  const { id: scenarioId } = await seed(smallWard())
  await send('dispatches-create', orderFor(scenarioId, { date: '2027-01-02' }))
  const first = await send('dispatches-create', orderFor(scenarioId))
  const plan = planOf({ meds: '08:00' }, { linen: '09:00' })
  const second = await send(
    'dispatches-create',
    orderFor(scenarioId, { plan, supersedes: { id: first.id, reason: 'Alder is needed' } }),
  )

  const sheets = textOf(await send('export-dispatch', { id: first.id, format: 'html', language: 'en' }))
  expect(sheets).toMatch(/Night desk.*previous dispatch, for 2027-01-02.*stays where it is/s)
  const changes = await send('export-dispatch', {
    id: second.id,
    format: 'csv',
    language: 'en',
    changesSince: 1,
  })
  expect(changes.file.name).toBe('Test ward 2027-01-04 v2 changes only.csv')
  expect(textOf(changes)).toMatch(/Alder.*Withdrawn.*Birch.*New.*Set-up,Mount: Delivery/s)
})
