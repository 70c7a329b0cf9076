// The console's one way to main.
import { getCurrentScope, onScopeDispose, readonly, ref } from 'vue'
import type { EventMessage, Listen, Send } from '../../shared/api.ts'
import { valueOf } from '../../shared/outcome.ts'
import { browserTransport } from './browser-transport.ts'
import { desktop } from './desktop.ts'

const isConnected = ref(true)
const transport = desktop ?? browserTransport(isConnected)
const listeners = new Set<(event: EventMessage) => void>()

transport.onEvent((text) => {
  const event: EventMessage = JSON.parse(text)
  for (const listener of [...listeners]) {
    try {
      listener(event)
    } catch (failure) {
      reportError(failure)
    }
  }
})

/** False while the browser host cannot be reached. Events are missed meanwhile. */
export const connected = readonly(isConnected)

/** Writing the request as text also makes the plain copy of Vue's proxies that Electron's bridge needs. */
export const send: Send = async (name, ...[argument]) =>
  valueOf(await transport.request(JSON.stringify({ name, argument })))

/** Ends a subscription with the component or store that made it. */
export function untilDisposed(stop: () => void): () => void {
  if (getCurrentScope()) onScopeDispose(stop)
  return stop
}

export const listen: Listen = (name, listener) => {
  const hear = (event: EventMessage) => {
    if (event.name === name) listener(event.payload as Parameters<typeof listener>[0])
  }
  listeners.add(hear)
  return untilDisposed(() => void listeners.delete(hear))
}
