// Each storage error is caused for real, and must get its own words and lose nothing.
import { chmodSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DataFolder } from '../../../src/main/store/data-folder.ts'
import { schemaVersion } from '../../../src/main/store/database.ts'
import { MIGRATIONS } from '../../../src/main/store/migrations/index.ts'
import { openTestApplication, refusalOf, temporaryFolder } from '../../support/application.ts'
import { databasePath, withDatabase } from '../../support/database.ts'
import { DATE } from '../../support/scenarios.ts'
import { orderFor, smallWard } from '../../support/ward.ts'

const conditionOf = ({ state, problem }) => [state, problem?.code]
const condition = async (app) => conditionOf(await app.send('storage-status'))

/** A closed data folder with a dispatch and a backup of it. */
async function usedFolder() {
  const app = await openTestApplication()
  const { id } = await app.seed(smallWard())
  const dispatch = await app.send('dispatches-create', orderFor(id))
  const backup = await app.send('backups-create')
  await app.close()
  return { dataFolder: app.dataFolder, path: databasePath(app.dataFolder), id, dispatch, backup }
}

function scribbleOnTable(path, table) {
  const page = withDatabase(path, (database) =>
    database.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table),
  )
  writeFileSync(path, readFileSync(path).fill(0xff, (page - 1) * 4096, page * 4096))
}

test('on a full disk a dispatch is refused whole, and goes once there is room', async () => {
  const pragmas = vi.spyOn(Sqlite.prototype, 'pragma')
  const app = await openTestApplication()
  const connection = pragmas.mock.contexts.at(-1)
  pragmas.mockRestore()
  const { id } = await app.seed(smallWard())
  await app.send('drafts-save', { id, draft: smallWard({ description: 'Edited' }), expectedVersion: 1 })
  const order = orderFor(id, { note: 'n'.repeat(4000) })

  connection.pragma('max_page_count = 1')
  expect(await refusalOf(app.send('dispatches-create', order))).toEqual(['store.full'])
  expect(await app.send('revisions-list', { scenarioId: id })).toHaveLength(1)
  expect((await app.send('scenarios-get', { id })).draft.description).toBe('Edited')
  connection.pragma('max_page_count = 1000000')
  expect((await app.send('dispatches-create', order)).sequence).toBe(1)
})

test('while another program locks the database, reading goes on and the same save can be tried again', async () => {
  const app = await openTestApplication()
  const { id } = await app.seed(smallWard())
  const save = () => app.send('drafts-save', { id, draft: smallWard({ name: 'Edited' }), expectedVersion: 1 })
  const other = new Sqlite(databasePath(app.dataFolder)).exec('BEGIN IMMEDIATE')
  expect(await refusalOf(save())).toEqual(['store.locked'])
  expect(await app.send('scenarios-list')).toHaveLength(1)
  other.close()
  expect((await save()).saved).toBe(true)
})

test('a second WardHive on the same folder waits for the first to close', async () => {
  const first = await openTestApplication()
  const second = await openTestApplication({ dataFolder: first.dataFolder })
  expect(await condition(second)).toEqual(['unavailable', 'store.inUse'])
  await first.close()
  expect((await second.send('storage-retry')).state).toBe('ready')
})

test.skipIf(process.platform === 'win32')(
  'a read-only folder is named, and opens once it is mended',
  async () => {
    const { dataFolder } = await usedFolder()
    const setModes = (folder, files) => {
      for (const file of ['wardhive.db', 'wardhive.lock']) chmodSync(join(dataFolder, file), files)
      chmodSync(dataFolder, folder)
    }
    setModes(0o555, 0o444)
    // Permissions do not bind root.
    const user = process.geteuid()
    if (user === 0) process.seteuid(65_534)
    const app = await openTestApplication({ dataFolder }).finally(() => {
      process.seteuid(user)
      setModes(0o755, 0o644)
    })
    expect(await condition(app)).toEqual(['unavailable', 'store.readOnly'])
    expect((await app.send('storage-retry')).state).toBe('ready')
    expect(await app.send('scenarios-list')).toHaveLength(1)
    expect(await condition(await openTestApplication({ dataFolder }))).toEqual(['unavailable', 'store.inUse'])
  },
)

