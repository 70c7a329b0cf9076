// Preloaded into the server, so that its clock follows the test's and it cannot reach out unnoticed.
import { subscribe } from 'node:diagnostics_channel'
import { isMainThread } from 'node:worker_threads'
import { shiftClock } from './clock.ts'

function endForReachingOut() {
  console.error('The server opened a connection of its own.')
  process.kill(process.pid, 'SIGKILL')
}

// A journey of the live link names the port of the broker that it started on loopback.
const brokerPort = Number(process.env.BROKER_PORT)

subscribe('net.client.socket', ({ socket }) => {
  if (!brokerPort) return endForReachingOut()
  socket.on('lookup', endForReachingOut)
  socket.on(
    'connectionAttempt',
    (ip, port) => (ip === '127.0.0.1' && port === brokerPort) || endForReachingOut(),
  )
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
