// Requests to rmf-web's API server. None follows a redirect, so the token goes to the address entered and no other.
import http from 'node:http'
import https from 'node:https'
import { message } from '../../../shared/messages/index.ts'
import { refuse, Refusal } from '../../../shared/problem.ts'
import { addressOf, connectionProblem } from '../address.ts'
import { MOST_MESSAGE_BYTES, type FleetAccess } from '../fleet.ts'

const TIMEOUT_MS = 10_000
/** One reply holds a whole fleet, or many tasks. */
const MOST_REPLY_BYTES = 16 * MOST_MESSAGE_BYTES

export interface Reply {
  status: number
  /** Undefined where the body is no JSON, or is too long. */
  json: unknown
}

async function bodyOf(response: http.IncomingMessage): Promise<unknown> {
  const pieces: Buffer[] = []
  let bytes = 0
  for await (const piece of response) {
    bytes += piece.length
    if (bytes > MOST_REPLY_BYTES) return undefined
    pieces.push(piece)
  }
  try {
    return JSON.parse(Buffer.concat(pieces).toString())
  } catch {
    return undefined
  }
}

export class ApiServer {
  readonly url: URL
  private readonly token?: string
  private readonly transport: typeof http | typeof https
  private readonly agent: http.Agent

  constructor({ settings, credentials }: FleetAccess) {
    this.url = addressOf(settings)
    this.token = credentials?.password.trim().replace(/^Bearer\s+/i, '')
    this.transport = this.url.protocol === 'https:' ? https : http
    this.agent = new this.transport.Agent({
      keepAlive: true,
      maxSockets: 8,
      ca: settings.certificate || undefined,
    })
  }

  /** A POST where there is a body. Refuses, saying why, where the server gives no answer or does not let us in. */
  async request(path: string, body?: object): Promise<Reply> {
    const address = this.url.host
    try {
      const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
        const headers = {
          ...(this.token && { authorization: `Bearer ${this.token}` }),
          ...(body && { 'content-type': 'application/json' }),
        }
        const options = {
          method: body ? 'POST' : 'GET',
          headers,
          agent: this.agent,
          signal: AbortSignal.timeout(TIMEOUT_MS),
        }
        this.transport
          .request(this.url.href.replace(/\/*(#.*)?$/, '') + path, options, resolve)
          .on('error', reject)
          .end(body && JSON.stringify(body))
      })
      const reply = { status: response.statusCode ?? 0, json: await bodyOf(response) }
      return [401, 403].includes(reply.status) ? refuse(message('link.badToken', { address })) : reply
    } catch (thrown) {
      if (thrown instanceof Refusal) throw thrown
      return refuse(connectionProblem(thrown, this.url))
    }
  }

  close(): void {
    this.agent.destroy()
  }
}