test.each([
  ['overwritten', (path) => writeFileSync(path, 'not a database at all')],
  ['cut short', (path) => truncateSync(path, 10_000)],
  ['scribbled on inside', (path) => scribbleOnTable(path, 'dispatches')],
])('a database that was %s is set aside as it is, and the backup restores it', async (_, damage) => {
  const { dataFolder, path, dispatch, backup } = await usedFolder()
  damage(path)
  const damaged = readFileSync(path)
  await (await openTestApplication({ dataFolder })).close()

  const app = await openTestApplication({ dataFolder })
  expect(await condition(app)).toEqual(['damaged', 'store.setAside'])
  expect(await refusalOf(app.send('scenarios-list'))).toEqual(['store.setAside'])
  expect((await app.send('storage-status')).backups).toMatchObject([{ kind: 'daily' }, backup])
  await app.send('backups-restore', { name: backup.name })
  expect(await app.send('dispatches-get', { id: dispatch.id })).toEqual(dispatch)
  const [aside] = readdirSync(join(dataFolder, 'damaged'))
  expect(readFileSync(databasePath(join(dataFolder, 'damaged', aside))).equals(damaged)).toBe(true)
})

test('damage that shows in use closes the database and tells the console', async () => {
  const { dataFolder, path, id } = await usedFolder()
  const app = await openTestApplication({ dataFolder })
  await app.send('backups-create')
  scribbleOnTable(path, 'dispatches')
  expect(await refusalOf(app.send('dispatches-current', { scenarioId: id, date: DATE }))).toEqual([
    'store.damaged',
  ])
  await app.event('storage-changed', ({ status }) => status.state === 'damaged')
  expect(readdirSync(join(dataFolder, 'damaged'))).toHaveLength(1)
})

test('a database that has vanished is not silently replaced by an empty one', async () => {
  const { dataFolder, path } = await usedFolder()
  rmSync(path)
  const app = await openTestApplication({ dataFolder })
  expect(await condition(app)).toEqual(['damaged', 'store.missing'])
  expect((await app.send('storage-start-afresh')).state).toBe('ready')
  expect(await app.send('scenarios-list')).toEqual([])
})

test('a database from a newer version is refused untouched', async () => {
  const { dataFolder, path, backup } = await usedFolder()
  withDatabase(path, (database) => database.pragma('user_version = 999'))
  const before = readFileSync(path)
  const app = await openTestApplication({ dataFolder })
  expect(conditionOf(await app.send('storage-start-afresh'))).toEqual(['newer', 'store.newerDatabase'])
  expect(await refusalOf(app.send('backups-restore', { name: backup.name }))).toEqual(['store.newerDatabase'])
  await app.close()
  expect(readFileSync(path).equals(before)).toBe(true)
})

test('when one migration fails, none is applied', async () => {
  const { dataFolder, path } = await usedFolder()
  const folder = new DataFolder(dataFolder, Date.now, [...MIGRATIONS, 'DROP TABLE settings', 'not SQL'])
  onTestFinished(() => folder.release())
  expect(await folder.open()).toMatchObject({ state: 'unavailable', why: { code: 'store.cannotOpen' } })
  expect(withDatabase(path, schemaVersion)).toBe(MIGRATIONS.length)
  expect(withDatabase(path, (database) => database.prepare('SELECT * FROM settings').all())).toHaveLength(1)
})

test('a data folder that cannot be made still opens the console, with the reason', async () => {
  const file = join(temporaryFolder(), 'file')
  writeFileSync(file, '')
  const app = await openTestApplication({ dataFolder: join(file, 'data') })
  expect(await condition(app)).toEqual(['unavailable', 'store.readOnly'])
  expect((await app.send('settings-get')).theme).toBe('system')
})
