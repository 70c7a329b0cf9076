import { dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { say, type Language, type Message } from '../../../shared/messages/index.ts'
import { writeAtomically } from '../files.ts'
import { labelIn, type Label } from './menu.ts'

export const systemLanguage = (): Language => (app.getLocale().startsWith('zh') ? 'zh' : 'en')

/** Native dialogs over the console's window, in the console's language. */
export class Dialogs {
  language = systemLanguage()
  readonly #window: BrowserWindow
  /** Electron would otherwise open every dialog in Downloads. */
  #lastFolder?: string

  constructor(window: BrowserWindow) {
    this.#window = window
  }

  /** False where the user cancels; `content` is made only if they do not. */
  async save(name: string, content: () => Promise<string | Uint8Array>): Promise<boolean> {
    const extension = extname(name).slice(1)
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      // The page suggests a name, never a folder.
      defaultPath: join(this.#lastFolder ?? app.getPath('documents'), name.replace(/[\\/:]/g, '-')),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      // Windows and macOS always ask; Linux would overwrite in silence.
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    })
    if (canceled) return false
    this.#lastFolder = dirname(filePath)
    await writeAtomically(filePath, await content())
    return true
  }

  /** The first choice is the safe one, which Enter and Escape take. */
  async ask<Choice extends Label>(what: Message, ...choices: Choice[]): Promise<Choice> {
    return choices[(await dialog.showMessageBox(this.#window, this.#question(what, choices))).response]
  }

  /** For events that must be answered before they return. It holds up main until then. */
  askNow<Choice extends Label>(what: Message, ...choices: Choice[]): Choice {
    return choices[dialog.showMessageBoxSync(this.#window, this.#question(what, choices))]
  }

  #question(what: Message, choices: Label[]) {
    const buttons = choices.map((choice) => labelIn(this.language, choice))
    return { type: 'warning', message: say(what, this.language), buttons, cancelId: 0, noLink: true } as const
  }
}
