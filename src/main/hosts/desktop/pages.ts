import { randomUUID } from 'node:crypto'
import { BrowserWindow, protocol } from 'electron'
import { RENDERER_FOLDER } from '../../renderer-folder.ts'
import { headersFor, MEDIA_TYPES, NOT_FOUND, pageFile, type HttpAnswer } from '../page-files.ts'
import { CONFINED } from './guards.ts'
import { isSameSite, PAGE_URL, SCHEME } from './origin.ts'

/** Documents being printed, by address. They are too long for a `data:` address. */
const printing = new Map<string, string>()

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

async function answer(url: string): Promise<HttpAnswer> {
  const body = printing.get(url)
  if (body !== undefined) return { status: 200, type: MEDIA_TYPES['.html'], body }
  return isSameSite(url, PAGE_URL) ? pageFile(RENDERER_FOLDER, new URL(url).pathname) : NOT_FOUND
}

export function servePages(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { status, type, body } = await answer(url)
    return new Response(body, { status, headers: headersFor(type) })
  })
}

/** Lays a document out in a hidden window that runs no script and has no bridge. */
export async function pdfOf(html: string): Promise<Uint8Array> {
  const url = `${SCHEME}://print/${randomUUID()}`
  const window = new BrowserWindow({ show: false, webPreferences: { ...CONFINED, javascript: false } })
  printing.set(url, html)
  try {
    await window.loadURL(url)
    return await window.webContents.printToPDF({
      pageSize: 'A4',
      printBackground: true,
      preferCSSPageSize: true,
    })
  } finally {
    printing.delete(url)
    window.destroy()
  }
}
