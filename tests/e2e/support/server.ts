import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { ROUTES } from '../../../src/shared/channels.ts'
import { LAUNCHER } from '../../../scripts/build.ts'

/** The built `wardhive serve`, as a process of its own. */
export async function startServer({ dataFolder, timeZone = 'UTC', offset = 0, brokerPort = 0 }) {
  const preload = new URL('./server-preload.ts', import.meta.url).href
  const child = spawn(process.execPath, ['--import', preload, LAUNCHER, 'serve', '--data', dataFolder], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { ...process.env, TZ: timeZone, CLOCK_OFFSET: String(offset), BROKER_PORT: String(brokerPort) },
  })
  let errors = ''
  let stopped = false
  child.stderr.on('data', (text) => (errors += text))
  const ended = once(child, 'close')
  const { value: address } = await createInterface(child.stdout)[Symbol.asyncIterator]().next()
  if (!address) throw new Error(`The server ended with ${await ended}: ${errors}`)
  return {
    address,
    request: async (body) => (await fetch(address + ROUTES.request, { method: 'POST', body })).text(),
    async shiftClock(offset) {
      child.send(offset)
      await once(child, 'message')
    },
    async stop(signal = 'SIGTERM') {
      const wasRunning = child.kill(signal)
      await ended
      if (!wasRunning && !stopped) throw new Error(`The server had ended by itself: ${errors}`)
      stopped = true
    },
  }
}
