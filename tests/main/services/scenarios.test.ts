import { expect, test } from 'vitest'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { smallWard } from '../../support/ward.ts'

const MINUTE = 60_000
const fileOf = (name, content) => ({ name, base64: Buffer.from(JSON.stringify(content)).toString('base64') })

async function setUp() {
  const app = await openTestApplication()
  const { id } = await app.seed(smallWard())
  let version = 1
  const save = (fields) =>
    app.send('drafts-save', { id, draft: smallWard(fields), expectedVersion: version++ })
  const revisions = () => app.send('revisions-list', { scenarioId: id })
  return { app, id, save, revisions }
}

test('a new scenario is valid, and has the four default module types', async () => {
  const app = await openTestApplication()
  const { valid, draft } = await app.send('scenarios-create', { name: 'Ward 5' })
  expect(valid).toBe(true)
  expect(draft.modules.map(({ id }) => id)).toEqual(['guidance', 'monitoring', 'delivery', 'cleaning'])
})

test('every sample opens, and comes back the same through a file', async () => {
  const app = await openTestApplication()
  const samples = await app.send('samples-list')
  expect(samples).toHaveLength(4)
  for (const { id, counts } of samples) {
    const opened = await app.send('samples-open', { id })
    const file = await app.send('scenarios-save-file', { id: opened.id })
    expect(await app.send('scenarios-open-file', file)).toMatchObject({
      counts,
      fingerprint: opened.fingerprint,
    })
  }
})

test('a file with no name takes the file’s, and a bad or newer one adds nothing', async () => {
  const app = await openTestApplication()
  const open = (content) => app.send('scenarios-open-file', fileOf('East wing.json', content))
  expect(await refusalOf(open(smallWard({ version: 3 })))).toEqual(['scenario.newerVersion'])
  expect(await refusalOf(open(smallWard({ dayStart: 'noon' })))).toEqual(['scenario.badClock'])
  await open(smallWard({ name: undefined }))
  expect(await app.send('scenarios-list')).toMatchObject([{ name: 'East wing' }])
})

test('opening a file says when its encoding had to be guessed', async () => {
  const app = await openTestApplication()
  const open = (encoding) => {
    const base64 = Buffer.from(JSON.stringify(smallWard({ name: 'Pédiatrie' })), encoding).toString('base64')
    return app.send('scenarios-open-file', { name: 'ward.json', base64 })
  }
  expect(await open('utf8')).toMatchObject({ name: 'Pédiatrie', warnings: [] })
  expect(await open('latin1')).toMatchObject({ warnings: [{ code: 'import.encodingGuessed' }] })
})

test('a duplicate takes the settings along, and archiving can be undone', async () => {
  const { app, id } = await setUp()
  await app.send('sections-set', { section: 'handOver', scenarioId: id, value: { fleet: 'east' } })
  const copy = await app.send('scenarios-duplicate', { id, name: 'Copy' })
  expect(await app.send('sections-get', { section: 'handOver', scenarioId: copy.id })).toEqual({
    fleet: 'east',
  })
  expect(await app.send('sections-get', { section: 'handOver' })).toBeNull()
  expect((await app.send('scenarios-archive', { id, archived: true })).archived).toBe(true)
  expect((await app.send('scenarios-archive', { id, archived: false })).archived).toBe(false)
})

test('a half-finished draft is kept as typed, and never becomes a revision', async () => {
  const { app, id, save } = await setUp()
  const tasks = [JSON.parse('{ "id": "new", "unread": { "__proto__": "8ish" } }')]
  expect((await save({ name: '', tasks })).scenario).toMatchObject({ valid: false, name: 'Test ward' })
  expect(JSON.stringify((await app.send('scenarios-get', { id })).draft.tasks)).toBe(JSON.stringify(tasks))
  expect(await app.send('revisions-checkpoint', { scenarioId: id })).toBeNull()
})

test('a window that saves over another’s work is given that work instead', async () => {
  const { app, id } = await setUp()
  const saveFrom = (origin) =>
    app.send('drafts-save', { id, origin, draft: smallWard({ name: origin }), expectedVersion: 1 })
  await saveFrom('left')
  expect(await saveFrom('right')).toMatchObject({
    saved: false,
    current: { version: 2, draft: { name: 'left' } },
  })
  expect(app.events.at(-1)).toMatchObject({ name: 'scenario-changed', payload: { origin: 'left' } })
})

test('autosave makes a revision every ten minutes at most, of the work up to then', async () => {
  const { app, save, revisions } = await setUp()
  for (let minute = 1; minute <= 25; minute++) {
    app.clock.now += MINUTE
    await save({ description: `minute ${minute}` })
  }
  const kept = await revisions()
  expect(kept.map(({ cause }) => cause)).toEqual(['edited', 'edited', 'created'])
  expect((await app.send('revisions-get', { id: kept[0].id })).scenario.description).toBe('minute 19')
})

test('restoring a revision keeps the draft that it replaces', async () => {
  const { app, id, save, revisions } = await setUp()
  const [first] = await revisions()
  await save({ tasks: [] })
  expect((await app.send('revisions-restore', { id: first.id, expectedVersion: 1 })).saved).toBe(false)
  await app.send('revisions-restore', { id: first.id, expectedVersion: 2 })
  expect((await app.send('scenarios-get', { id })).fingerprint).toBe(first.fingerprint)
  expect((await revisions()).map(({ cause, counts }) => [cause, counts.tasks])).toEqual([
    ['restored', 2],
    ['edited', 0],
    ['created', 2],
  ])
})
