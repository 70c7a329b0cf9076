import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { MAX_REQUEST_LENGTH } from '../../../shared/api/contract.ts'
import { requestTooLarge } from '../../../shared/bridge.ts'
import { ROUTES } from '../../../shared/channels.ts'
import { message, say } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import type { Backend } from '../backend.ts'
import { headersFor, MEDIA_TYPES, NOT_FOUND, pageFile, plainAnswer, type HttpAnswer } from '../page-files.ts'
import { admit } from './guard.ts'

/** A page that has stopped reading its events is dropped; it reconnects and reloads when it wakes. */
const MOST_UNREAD_BYTES = 32 * 1024 * 1024

export interface BrowserHost {
  address: string
  close(): void
}

/** Undefined where the body is too large. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > MAX_REQUEST_LENGTH) return resolve(undefined)
    const chunks: Buffer[] = []
    let size = 0
    request.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= MAX_REQUEST_LENGTH) return chunks.push(chunk)
      chunks.length = 0
      resolve(undefined)
    })
    request.on('end', () => resolve(Buffer.concat(chunks).toString()))
    request.on('error', reject)
  })
}

function streamEvents(backend: Backend, response: ServerResponse): void {
  response.writeHead(200, headersFor('text/event-stream')).write('retry: 1000\n\n')
  const unsubscribe = backend.subscribe((text) => {
    if (response.writableLength > MOST_UNREAD_BYTES) response.destroy()
    else response.write(`data: ${text}\n\n`)
  })
  response.on('close', unsubscribe)
}

async function answer(
  backend: Backend,
  folder: string,
  request: IncomingMessage,
  path: string,
): Promise<HttpAnswer> {
  if (request.method === 'POST' && path === `/${ROUTES.request}`) {
    const body = await readBody(request)
    if (body === undefined) return plainAnswer(413, say(requestTooLarge()))
    return { status: 200, type: MEDIA_TYPES['.json'], body: await backend.call(body) }
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return NOT_FOUND
  if (path === `/${ROUTES.diagnostics}`) return plainAnswer(200, await backend.diagnostics())
  return pageFile(folder, path)
}

/** Serves the console in `folder` on this computer only. Port 0 takes a free one. */
export async function startBrowserHost(backend: Backend, folder: string, port: number): Promise<BrowserHost> {
  const token = randomBytes(16).toString('hex')
  const server = createServer(async (request, response) => {
    const path = admit(request, token)
    if (path === `/${ROUTES.events}`) return streamEvents(backend, response)
    try {
      const { status, type, body } =
        typeof path === 'string' ? await answer(backend, folder, request, path) : path
      response.writeHead(status, { ...headersFor(type), 'cache-control': 'no-store' }).end(body)
    } catch (failure) {
      backend.log.fault('A request was cut off', failure)
      response.destroy()
    }
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(() =>
    refuse(message('host.portUnavailable', { port }), { place: '--port' }),
  )
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  }
}
