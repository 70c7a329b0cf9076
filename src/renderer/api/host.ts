// What the console asks of the computer that it runs on. Each works in the desktop app and in a browser.
import { readonly, ref } from 'vue'
import type { FileData } from '../../shared/api/contract.ts'
import { fromBase64, toBase64 } from '../../shared/base64.ts'
import {
  DIAGNOSTICS_FILE,
  fileTooLarge,
  type MenuCommand,
  type ShellArgument,
  type ShellName,
  type ShellReply,
} from '../../shared/bridge.ts'
import { ROUTES } from '../../shared/channels.ts'
import { required } from '../../shared/collections.ts'
import type { Language } from '../../shared/messages/index.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import { valueOf } from '../../shared/outcome.ts'
import { refuse } from '../../shared/problem.ts'
import { fetchText } from './browser-transport.ts'
import { untilDisposed } from './client.ts'
import { desktop } from './desktop.ts'

const PIECE_BYTES = 4 * 1024 * 1024
/** A browser reads a download's address some time after the click. */
const DOWNLOAD_MILLISECONDS = 60_000

export const isDesktop = desktop !== undefined

const askShell = async <Name extends ShellName>(
  name: Name,
  argument: ShellArgument<Name>,
): Promise<ShellReply<Name>> => valueOf(await required(desktop).shell(JSON.stringify({ name, argument })))

const base64Of = async (blob: Blob): Promise<string> => toBase64(new Uint8Array(await blob.arrayBuffer()))

function download(name: string, blob: Blob): true {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS)
  return true
}

/** False where the user cancels. A browser does not tell, so there it is always true. */
export async function saveFile(
  file: FileData | { name: string; content: string | Uint8Array | Blob },
): Promise<boolean> {
  const content = 'base64' in file ? fromBase64(file.base64) : file.content
  const blob = new Blob([content as BlobPart], { type: 'application/octet-stream' })
  if (!isDesktop) return download(file.name, blob)
  const id = crypto.randomUUID()
  for (let at = 0; at < blob.size; at += PIECE_BYTES)
    await askShell('file-piece', { id, base64: await base64Of(blob.slice(at, at + PIECE_BYTES)) })
  return askShell('file-save', { id, name: file.name })
}

/** Asks for a file without reading it. `accept` is a list such as `.csv,.xlsx`. */
export function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true })
  document.body.append(input)
  return new Promise<File | undefined>((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0])
    input.click()
  }).finally(() => input.remove())
}

/** A chosen or dropped file, as requests carry it. */
export async function readFile(file: File): Promise<FileData> {
  if (file.size > LIMITS.fileBytes) refuse(fileTooLarge(), { place: file.name })
  return { name: file.name, base64: await base64Of(file) }
}

export async function pickFile(accept: string): Promise<FileData | undefined> {
  const file = await chooseFile(accept)
  return file && readFile(file)
}

/** Opens the print dialog on a whole HTML document, in which no script runs. */
export function printHtml(html: string): Promise<void> {
  document.querySelector('iframe[data-print]')?.remove()
  const frame = document.createElement('iframe')
  frame.dataset.print = ''
  frame.inert = true
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden'
  frame.sandbox.add('allow-same-origin', 'allow-modals')
  frame.srcdoc = html
  document.body.append(frame)
  return new Promise((resolve) => (frame.onload = () => resolve(frame.contentWindow?.print())))
}

/** In a browser this is the print dialog, which offers "Save as PDF". */
export const savePdf = (name: string, html: string): Promise<boolean> =>
  isDesktop ? askShell('pdf-save', { name, html }) : printHtml(html).then(() => true)

export async function saveDiagnostics(): Promise<boolean> {
  if (isDesktop) return askShell('diagnostics-save', null)
  return saveFile({ name: DIAGNOSTICS_FILE, content: await fetchText(ROUTES.diagnostics) })
}

export async function setMenuLanguage(language: Language): Promise<void> {
  if (isDesktop) await askShell('language-set', language)
}

export const onMenuCommand = (listener: (command: MenuCommand) => void): (() => void) =>
  untilDisposed(desktop?.onMenuCommand((command) => listener(command as MenuCommand)) ?? (() => {}))

const isFullScreen = ref(false)
export const fullScreen = readonly(isFullScreen)
let wakeLock: WakeLockSentinel | undefined

/** A wall screen must not blank. A browser drops the lock whenever the tab is hidden, so it is taken anew. */
async function followFullScreen(): Promise<void> {
  isFullScreen.value = document.fullscreenElement !== null
  if (isDesktop) return void (await askShell('display-keep-awake', isFullScreen.value))
  await wakeLock?.release()
  wakeLock = isFullScreen.value ? await navigator.wakeLock?.request().catch(() => undefined) : undefined
}

document.addEventListener('fullscreenchange', followFullScreen)
document.addEventListener('visibilitychange', followFullScreen)

export async function setFullScreen(on: boolean): Promise<void> {
  if (on === isFullScreen.value) return
  await (on ? document.documentElement.requestFullscreen() : document.exitFullscreen())
}
