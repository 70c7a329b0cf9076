import type { EventName, Events, Listen, Send } from '../../shared/api.ts'
import type { Failure, Instant, ReplyOf, Request } from '../../shared/api/contract.ts'
import type { z } from '../../shared/zod.ts'
import type { Store } from '../store/store.ts'
import type { CredentialStore } from './link/credentials.ts'

export type WriteLog = (level: 'info' | 'warn' | 'error', text: string) => void

/** What lasts as long as the application does. */
export interface Environment {
  now: () => Instant
  log: WriteLog
  emit: <Name extends EventName>(name: Name, payload: Events[Name]) => void
  /** Asks another service, as the console would. */
  send: Send
  /** An exception as data for the console; a fault is logged. */
  failureOf: (thrown: unknown) => Failure
  credentials: CredentialStore
}

/** What services work with. It lasts as long as one database is open: a restore makes a new one. */
export interface Context extends Environment {
  store: Store
  /** Hears what other services emit, before the console does. */
  listen: Listen
  /** Aborted when the database is about to close. */
  closing: AbortSignal
  /** Work that outlasts its request. It must end on `closing`, which waits for it. */
  background: (work: Promise<unknown>) => void
}

export type Handlers<Slice extends Record<string, Request>> = {
  [Name in keyof Slice]: (
    argument: z.output<Slice[Name]['argument']>,
  ) => ReplyOf<Slice[Name]> | Promise<ReplyOf<Slice[Name]>>
}

/** Implements one slice of the contract. */
export type Service<Slice extends Record<string, Request>> = (context: Context) => Handlers<Slice>
