// What the page and the menu may ask of the desktop itself.
import { Menu, type BrowserWindow } from 'electron'
import { MAX_REQUEST_LENGTH, type Failure, type Outcome } from '../../../shared/api/contract.ts'
import {
  DIAGNOSTICS_FILE,
  requestTooLarge,
  shellRequests,
  type ShellArgument,
  type ShellName,
  type ShellReply,
} from '../../../shared/bridge.ts'
import { CHANNELS } from '../../../shared/channels.ts'
import { message, type Language } from '../../../shared/messages/index.ts'
import { error, refuse, Refusal } from '../../../shared/problem.ts'
import { z } from '../../../shared/zod.ts'
import type { Backend } from '../backend.ts'
import type { Dialogs } from './dialogs.ts'
import { wakeSwitch } from './keep-awake.ts'
import { applicationMenu } from './menu.ts'
import { pdfOf } from './pages.ts'

type Handlers = {
  [Name in ShellName]: (argument: ShellArgument<Name>) => ShellReply<Name> | Promise<ShellReply<Name>>
}

const envelopeSchema = z.strictObject({
  name: z.enum(Object.keys(shellRequests) as ShellName[]),
  argument: z.unknown(),
})

function parse(text: string): { name: ShellName; argument: unknown } {
  if (text.length > MAX_REQUEST_LENGTH) refuse(requestTooLarge())
  try {
    const { name, argument } = envelopeSchema.parse(JSON.parse(text))
    return { name, argument: shellRequests[name].argument.parse(argument) }
  } catch {
    return refuse(message('host.badShellRequest'))
  }
}

export class Shell {
  readonly #window: BrowserWindow
  readonly #backend: Backend
  readonly #dialogs: Dialogs
  readonly #pieces = new Map<string, Buffer[]>()
  readonly #keepDisplayAwake = wakeSwitch('prevent-display-sleep')

  readonly #handlers: Handlers = {
    'file-piece': ({ id, base64 }) => {
      this.#pieces.set(id, [...(this.#pieces.get(id) ?? []), Buffer.from(base64, 'base64')])
      return null
    },
    'file-save': ({ id, name }) => {
      const pieces = this.#pieces.get(id) ?? []
      this.#pieces.delete(id)
      return this.#dialogs.save(name, async () => Buffer.concat(pieces))
    },
    'pdf-save': ({ name, html }) => this.#dialogs.save(name, () => pdfOf(html)),
    'diagnostics-save': () => this.#dialogs.save(DIAGNOSTICS_FILE, this.#backend.diagnostics),
    'display-keep-awake': (on) => {
      this.#keepDisplayAwake(on)
      return null
    },
    'language-set': (language) => {
      this.#speak(language)
      return null
    },
  }

  constructor(window: BrowserWindow, backend: Backend, dialogs: Dialogs) {
    this.#window = window
    this.#backend = backend
    this.#dialogs = dialogs
    this.#speak(dialogs.language)
    // A fresh page knows nothing of what the last one began.
    window.webContents.on('did-navigate', () => {
      this.#pieces.clear()
      this.#keepDisplayAwake(false)
    })
  }

  /** Never rejects: across IPC an exception would lose all but its message. */
  async answer(text: string): Promise<string> {
    let outcome: Outcome
    try {
      const { name, argument } = parse(text)
      outcome = { ok: true, value: await this.#handlers[name](argument as never) }
    } catch (thrown) {
      outcome = { ok: false, ...this.#failureOf(thrown) }
    }
    return JSON.stringify(outcome)
  }

  /** Works without the page, which may be what is broken. */
  async saveDiagnostics(): Promise<void> {
    try {
      await this.#handlers['diagnostics-save'](null)
    } catch (thrown) {
      await this.#dialogs.ask(this.#failureOf(thrown).problems[0], 'ok')
    }
  }

  #speak(language: Language): void {
    this.#dialogs.language = language
    Menu.setApplicationMenu(
      applicationMenu(language, {
        tellPage: (command) => this.#window.webContents.send(CHANNELS.menu, command),
        saveDiagnostics: () => void this.saveDiagnostics(),
      }),
    )
  }

  #failureOf(thrown: unknown): Failure {
    if (thrown instanceof Refusal) return { kind: 'refusal', problems: thrown.problems }
    this.#backend.log.fault('The desktop shell failed', thrown)
    return { kind: 'fault', problems: [error(message('host.shellFault', { reason: String(thrown) }))] }
  }
}
