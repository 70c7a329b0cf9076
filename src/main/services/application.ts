// The whole core behind a few functions that carry JSON text. Window hosts know nothing else of it.
import type { Send } from '../../shared/api.ts'
import type { Failure, Instant, Outcome } from '../../shared/api/contract.ts'
import { DEFAULT_SETTINGS } from '../../shared/api/settings.ts'
import { message } from '../../shared/messages/index.ts'
import { error, Refusal } from '../../shared/problem.ts'
import { DataFolder } from '../store/data-folder.ts'
import { describeStorageError, storageErrorOf } from '../store/storage-errors.ts'
import type { Environment, WriteLog } from './context.ts'
import { CredentialStore, type KeyStore } from './link/credentials.ts'
import { StorageManager } from './storage-manager.ts'
import { checkRequest, readRequest, type CheckedRequest } from './requests.ts'
import { storageService } from './storage.ts'

export interface ApplicationOptions {
  dataFolder: string
  now?: () => Instant
  log?: WriteLog
  /** Without one, the live link's credentials are kept in memory alone. */
  keyStore?: KeyStore
}

export interface Application {
  /** Answers a `RequestMessage` with an `Outcome`. It never rejects. */
  call: (text: string) => Promise<string>
  /** Hears every `EventMessage`. Returns the function that stops listening. */
  subscribe: (listener: (text: string) => void) => () => void
  /** Stops searches, stores what they found, and closes the database. */
  close: () => Promise<void>
  /** For a process that is about to be ended: closes the database before it returns, and gives up work under way. */
  closeAtOnce: () => void
}

type AnyHandlers = Partial<Record<string, (argument: never) => unknown>>

/** It opens even where the database does not, so that the console can say why and offer a way on. */
export async function openApplication(options: ApplicationOptions): Promise<Application> {
  const { dataFolder, now = () => Date.now(), log = () => undefined } = options
  const listeners = new Set<(text: string) => void>()
  const folder = new DataFolder(dataFolder, now)
  const send = (async (name, argument) => answer(checkRequest(name, argument))) as Send
  const credentials = new CredentialStore(dataFolder, options.keyStore)
  const storage = new StorageManager(folder, { now, log, emit, send, failureOf, credentials })
  const storageHandlers: AnyHandlers = storageService(storage)

  function emit(...[name, payload]: Parameters<Environment['emit']>): void {
    const text = JSON.stringify({ name, payload })
    for (const listener of listeners) {
      try {
        listener(text)
      } catch (thrown) {
        // A window that has gone must not make a stored dispatch look as if it failed.
        log('warn', `An event was not delivered: ${String(thrown)}`)
      }
    }
  }

  function failureOf(thrown: unknown): Failure {
    if (thrown instanceof Refusal) return { kind: 'refusal', problems: thrown.problems }
    log('error', (thrown instanceof Error && thrown.stack) || String(thrown))
    const storageError = storageErrorOf(thrown)
    if (storageError === 'damaged') storage.quarantine()
    if (storageError)
      return { kind: 'refusal', problems: [error(describeStorageError(storageError, folder.path))] }
    const cause = thrown instanceof Error ? thrown.message : String(thrown)
    return { kind: 'fault', problems: [error(message('store.fault', { cause }))] }
  }

  function answer({ name, argument }: CheckedRequest): unknown {
    // The argument has passed the schema of this very name, which the types cannot follow.
    const checked = argument as never
    if (storageHandlers[name]) return storageHandlers[name](checked)
    if (name === 'settings-get' && !storage.isReady) return DEFAULT_SETTINGS
    const { handlers, context } = storage.session
    const reply = (handlers as AnyHandlers)[name]?.(checked)
    if (reply instanceof Promise) context.background(Promise.allSettled([reply]))
    return reply
  }

  async function call(text: string): Promise<string> {
    try {
      return JSON.stringify({ ok: true, value: await answer(readRequest(text)) } satisfies Outcome)
    } catch (thrown) {
      return JSON.stringify({ ok: false, ...failureOf(thrown) } satisfies Outcome)
    }
  }

  await storage.open()
  return {
    call,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    close: () => storage.close(),
    closeAtOnce: () => storage.closeAtOnce(),
  }
}
