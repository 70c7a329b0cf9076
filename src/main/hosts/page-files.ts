// Serves the built console, to the desktop window and to a browser alike.
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

const SECURITY_HEADERS = {
  'content-security-policy': [
    "default-src 'self'",
    // ECharts styles its tooltips inline.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
}

export const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
}

export interface HttpAnswer {
  status: number
  type: string
  body: string | Uint8Array<ArrayBuffer>
}

export const plainAnswer = (status: number, body: string): HttpAnswer => ({
  status,
  type: MEDIA_TYPES['.txt'],
  body,
})

export const NOT_FOUND = plainAnswer(404, 'There is no such page.')

export const headersFor = (type: string): Record<string, string> => ({
  ...SECURITY_HEADERS,
  'content-type': type,
})

/** No name may begin with a dot, which rules out every way of leaving the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/

/** The file at a URL's path. The build gives files plain names, so an escaped path is never one of ours. */
export async function pageFile(folder: string, urlPath: string): Promise<HttpAnswer> {
  const path = urlPath === '/' ? '/index.html' : urlPath
  const type = MEDIA_TYPES[extname(path)]
  if (!type || !PLAIN_PATH.test(path)) return NOT_FOUND
  return readFile(join(folder, path)).then(
    (body) => ({ status: 200, type, body }),
    () => NOT_FOUND,
  )
}
