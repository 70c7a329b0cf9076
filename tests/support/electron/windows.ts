import { EventEmitter } from 'node:events'
import { FakeEvent, prevented, type Machine } from './machine.ts'
import { runPreload, type Sandbox } from './sandbox.ts'

type Contents = Pick<
  Electron.WebContents,
  'send' | 'isDestroyed' | 'isCrashed' | 'setWindowOpenHandler' | 'printToPDF'
>
type Window = Pick<
  Electron.BrowserWindow,
  | 'loadURL'
  | 'reload'
  | 'show'
  | 'maximize'
  | 'focus'
  | 'restore'
  | 'isMinimized'
  | 'isDestroyed'
  | 'close'
  | 'destroy'
>

export class FakeContents extends EventEmitter implements Contents {
  mainFrame = { url: '' }
  html = ''
  sandbox?: Sandbox
  destroyed = false
  crashed = false
  /** Whether the page's `beforeunload` objects to closing. */
  vetoesUnload = false
  openWindow: Parameters<Contents['setWindowOpenHandler']>[0] = () => ({ action: 'allow' })

  isDestroyed = () => this.destroyed
  isCrashed = () => this.crashed
  setWindowOpenHandler: Contents['setWindowOpenHandler'] = (handler) => void (this.openWindow = handler)

  send(channel: string, ...values: unknown[]): void {
    if (this.destroyed || this.crashed) throw new Error('Render frame was disposed')
    const { ipcRenderer } = this.sandbox ?? {}
    ipcRenderer?.emit(channel, { sender: ipcRenderer }, ...structuredClone(values))
  }

  /** In place of a PDF, what it would be made from. */
  async printToPDF({ pageSize = 'Letter', printBackground = false }: Electron.PrintToPDFOptions) {
    return Buffer.from(JSON.stringify({ pageSize, printBackground, html: this.html }))
  }

  crash(): void {
    this.crashed = true
    const details: Electron.RenderProcessGoneDetails = { reason: 'crashed', exitCode: 139 }
    this.emit('render-process-gone', new FakeEvent(), details)
  }
}

export class FakeWindow extends EventEmitter implements Window {
  readonly webContents = new FakeContents()
  readonly preferences: Electron.WebPreferences
  readonly #machine: Machine
  visible: boolean
  minimized = false
  focused = false

  constructor(machine: Machine, options: Electron.BrowserWindowConstructorOptions) {
    super()
    machine.needReady('BrowserWindow')
    machine.windows.push(this)
    this.#machine = machine
    this.preferences = options.webPreferences ?? {}
    this.visible = options.show ?? true
  }

  show = () => void (this.visible = true)
  maximize = this.show
  focus = () => void (this.focused = true)
  restore = () => void (this.minimized = false)
  isMinimized = () => this.minimized
  isDestroyed = () => this.webContents.destroyed
  reload = () => void this.loadURL(this.webContents.mainFrame.url)

  async loadURL(url: string): Promise<void> {
    const contents = this.webContents
    contents.html = await (await this.#machine.fetch(url)).text()
    contents.mainFrame = { url }
    contents.crashed = false
    const { preload } = this.preferences
    const from = {
      sender: contents,
      senderFrame: contents.mainFrame,
    } as unknown as Electron.IpcMainInvokeEvent
    if (preload) contents.sandbox = runPreload(this.#machine, preload, from)
    contents.emit('did-navigate', new FakeEvent(), url)
    // On Wayland a hidden window may never be painted.
    if (this.visible) this.emit('ready-to-show')
  }

  close(): void {
    if (!this.webContents.vetoesUnload || prevented(this.webContents, 'will-prevent-unload')) this.destroy()
  }

  /** Windows ends the process as soon as the listeners return, so a test must look without awaiting. */
  logOff(): void {
    this.emit('session-end', new FakeEvent())
    this.#machine.exit.resolve(0)
  }

  destroy(): void {
    if (this.isDestroyed()) return
    this.webContents.destroyed = true
    this.emit('closed')
  }
}
