import { join } from 'node:path'
import { app, BrowserWindow } from 'electron'
import { message } from '../../../shared/messages/index.ts'
import type { Backend } from '../backend.ts'
import type { Log } from '../log.ts'
import { Dialogs } from './dialogs.ts'
import { CONFINED } from './guards.ts'
import { connectPage } from './ipc.ts'
import { textFieldMenu } from './menu.ts'
import { Shell } from './shell.ts'

const MOST_RELOADS = 3
const RELOADS_COUNT_FOR_MILLISECONDS = 60_000

/** Drafts and searches live in main, so a fresh page picks up where the crashed one was. */
function recoverFromCrashes(window: BrowserWindow, dialogs: Dialogs, shell: Shell, log: Log): void {
  let crashes: number[] = []

  async function giveUp(): Promise<void> {
    const choice = await dialogs.ask(message('host.windowKeepsCrashing'), 'tryAgain', 'diagnostics', 'quit')
    if (choice === 'quit') return app.quit()
    if (choice === 'diagnostics') return shell.saveDiagnostics().then(giveUp)
    crashes = []
    window.reload()
  }

  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    if (reason === 'clean-exit') return
    log.write('error', `The window's process ended: ${reason}, code ${exitCode}`)
    crashes = [...crashes.filter((at) => Date.now() - at < RELOADS_COUNT_FOR_MILLISECONDS), Date.now()]
    if (crashes.length > MOST_RELOADS) return void giveUp()
    // Chromium is still clearing the old process away during this event.
    setImmediate(() => window.isDestroyed() || window.reload())
    if (crashes.length === 1) void dialogs.ask(message('host.windowCrashed'), 'ok')
  })
}

function attend(window: BrowserWindow, dialogs: Dialogs, log: Log): void {
  const contents = window.webContents
  contents.on('preload-error', (_event, _path, thrown) => log.fault('The preload failed', thrown))
  contents.on('console-message', ({ level, message: text }) => {
    if (level === 'error') log.write('error', `In the page: ${text}`)
  })
  contents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText) textFieldMenu(dialogs.language).popup({ window })
  })
  // The page vetoes closing while edits are unsaved, and Electron would obey without a word.
  contents.on('will-prevent-unload', (event) => {
    if (dialogs.askNow(message('host.unsavedEdits'), 'stay', 'leave') === 'leave') event.preventDefault()
  })
}

export function createWindow(pageUrl: string, backend: Backend): BrowserWindow {
  const window = new BrowserWindow({
    title: 'WardHive',
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      ...CONFINED,
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      backgroundThrottling: false,
      devTools: !app.isPackaged,
    },
  })
  const dialogs = new Dialogs(window)
  const shell = new Shell(window, backend, dialogs)
  connectPage(window, pageUrl, backend, shell)
  attend(window, dialogs, backend.log)
  recoverFromCrashes(window, dialogs, shell, backend.log)
  // Not on `ready-to-show`, which a hidden window may never get on Wayland (electron/electron#48859).
  window.maximize()
  window.show()
  return window
}
