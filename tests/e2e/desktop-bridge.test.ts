// Without Electron's binary, this is as near as the desktop gets: real Chromium, joined to the built preload and main.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { BRIDGE_NAME } from '../../src/shared/channels.ts'
import { temporaryFolder } from '../support/application.ts'
import { eventually, menuItem, openDesktop } from '../support/desktop.ts'
import { EditorPage } from './pages/editor.ts'
import { launchChromium } from './support/chromium.ts'

/** Chromium knows no `app:` scheme. Every request to this address is answered by main, not by a server. */
const ADDRESS = 'https://bundle.invalid/'

function installBridge(name) {
  const subscription = (kind) => (listener) => {
    const hear = ({ detail }) => listener(detail)
    addEventListener(kind, hear)
    return () => removeEventListener(kind, hear)
  }
  window[name] = {
    request: (text) => window.toPreload('request', text),
    shell: (text) => window.toPreload('shell', text),
    onEvent: subscription('onEvent'),
    onMenuCommand: subscription('onMenuCommand'),
  }
}

async function openPage({ machine, bridge }) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ locale: 'en-GB' })
  await page.route('**', async (route) => {
    const response = await machine.fetch(route.request().url().replace(ADDRESS, 'app://bundle/'))
    const body = Buffer.from(await response.arrayBuffer())
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body })
  })
  await page.exposeFunction('toPreload', (way, text) => bridge()[way](text))
  await page.addInitScript(installBridge, BRIDGE_NAME)
  for (const kind of ['onEvent', 'onMenuCommand'])
    bridge()[kind](
      (detail) =>
        void page.evaluate(
          ([kind, detail]) => dispatchEvent(new CustomEvent(kind, { detail })),
          [kind, detail],
        ),
    )
  await page.goto(`${ADDRESS}#/scenarios`)
  return page
}

test('across the bridge, the console hears events, saves through main, and follows and sets the menu', async () => {
  const desktop = await openDesktop({ savePath: join(temporaryFolder(), 'saved.json') })
  const { machine, send } = desktop
  const page = await openPage(desktop)
  await page.getByRole('heading', { name: 'Scenarios' }).waitFor()

  await send('samples-open', { id: 'ward', name: '五病区' })
  await page.getByRole('row', { name: '五病区' }).getByRole('button', { name: /Save/ }).click()
  expect(JSON.parse(await eventually(() => readFileSync(machine.savePath, 'utf8'))).name).toBe('五病区')

  const editor = new EditorPage(page)
  await page.getByRole('row', { name: '五病区' }).getByRole('link').click()
  await page.waitForURL((url) => !url.hash.includes('scenarios'))
  await editor.goTo('roster')
  const name = editor.cell(1, 'name')
  const before = await name.innerText()
  await editor.enter(1, 'name', 'Mistake')
  menuItem(machine, 'Undo').click()
  await name.getByText(before).waitFor()
  menuItem(machine, 'Redo').click()
  await name.getByText('Mistake').waitFor()
  // While a cell is being typed in, Undo is the text's own.
  await editor.press('F2', 'End', 'x')
  const typed = await editor.input.inputValue()
  menuItem(machine, 'Undo').click()
  await eventually(async () => expect(await editor.input.inputValue()).toBe(typed.slice(0, -1)))
  await editor.press('Escape')
  menuItem(machine, 'Select all').click()
  await name.and(page.locator('[aria-selected=true]')).waitFor()

  menuItem(machine, 'Settings').click()
  await page.getByRole('heading', { name: 'Settings', exact: true }).waitFor()
  await send('settings-update', { language: 'zh' })
  await eventually(() => expect(menuItem(machine, '设置')).toBeDefined())
})
