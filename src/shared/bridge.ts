// What a page needs from its host. Both hosts carry the same JSON text, so what passes on one passes on the other.
import { recordIdSchema, request, type ReplyOf } from './api/contract.ts'
import { LANGUAGES, message, type Message } from './messages/index.ts'
import { LIMITS } from './model/limits.ts'
import { z } from './zod.ts'

export interface Transport {
  /** A `RequestMessage` in, an `Outcome` out. */
  request(text: string): Promise<string>
  /** Hears every `EventMessage`, until the returned function is called. */
  onEvent(listener: (text: string) => void): () => void
}

export type EditCommand = 'undo' | 'redo' | 'selectAll'
export type MenuCommand = 'guide' | 'settings' | EditCommand

/** All that the preload gives the page. */
export interface DesktopBridge extends Transport {
  /** As `request`, for `shellRequests`. */
  shell(text: string): Promise<string>
  onMenuCommand(listener: (command: string) => void): () => void
}

const name = z.string().min(1).max(1000)

/** What only the desktop shell can do. Saving replies false where the user cancels. */
export const shellRequests = {
  /** A backup outgrows one message, so a file crosses in pieces before it is saved. */
  'file-piece': request(z.strictObject({ id: recordIdSchema, base64: z.base64() })).replies<null>(),
  'file-save': request(z.strictObject({ id: recordIdSchema, name })).replies<boolean>(),
  'pdf-save': request(z.strictObject({ name, html: z.string() })).replies<boolean>(),
  'diagnostics-save': request(z.null()).replies<boolean>(),
  'display-keep-awake': request(z.boolean()).replies<null>(),
  'language-set': request(z.enum(LANGUAGES)).replies<null>(),
}

export type ShellName = keyof typeof shellRequests
export type ShellArgument<Name extends ShellName> = z.infer<(typeof shellRequests)[Name]['argument']>
export type ShellReply<Name extends ShellName> = ReplyOf<(typeof shellRequests)[Name]>

export const DIAGNOSTICS_FILE = 'wardhive-diagnostics.txt'

const megabytes = LIMITS.fileBytes / 2 ** 20

export const fileTooLarge = (): Message => message('host.fileTooLarge', { megabytes })

export const requestTooLarge = (): Message => message('store.requestTooLarge', { megabytes })
