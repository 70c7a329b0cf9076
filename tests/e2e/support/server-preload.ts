// Preloaded into the server, so that its clock follows the test's and it cannot reach out unnoticed.
import { subscribe } from 'node:diagnostics_channel'
import { isMainThread } from 'node:worker_threads'
import { shiftClock } from './clock.ts'

subscribe('net.client.socket', () => {
  console.error('The server opened a connection of its own.')
  process.kill(process.pid, 'SIGKILL')
})

if (isMainThread) {
  shiftClock(Number(process.env.CLOCK_OFFSET))
  process.on('message', (offset) => {
    shiftClock(offset)
    process.send('shifted')
  })
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel.unref()
}
