import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { app, dialog } from 'electron'
import { message, say } from '../../../shared/messages/index.ts'
import { systemCode } from '../../../shared/system-code.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { openBackend, type Backend } from '../backend.ts'
import { defaultDataFolder } from '../data-folder.ts'
import { Log } from '../log.ts'
import { systemLanguage } from './dialogs.ts'
import { installGuards } from './guards.ts'
import { stayAwakeWhileWorking } from './keep-awake.ts'
import { systemKeyStore } from './key-store.ts'
import { PAGE_URL } from './origin.ts'
import { registerScheme, servePages } from './pages.ts'
import { createWindow } from './window.ts'

/** Lets running searches store what they have found before the process ends. */
function closeOnQuit(backend: Backend): void {
  let closing: Promise<void> | undefined
  // Not `before-quit`: after that the page may still save its draft, or the user may choose to stay.
  app.on('will-quit', (event) => {
    event.preventDefault()
    closing ??= backend
      .close()
      .catch((thrown: unknown) => backend.log.fault('Closing failed', thrown))
      .then(() => app.exit(0))
  })
}

async function open(dataFolder: string, log: Log): Promise<void> {
  const developmentServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL
  const pageUrl = developmentServer ?? PAGE_URL
  installGuards(pageUrl)
  servePages()
  // On Linux the About panel shows only what it is given.
  app.setAboutPanelOptions({ applicationName: 'WardHive', applicationVersion: PRODUCT_VERSION })
  const backend = await openBackend(dataFolder, log, systemKeyStore)
  closeOnQuit(backend)
  stayAwakeWhileWorking(backend)

  const window = createWindow(pageUrl, backend)
  window.on('closed', () => app.quit())
  // On shutdown or log-off Windows skips the quit events, and the process ends as soon as this returns.
  window.on('session-end', backend.closeAtOnce)
  app.on('second-instance', () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  await window.loadURL(pageUrl).catch((thrown: unknown) => {
    // Loading is also cut short by closing the window, or by the page reloading itself.
    if (!window.isDestroyed() && systemCode(thrown) !== 'ERR_ABORTED') throw thrown
  })
}

/** The single-instance lock goes with Chromium's folder, so another data folder needs one of its own. */
function keepWindowFilesIn(dataFolder: string): void {
  const folder = join(dataFolder, 'window')
  mkdirSync(folder, { recursive: true })
  app.setPath('userData', folder)
}

/** All that precedes `whenReady` must run synchronously, while the entry module loads. */
export function startDesktop(): void {
  const chosen = app.commandLine.getSwitchValue('data')
  const dataFolder = resolve(chosen || defaultDataFolder())
  const log = new Log(dataFolder)
  const fail = (thrown: unknown) => {
    log.fault('Could not start', thrown)
    const why = message('host.cannotStart', { reason: String(thrown), folder: dataFolder })
    dialog.showErrorBox('WardHive', say(why, app.isReady() ? systemLanguage() : 'en'))
    app.exit(1)
  }
  try {
    if (chosen) keepWindowFilesIn(dataFolder)
  } catch (thrown) {
    return fail(thrown)
  }
  if (!app.requestSingleInstanceLock()) return app.quit()
  log.catchUncaught()
  registerScheme()
  app
    .whenReady()
    .then(() => open(dataFolder, log))
    .catch(fail)
}
