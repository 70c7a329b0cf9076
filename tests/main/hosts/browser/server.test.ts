import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { openBackend } from '../../../../src/main/hosts/backend.ts'
import { startBrowserHost } from '../../../../src/main/hosts/browser/server.ts'
import { Log } from '../../../../src/main/hosts/log.ts'
import { MAX_REQUEST_LENGTH } from '../../../../src/shared/api/contract.ts'
import { temporaryFolder } from '../../../support/application.ts'

async function serve() {
  const folder = temporaryFolder()
  mkdirSync(join(folder, 'page'))
  writeFileSync(join(folder, 'page/index.html'), 'the console')
  writeFileSync(join(folder, 'beside.txt'), 'not for the page')
  const backend = await openBackend(join(folder, 'data'), new Log(folder))
  const { address, close } = await startBrowserHost(backend, join(folder, 'page'), 0)
  onTestFinished(() => {
    close()
    return backend.close()
  })
  const { hostname, port, pathname: base } = new URL(address)
  /** Unlike `fetch`, this sends the path and headers as they are given. */
  const start = (path, options) => request({ hostname, port, path, agent: false, ...options })
  async function ask(path, { body, ...options } = {}) {
    const [response] = await once(
      start(path, { method: body ? 'POST' : 'GET', ...options }).end(body),
      'response',
    )
    return { status: response.statusCode, headers: response.headers, body: await text(response) }
  }
  return { address, port, base, start, ask, backend }
}

const CREATE = JSON.stringify({ name: 'scenarios-create', argument: { name: '五病区' } })

test('the printed address serves the console under a strict policy, on loopback only', async () => {
  const { address, base, ask } = await serve()
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/)
  const { status, headers, body } = await ask(base)
  expect([status, body]).toEqual([200, 'the console'])
  expect(headers['content-security-policy']).toMatch(/^default-src 'self';.*frame-ancestors 'none'/)
})

test('a request is answered, and its event reaches the stream', async () => {
  const { base, start, ask } = await serve()
  const [stream] = await once(start(`${base}api/events`).end(), 'response')
  expect(JSON.parse((await ask(`${base}api/request`, { body: CREATE })).body).value.name).toBe('五病区')
  let heard = ''
  for await (const piece of stream.setEncoding('utf8')) if (/data: .*\n\n/.test((heard += piece))) break
  expect(heard).toContain('data: {"name":"scenario-changed"')
})

test('nothing is answered without the token, or for a foreign Host or Origin', async () => {
  const { port, base, ask, backend } = await serve()
  for (const [route, body] of [[''], ['api/events'], ['api/diagnostics'], ['api/request', CREATE]]) {
    const refused = async (path, headers) =>
      expect((await ask(path + route, { body, headers })).status).toBe(403)
    await refused('/')
    await refused(`/${'0'.repeat(32)}/`)
    await refused(base, { host: `other.invalid:${port}` })
    await refused(base, { host: '127.0.0.1:1' })
    for (const origin of ['http://other.invalid', 'http://127.0.0.1:1', 'null'])
      await refused(base, { origin })
  }
  expect(JSON.parse(await backend.call('{"name":"scenarios-list"}')).value).toEqual([])
})

test('no path leads outside the folder', async () => {
  const { base, ask } = await serve()
  for (const path of [
    '../beside.txt',
    '%2e%2e/beside.txt',
    '..%2fbeside.txt',
    '..\\beside.txt',
    'a/../../beside.txt',
    '%00.txt',
    '%',
  ])
    expect((await ask(base + path)).status, path).toBe(404)
})

test('an oversized body is refused, whether or not it declares its length', async () => {
  const { base, start, ask } = await serve()
  for (const headers of [{ 'content-length': MAX_REQUEST_LENGTH + 1 }, {}]) {
    const upload = start(`${base}api/request`, { method: 'POST', headers }).on('error', () => {})
    upload.write(Buffer.alloc(headers['content-length'] ? 1 : MAX_REQUEST_LENGTH + 1))
    const [response] = await once(upload, 'response')
    expect(response.statusCode).toBe(413)
    upload.destroy()
  }
  expect((await ask(base)).status).toBe(200)
})

test('a port that is taken is refused in words', async () => {
  const { port, backend } = await serve()
  await expect(startBrowserHost(backend, '.', Number(port))).rejects.toThrow(`Port ${port} is in use`)
})
