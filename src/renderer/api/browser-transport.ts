import type { Ref } from 'vue'
import { requestTooLarge, type Transport } from '../../shared/bridge.ts'
import { ROUTES } from '../../shared/channels.ts'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import type { Relayed } from './event-worker.ts'

const TOO_LARGE = 413

export async function fetchText(route: string, init?: RequestInit): Promise<string> {
  const response = await fetch(route, init).catch(() => undefined)
  if (response?.status === TOO_LARGE) refuse(requestTooLarge())
  const text = response?.ok ? await response.text().catch(() => undefined) : undefined
  return text ?? refuse(message('host.disconnected'))
}

export function browserTransport(connected: Ref<boolean>): Transport {
  const listeners = new Set<(text: string) => void>()
  const worker = new SharedWorker(new URL('./event-worker.ts', import.meta.url), {
    type: 'module',
    name: new URL(ROUTES.events, location.href).href,
  })
  // Requests wait for the stream, or the events that they cause could be missed.
  const listening = Promise.withResolvers<unknown>()
  worker.onerror = (failure) => {
    connected.value = false
    listening.resolve(failure)
  }
  worker.port.onmessage = ({ data }: MessageEvent<Relayed>) => {
    listening.resolve(data)
    if (typeof data === 'boolean') connected.value = data
    else listeners.forEach((listener) => listener(data))
  }
  return {
    request: (body) => listening.promise.then(() => fetchText(ROUTES.request, { method: 'POST', body })),
    onEvent(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
