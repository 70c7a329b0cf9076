import { readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { schemaVersion } from '../../../src/main/store/database.ts'
import { Backups } from '../../../src/main/store/backups.ts'
import { openTestApplication, refusalOf, temporaryFolder } from '../../support/application.ts'
import { databasePath, unmigrate, withDatabase } from '../../support/database.ts'
import { orderFor, smallWard } from '../../support/ward.ts'

const DAY_MS = 86_400_000
const namesIn = async (app) => (await app.send('scenarios-list')).map(({ name }) => name)
const backupsOf = async (app, kind) =>
  (await app.send('storage-status')).backups.filter((backup) => backup.kind === kind)

async function restoreFrom(app, bytes) {
  const piece = (from, to?) => bytes.subarray(from, to).toString('base64')
  const { upload } = await app.send('backups-upload', { base64: piece(0, 1000) })
  await app.send('backups-upload', { upload, base64: piece(1000) })
  return app.send('backups-restore', { upload })
}

test('a backup saved to a file restores on another PC, and what it replaced can be had back', async () => {
  const [here, there] = [await openTestApplication(), await openTestApplication()]
  const dispatch = await here.send('dispatches-create', orderFor((await here.seed(smallWard())).id))
  await there.seed(smallWard({ name: 'Other ward' }))
  const { name } = await here.send('backups-create')
  const { base64 } = await here.send('backups-read', { name, offset: 0 })

  await restoreFrom(there, Buffer.from(base64, 'base64'))
  await there.event('storage-changed', ({ replaced }) => replaced)
  expect(await namesIn(there)).toEqual(['Test ward'])
  expect(await there.send('dispatches-get', { id: dispatch.id })).toEqual(dispatch)

  const [before] = await backupsOf(there, 'restore')
  await there.send('backups-restore', { name: before.name })
  expect(await namesIn(there)).toEqual(['Other ward'])
})

test('a file that is no backup, a damaged one and a newer one change nothing', async () => {
  const app = await openTestApplication()
  await app.seed(smallWard())
  const path = join(app.dataFolder, 'backups', (await app.send('backups-create')).name)
  const foreign = withDatabase(':memory:', (database) => database.exec('CREATE TABLE other (a)').serialize())
  for (const bytes of [Buffer.alloc(0), Buffer.from('{}'), foreign, readFileSync(path).subarray(0, 20_000)]) {
    expect(await refusalOf(restoreFrom(app, bytes))).toEqual(['store.badBackup'])
  }
  withDatabase(path, (database) => database.pragma('user_version = 999'))
  expect(await refusalOf(restoreFrom(app, readFileSync(path)))).toEqual(['store.newerBackup'])
  expect(await refusalOf(app.send('backups-read', { name: '../wardhive.db', offset: 0 }))).toEqual([
    'store.noSuchBackup',
  ])
  expect(await namesIn(app)).toEqual(['Test ward'])
})

test('a console left running makes one backup a day, and warns when it cannot', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const app = await openTestApplication()
  await app.seed(smallWard())
  const afterSomeHours = () => {
    vi.advanceTimersByTime(3 * 3_600_000)
    // It takes its turn after any backup under way.
    return app.send('storage-retry')
  }

  writeFileSync(join(app.dataFolder, 'backups'), 'in the way')
  expect(await afterSomeHours()).toMatchObject({ state: 'ready', problem: { code: 'store.backupFailed' } })
  rmSync(join(app.dataFolder, 'backups'))
  expect((await afterSomeHours()).problem).toBeNull()
  app.clock.now += 1000
  expect((await afterSomeHours()).backups).toHaveLength(1)
  app.clock.now += DAY_MS
  expect((await afterSomeHours()).backups).toHaveLength(2)
})

test('a first sitting leaves a backup when it ends, a large one made in a thread', async () => {
  const app = await openTestApplication()
  await app.seed(smallWard())
  await app.close()
  const backups = new Backups(join(app.dataFolder, 'backups'))
  expect(backups.list()).toMatchObject([{ kind: 'daily' }])

  const path = databasePath(app.dataFolder)
  withDatabase(path, (database) => database.exec('CREATE TABLE ballast AS SELECT zeroblob(2000000)'))
  expect((await backups.take(path, 'manual', app.clock.now)).bytes).toBeGreaterThan(2_000_000)
  truncateSync(path, 1_500_000)
  await expect(backups.take(path, 'daily', app.clock.now)).rejects.toMatchObject({ code: 'SQLITE_CORRUPT' })
  expect(backups.list()).toHaveLength(2)
})

test('a first dispatch is in a backup after quitting, though an earlier one was made by hand', async () => {
  const app = await openTestApplication()
  await app.send('backups-create')
  const dispatch = await app.send('dispatches-create', orderFor((await app.seed(smallWard())).id))
  app.clock.now += 60_000
  await app.close()
  rmSync(databasePath(app.dataFolder))

  const next = await openTestApplication({ dataFolder: app.dataFolder })
  const { state, backups } = await next.send('storage-status')
  expect(state).toBe('damaged')
  await next.send('backups-restore', { name: backups[0].name })
  expect(await next.send('dispatches-get', { id: dispatch.id })).toEqual(dispatch)
})

test('old backups give way kind by kind, and the new one stays even if the clock went back', async () => {
  const app = await openTestApplication()
  const folder = temporaryFolder()
  const old = (day, kind) => `wardhive-2030-01-0${day}T000000Z-${kind}.db`
  for (let day = 1; day <= 9; day++) writeFileSync(join(folder, old(day, 'daily')), '')
  writeFileSync(join(folder, old(1, 'manual')), '')

  const backups = new Backups(folder)
  const { name } = await backups.take(databasePath(app.dataFolder), 'daily', app.clock.now)
  const kept = [...[9, 8, 7, 6, 5, 4].map((day) => old(day, 'daily')), old(1, 'manual'), name]
  expect(backups.list().map((backup) => backup.name)).toEqual(kept)
})

test('an older database is backed up as it is, and then migrated', async () => {
  const first = await openTestApplication()
  await first.seed(smallWard())
  await first.close()
  const { dataFolder } = first
  unmigrate(databasePath(dataFolder))

  const app = await openTestApplication({ dataFolder })
  const [{ name }] = await backupsOf(app, 'migration')
  expect(withDatabase(join(dataFolder, 'backups', name), schemaVersion)).toBe(1)
  expect(withDatabase(databasePath(dataFolder), schemaVersion)).toBeGreaterThan(1)
  expect(await namesIn(app)).toEqual(['Test ward'])
})
