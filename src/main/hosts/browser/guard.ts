import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { plainAnswer, type HttpAnswer } from '../page-files.ts'

function sameToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)]
  return a.length === b.length && timingSafeEqual(a, b)
}

/**
 * A request's path below the token, or the answer that turns it away. The token is a path segment and not a
 * cookie, since a browser sends cookies to every port of a host.
 */
export function admit({ url = '', headers, socket }: IncomingMessage, token: string): string | HttpAnswer {
  const { host, origin } = headers
  // A foreign Host is how a web page reaches a local server through a name of its own.
  if (!['127.0.0.1', 'localhost'].some((name) => host === new URL(`http://${name}:${socket.localPort}`).host))
    return plainAnswer(403, 'WardHive answers only at the address that it printed.')
  if (origin !== undefined && origin !== `http://${host}`)
    return plainAnswer(403, 'WardHive does not answer other sites.')
  const [, given = '', path = ''] = /^\/([^/?]*)(\/[^?]*)/.exec(url) ?? []
  if (sameToken(given, token)) return path
  return plainAnswer(
    403,
    'Open the whole address that "wardhive serve" printed, with its last slash. It changes at each start.\n' +
      '请打开“wardhive serve”显示的完整地址（含末尾的斜杠）。每次启动后地址都会改变。',
  )
}
