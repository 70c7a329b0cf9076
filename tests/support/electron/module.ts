// A stand-in for the `electron` module, typed against the real one and as strict about the order of things.
// It holds only what WardHive uses, so a call to anything else fails.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { existsSync } from 'node:fs'
import { FakeEvent, prevented, type Machine } from './machine.ts'
import { FakeWindow } from './windows.ts'

type Item = Electron.MenuItemConstructorOptions

/** Chromium acts on a role by itself: neither the item's `click` nor the page's scripts hear of it. */
const withNativeRoles = (item: Item): Item => ({
  ...item,
  ...(item.role && { click: () => {} }),
  ...(Array.isArray(item.submenu) && { submenu: item.submenu.map(withNativeRoles) }),
})

function fakeApp(machine: Machine, ready: Promise<void>) {
  const events = new EventEmitter()
  const exit = (code = 0) => machine.exit.resolve(code)
  const commandLine: Pick<Electron.CommandLine, 'getSwitchValue'> = {
    getSwitchValue: (name) => machine.switches[name] ?? '',
  }
  return Object.assign(events, { commandLine }, {
    isPackaged: machine.isPackaged,
    whenReady: () => ready,
    isReady: () => machine.ready,
    getLocale: () => (machine.ready ? machine.locale : ''),
    getPath: (name) => machine.paths[name],
    setPath(name, path) {
      if (!existsSync(path)) throw new Error('The folder must exist')
      if (machine.ready || machine.locked) throw new Error('It is too late to move a folder')
      machine.paths[name] = path
    },
    setAboutPanelOptions: (options) => (machine.aboutPanel = options),
    requestSingleInstanceLock: () => (machine.locked = !machine.anotherInstanceRuns),
    quit() {
      if (prevented(events, 'before-quit')) return
      for (const window of machine.windows) if (!window.isDestroyed()) window.close()
      if (machine.windows.every((window) => window.isDestroyed()) && !prevented(events, 'will-quit')) exit()
    },
    exit,
  } satisfies Partial<Electron.App>)
}

function fakeSession(machine: Machine) {
  const webRequest = {
    onBeforeRequest: (listener: Machine['beforeRequest']) => (machine.beforeRequest = listener),
  }
  const calls = {
    setPermissionRequestHandler: (handler) => (machine.requestPermission = handler),
    setPermissionCheckHandler: (handler) => (machine.checkPermission = handler),
    setSpellCheckerEnabled: (enabled) => (machine.spellChecker.enabled = enabled),
    setSpellCheckerLanguages: (languages) => (machine.spellChecker.languages = languages),
  } satisfies Partial<Electron.Session>
  return {
    get defaultSession() {
      machine.needReady('The session')
      return { ...calls, webRequest }
    },
  }
}

function fakeDialog(machine: Machine) {
  const showMessageBoxSync = (
    _window: unknown,
    { message, buttons = [] }: Electron.MessageBoxSyncOptions,
  ) => {
    machine.messages.push(message)
    const pressed = buttons.indexOf(machine.presses.shift() ?? buttons[0])
    if (pressed < 0) throw new Error(`No such button among ${buttons}`)
    return pressed
  }
  return {
    showErrorBox: (_title: string, content: string) => void machine.messages.push(content),
    showMessageBoxSync,
    showMessageBox: async (
      window: unknown,
      options: Electron.MessageBoxOptions,
    ): Promise<Electron.MessageBoxReturnValue> => ({
      response: showMessageBoxSync(window, options),
      checkboxChecked: false,
    }),
    async showSaveDialog(
      _window: unknown,
      options: Electron.SaveDialogOptions,
    ): Promise<Electron.SaveDialogReturnValue> {
      machine.saveDialogs.push(options)
      const { savePath: filePath = '' } = machine
      // As on Linux, the user is asked about a file that exists only if the app says so.
      const asks = existsSync(filePath) && options.properties?.includes('showOverwriteConfirmation')
      const question = { message: 'Replace it?', buttons: ['Cancel', 'Replace'] }
      return { canceled: !filePath || (!!asks && showMessageBoxSync(null, question) === 0), filePath }
    },
  }
}

/** As on Linux, it claims to encrypt even with no key ring, and then hides nothing. */
function fakeSafeStorage(machine: Machine) {
  return {
    getSelectedStorageBackend: () => (machine.ready ? machine.keyStore : 'unknown'),
    isAsyncEncryptionAvailable: async () => machine.ready,
    async encryptStringAsync(text) {
      machine.needReady('Safe storage')
      if (machine.keyStore === 'basic_text') return Buffer.from(text)
      const start = randomBytes(16)
      const cipher = createCipheriv('aes-256-cbc', machine.key, start)
      return Buffer.concat([start, cipher.update(text), cipher.final()])
    },
    async decryptStringAsync(bytes) {
      machine.needReady('Safe storage')
      if (!Buffer.isBuffer(bytes)) throw new Error('Expected the first argument to be a buffer')
      const cipher = createDecipheriv('aes-256-cbc', machine.key, bytes.subarray(0, 16))
      const result = Buffer.concat([cipher.update(bytes.subarray(16)), cipher.final()]).toString()
      return { result, shouldReEncrypt: false }
    },
  } satisfies Partial<Electron.SafeStorage>
}

export function fakeElectron(machine: Machine, ready: Promise<void>) {
  const app = fakeApp(machine, ready)
  let nextBlocker = 0
  return {
    app,
    session: fakeSession(machine),
    dialog: fakeDialog(machine),
    safeStorage: fakeSafeStorage(machine),
    BrowserWindow: class extends FakeWindow {
      constructor(options: Electron.BrowserWindowConstructorOptions) {
        super(machine, options)
        app.emit('web-contents-created', new FakeEvent(), this.webContents)
      }
    },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        if (machine.ready || machine.schemes) throw new Error('Schemes are registered once, before ready')
        machine.schemes = schemes
      },
      handle(scheme, handler) {
        machine.needReady('A protocol')
        machine.protocols.set(scheme, handler)
      },
    } satisfies Partial<Electron.Protocol>,
    ipcMain: {
      handle(channel, handler) {
        if (machine.handlers.has(channel)) throw new Error(`A second handler for '${channel}'`)
        machine.handlers.set(channel, handler)
      },
    } satisfies Partial<Electron.IpcMain>,
    Menu: {
      buildFromTemplate: (items: Item[]) => ({ items, popup: () => machine.popups.push(items) }),
      setApplicationMenu({ items }: { items: Item[] }) {
        machine.needReady('A menu')
        machine.menu = items.map(withNativeRoles)
      },
    },
    powerSaveBlocker: {
      start(kind) {
        machine.blockers.set(nextBlocker, kind)
        return nextBlocker++
      },
      stop: (id) => machine.blockers.delete(id),
    } satisfies Partial<Electron.PowerSaveBlocker>,
  } satisfies Partial<Record<keyof typeof Electron.CrossProcessExports, unknown>>
}
