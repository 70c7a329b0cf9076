// What the stand-in for Electron remembers, and what a test sets to play the user or the system.
import type { FakeWindow } from './windows.ts'

type Session = Electron.Session

export class Machine {
  isPackaged = true
  locale = 'en-GB'
  anotherInstanceRuns = false
  switches: Record<string, string> = {}
  /** The path that the user gives the next save dialog; none cancels it. */
  savePath?: string
  /** The buttons that the user presses in the next message boxes; after them, the first. */
  presses: string[] = []
  /** On Linux, `basic_text` stands for a desktop with no key ring. */
  keyStore: ReturnType<Electron.SafeStorage['getSelectedStorageBackend']> = 'gnome_libsecret'
  /** Of this user on this computer, 32 characters long. */
  key = 'k'.repeat(32)

  ready = false
  locked = false
  paths: Record<string, string> = { documents: '/documents' }
  schemes?: Electron.CustomScheme[]
  protocols = new Map<string, Parameters<Electron.Protocol['handle']>[1]>()
  handlers = new Map<string, Parameters<Electron.IpcMain['handle']>[1]>()
  windows: FakeWindow[] = []
  menu: Electron.MenuItemConstructorOptions[] = []
  popups: Electron.MenuItemConstructorOptions[][] = []
  messages: string[] = []
  /** On Linux the About panel has nothing but these. */
  aboutPanel: Electron.AboutPanelOptionsOptions = {}
  saveDialogs: Electron.SaveDialogOptions[] = []
  blockers = new Map<number, string>()
  spellChecker = { enabled: true, languages: ['en-US'] }
  /** Until these are replaced, everything is allowed, as in Electron. */
  requestPermission: Parameters<Session['setPermissionRequestHandler']>[0] = (_contents, _name, answer) =>
    answer(true)
  checkPermission: Parameters<Session['setPermissionCheckHandler']>[0] = () => true
  beforeRequest: NonNullable<Parameters<Electron.WebRequest['onBeforeRequest']>[0]> = (_details, answer) =>
    answer({})
  exit = Promise.withResolvers<number>()

  needReady(what: string): void {
    if (!this.ready) throw new Error(`${what} can only be used when the app is ready`)
  }

  /** A request as a page makes it: through the session's filter, then to a protocol of the app's. */
  async fetch(url: string): Promise<Response> {
    const details = { url } as Electron.OnBeforeRequestListenerDetails
    const { cancel } = await new Promise<Electron.CallbackResponse>((answer) =>
      this.beforeRequest(details, answer),
    )
    if (cancel) throw new Error('ERR_BLOCKED_BY_CLIENT')
    const scheme = new URL(url).protocol.slice(0, -1)
    const handler = this.protocols.get(scheme)
    const isStandard = this.schemes?.some((one) => one.scheme === scheme && one.privileges?.standard)
    if (!handler || !isStandard) throw new Error('ERR_UNKNOWN_URL_SCHEME')
    return handler(new Request(url))
  }
}

export class FakeEvent implements Electron.Event {
  defaultPrevented = false
  preventDefault = (): void => void (this.defaultPrevented = true)
}

/** Emits an event, and tells whether a listener prevented its default. */
export function prevented(emitter: NodeJS.EventEmitter, name: string, facts = {}): boolean {
  const event = new FakeEvent()
  emitter.emit(name, Object.assign(event, facts))
  return event.defaultPrevented
}
