import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { eventually, launch, openDesktop } from '../../../support/desktop.ts'
import { DATE } from '../../../support/scenarios.ts'
import { temporaryFolder } from '../../../support/application.ts'

const logOf = (dataFolder) => readFileSync(join(dataFolder, 'logs/wardhive.log'), 'utf8')

test('a search runs in a worker, keeps the PC awake, and is stored when the user quits', async () => {
  const { machine, window, bridge, send, dataFolder } = await openDesktop()
  const events = []
  bridge().onEvent((text) => events.push(JSON.parse(text)))
  const { id: scenarioId } = await send('samples-open', { id: 'ward' })
  const { id } = await send('runs-start', { scenarioId, date: DATE, options: { seconds: 600, threads: 1 } })
  await eventually(() => expect(events.at(-1).payload.progress.points).not.toEqual([]))
  expect([...machine.blockers.values()]).toEqual(['prevent-app-suspension'])

  window.close()
  expect(await machine.exit.promise).toBe(0)
  expect(machine.blockers.size).toBe(0)

  const again = await openDesktop({ dataFolder })
  expect((await again.send('runs-get', { id })).front.plans).not.toEqual([])
})

test('a second instance quits without touching the database', async () => {
  const { machine, dataFolder } = await launch({ anotherInstanceRuns: true })
  expect(await machine.exit.promise).toBe(0)
  expect(machine.windows).toEqual([])
  expect(readdirSync(dataFolder)).toEqual(['window'])
})

test('the first instance comes to the front when a second is started', async () => {
  const { app, window } = await openDesktop()
  window.minimized = true
  app.emit('second-instance')
  expect(window).toMatchObject({ minimized: false, focused: true })
})

test('logging off closes the database before the process is ended', async () => {
  const { window, send, dataFolder } = await openDesktop()
  await send('scenarios-create', { name: 'Half done' })
  const writeAheadLog = join(dataFolder, 'wardhive.db-wal')
  expect(existsSync(writeAheadLog)).toBe(true)
  window.logOff()
  expect(existsSync(writeAheadLog)).toBe(false)
  expect(logOf(dataFolder)).toMatch(/Stopped by the system\n$/)

  const again = await openDesktop({ dataFolder })
  expect(await again.send('scenarios-list')).toMatchObject([{ name: 'Half done' }])
})

test('unsaved edits keep the window open until the user gives them up', async () => {
  const { machine, window, contents, send } = await openDesktop()
  contents.vetoesUnload = true
  window.close()
  expect(machine.messages).toEqual([expect.stringContaining('not saved yet')])
  expect(await send('scenarios-list')).toEqual([])

  machine.presses = ['Close and lose them']
  window.close()
  expect(await machine.exit.promise).toBe(0)
})

test('a crashed page is reloaded and finds its draft, but not for ever', async () => {
  const { machine, window, contents, send, dataFolder } = await openDesktop()
  const { id } = await send('scenarios-create', { name: 'Half done' })
  for (let crash = 0; crash < 3; crash++) {
    contents.crash()
    await eventually(() => expect(contents.crashed).toBe(false))
  }
  expect((await send('scenarios-get', { id })).name).toBe('Half done')
  expect(machine.messages).toEqual([expect.stringContaining('has been reloaded')])
  expect(logOf(dataFolder)).toContain('crashed, code 139')

  machine.savePath = join(temporaryFolder(), 'report.txt')
  machine.presses = ['Save diagnostics…', 'Quit']
  contents.crash()
  await machine.exit.promise
  expect(machine.messages[1]).toContain('keeps stopping')
  expect(existsSync(machine.savePath)).toBe(true)
  expect(window.isDestroyed()).toBe(true)
})

test('a data folder that cannot be made is reported in a dialog', async () => {
  const file = join(temporaryFolder(), 'a file')
  writeFileSync(file, '')
  const unlogged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { machine } = await launch({ dataFolder: join(file, 'data') })
  unlogged.mockRestore()
  expect(await machine.exit.promise).toBe(1)
  expect(machine.messages).toEqual([expect.stringContaining('could not start')])
})
