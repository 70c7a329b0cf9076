import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import manifest from '../../../../package.json' with { type: 'json' }
import { eventually, menuItem, openDesktop } from '../../../support/desktop.ts'
import { temporaryFolder } from '../../../support/application.ts'

test('a file is saved where the user says, and the next dialog opens there', async () => {
  const folder = temporaryFolder()
  const { machine, shell } = await openDesktop({ savePath: join(folder, 'plan.csv') })
  for (const piece of ['robot,', 'task']) await shell('file-piece', { id: 'a', base64: btoa(piece) })
  expect(await shell('file-save', { id: 'a', name: 'plan.csv' })).toBe(true)
  expect(readFileSync(machine.savePath, 'utf8')).toBe('robot,task')

  machine.savePath = undefined
  expect(await shell('file-save', { id: 'b', name: '../up.csv' })).toBe(false)
  expect(machine.saveDialogs[1].defaultPath).toBe(join(folder, '..-up.csv'))
})

test('a file that exists is replaced only once the user agrees', async () => {
  const { machine, shell } = await openDesktop({ savePath: join(temporaryFolder(), 'plan.csv') })
  writeFileSync(machine.savePath, 'last night')
  machine.presses = ['Cancel', 'Replace']
  for (const content of ['last night', '']) {
    await shell('file-save', { id: 'a', name: 'plan.csv' })
    expect(readFileSync(machine.savePath, 'utf8')).toBe(content)
  }
})

test('a file that cannot be written is refused in words', async () => {
  const { shell } = await openDesktop({ savePath: join(temporaryFolder(), 'gone/plan.csv') })
  await expect(shell('file-save', { id: 'a', name: 'plan.csv' })).rejects.toThrow('folder does not exist')
})

test('a PDF is A4 with backgrounds, from a window with no script or bridge', async () => {
  const { machine, shell } = await openDesktop({ savePath: join(temporaryFolder(), 'sheets.pdf') })
  const html = '<h1>任务表</h1>'
  await shell('pdf-save', { name: 'sheets.pdf', html })
  expect(JSON.parse(readFileSync(machine.savePath, 'utf8'))).toEqual({
    pageSize: 'A4',
    printBackground: true,
    html,
  })
  const [, hidden] = machine.windows
  expect(hidden.preferences).toMatchObject({ javascript: false, sandbox: true })
  expect([hidden.preferences.preload, hidden.visible, hidden.isDestroyed()]).toEqual([undefined, false, true])
})

test("the menus follow the computer's language, then the console's, and offer no reload", async () => {
  const { machine, contents, shell } = await openDesktop({ locale: 'zh-CN' })
  expect(menuItem(machine, '粘贴').role).toBe('paste')
  await shell('language-set', 'en')
  expect(menuItem(machine, 'Paste').role).toBe('paste')
  expect(JSON.stringify(machine.menu)).not.toMatch(/reload|devtools/i)
  contents.emit('context-menu', {}, { isEditable: true })
  expect(machine.popups[0].map(({ label }) => label)).toContain('Copy')
})

test('About gives the name and version', async () => {
  const { machine } = await openDesktop()
  expect(machine.aboutPanel).toEqual({ applicationName: 'WardHive', applicationVersion: manifest.version })
})

test('a menu command reaches the page until it stops listening', async () => {
  const { machine, bridge } = await openDesktop()
  const heard = []
  const stop = bridge().onMenuCommand((...values) => heard.push(values))
  menuItem(machine, 'Guide').click()
  stop()
  menuItem(machine, 'Settings').click()
  expect(heard).toEqual([['guide']])
})

test("diagnostics hold versions, storage and the page's errors, but no scenario", async () => {
  const { machine, contents, send } = await openDesktop({ savePath: join(temporaryFolder(), 'report.txt') })
  await send('scenarios-create', { name: 'Oncology east' })
  contents.emit('console-message', { level: 'error', message: 'A chart failed' })
  menuItem(machine, 'Save diagnostics…').click()
  const report = await eventually(() => readFileSync(machine.savePath, 'utf8'))
  expect(report).toMatch(/^WardHive \d.*"state": "ready".*A chart failed/s)
  expect(report).not.toContain('Oncology')
})

test('the display stays awake for as long as the page that asked', async () => {
  const { machine, window, shell } = await openDesktop()
  await shell('display-keep-awake', true)
  await shell('display-keep-awake', true)
  expect([...machine.blockers.values()]).toEqual(['prevent-display-sleep'])
  window.reload()
  await eventually(() => expect(machine.blockers.size).toBe(0))
})
