import { expect, onTestFinished, test, vi } from 'vitest'
import { CHANNELS } from '../../../../src/shared/channels.ts'
import { Refusal } from '../../../../src/shared/problem.ts'
import { openDesktop } from '../../../support/desktop.ts'
import { prevented } from '../../../support/electron/machine.ts'
import { invoke } from '../../../support/electron/sandbox.ts'

const FOREIGN = ['https://other.invalid/', 'file:///index.html', 'app://other/', 'app://bundle.other/']

test('the page is sandboxed and gets four functions', async () => {
  const { machine, window, contents, bridge } = await openDesktop()
  expect(window.preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    devTools: false,
    spellcheck: false,
  })
  expect(Object.keys(contents.sandbox.world)).toEqual(['wardhive'])
  expect(Object.keys(bridge())).toEqual(['request', 'shell', 'onEvent', 'onMenuCommand'])
  expect(machine.spellChecker).toEqual({ enabled: false, languages: [] })
})

test('the page and its script come from the bundle, under a strict policy', async () => {
  const { machine, contents } = await openDesktop()
  const [, script] = /src="\.\/(.+?\.js)"/.exec(contents.html)
  const { status, headers } = await machine.fetch(`app://bundle/${script}`)
  expect([status, headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8'])
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';/)
  expect(headers.get('content-security-policy')).not.toContain('unsafe-eval')
  for (const url of ['app://bundle/..%2fmain/index.js', 'app://other/index.html'])
    expect((await machine.fetch(url)).status).toBe(404)
})

test('a packaged app ignores a development server', async () => {
  vi.stubEnv('ELECTRON_RENDERER_URL', 'http://other.invalid/')
  onTestFinished(() => vi.unstubAllEnvs())
  expect((await openDesktop()).contents.mainFrame.url).toBe('app://bundle/')
})

test('requests, navigation and new windows cannot leave the app', async () => {
  const { machine, contents } = await openDesktop()
  await expect(machine.fetch(FOREIGN[0])).rejects.toThrow('BLOCKED')
  await expect(machine.fetch(FOREIGN[1])).rejects.toThrow('BLOCKED')
  for (const url of FOREIGN) expect(prevented(contents, 'will-navigate', { url }), url).toBe(true)
  expect(prevented(contents, 'will-navigate', { url: 'app://bundle/#/plan' })).toBe(false)
  expect(prevented(contents, 'will-attach-webview')).toBe(true)
  expect(contents.openWindow({ url: 'app://bundle/' })).toEqual({ action: 'deny' })
})

test('only copying and full screen are permitted, and only to our page', async () => {
  const { machine, contents } = await openDesktop()
  const answers = async (name, requestingUrl) => [
    machine.checkPermission(contents, name, requestingUrl, {}),
    await new Promise((answer) => machine.requestPermission(contents, name, answer, { requestingUrl })),
  ]
  for (const name of ['media', 'geolocation', 'openExternal', 'clipboard-read'])
    expect(await answers(name, 'app://bundle/')).toEqual([false, false])
  expect(await answers('fullscreen', 'app://bundle/')).toEqual([true, true])
  expect(await answers('fullscreen', FOREIGN[0])).toEqual([false, false])
})

test.for([CHANNELS.request, CHANNELS.shell])('%s answers only text from our main frame', async (channel) => {
  const { machine, contents } = await openDesktop()
  const ours = { sender: contents, senderFrame: contents.mainFrame }
  const refused = (from, value = '{}') =>
    expect(invoke(machine, from, channel, value)).rejects.toThrow('its own page')
  expect(JSON.parse(await invoke(machine, ours, channel, '{}'))).toMatchObject({ ok: false, kind: 'refusal' })
  await refused(ours, { name: 'scenarios-list' })
  await refused({ ...ours, senderFrame: null })
  await refused({ ...ours, senderFrame: { url: 'app://bundle/' } })
  await refused({ ...ours, sender: {} })
  for (const url of FOREIGN) {
    contents.mainFrame.url = url
    await refused(ours)
  }
})

test('a malformed request comes back as a refusal, with its problems', async () => {
  const { send, shell } = await openDesktop()
  await expect(send('scenarios-get', { id: 7 })).rejects.toThrow(Refusal)
  await expect(shell('language-set', 'fr')).rejects.toThrow(Refusal)
  await expect(shell('constructor', null)).rejects.toThrow(Refusal)
})
