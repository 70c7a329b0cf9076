import { EventEmitter } from 'node:events'
import type { requests } from '../../shared/api.ts'
import type { storageRequests } from '../../shared/api/storage.ts'
import type { Store } from '../store/store.ts'
import { analysisService } from './analysis.ts'
import type { Context, Environment, Handlers } from './context.ts'
import { dispatchService } from './dispatches.ts'
import { exchangeService } from './exchange.ts'
import { historyService } from './history.ts'
import { linkService } from './link.ts'
import { operationsService } from './operations.ts'
import { runService } from './runs.ts'
import { scenarioService } from './scenarios.ts'
import { settingsService } from './settings.ts'
import { whatIfService } from './what-if.ts'

/** Every service that needs a database, for as long as that database is open. */
export interface Session {
  context: Context
  handlers: Handlers<Omit<typeof requests, keyof typeof storageRequests>>
  close: () => Promise<void>
  closeAtOnce: () => void
}

export function openSession(store: Store, environment: Environment): Session {
  const closer = new AbortController()
  const pending = new Set<Promise<unknown>>()
  const events = new EventEmitter()
  const context: Context = {
    ...environment,
    store,
    emit(name, payload) {
      events.emit(name, payload)
      environment.emit(name, payload)
    },
    listen(name, listener) {
      events.on(name, listener)
      return () => events.off(name, listener)
    },
    closing: closer.signal,
    background(work) {
      const settled = work.catch(environment.failureOf).finally(() => pending.delete(settled))
      pending.add(settled)
    },
  }
  return {
    context,
    handlers: {
      ...scenarioService(context),
      ...runService(context),
      ...dispatchService(context),
      ...settingsService(context),
      ...historyService(context),
      ...exchangeService(context),
      ...operationsService(context),
      ...analysisService(context),
      ...whatIfService(context),
      ...linkService(context),
    },
    async close() {
      closer.abort()
      while (pending.size > 0) await Promise.all(pending)
      store.database.close()
    },
    closeAtOnce() {
      closer.abort()
      store.database.close()
    },
  }
}
