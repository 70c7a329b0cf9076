// Preloaded into the server, so that its clock follows the test's.
import { isMainThread } from 'node:worker_threads'
import { shiftClock } from './clock.ts'

if (isMainThread) {
  shiftClock(Number(process.env.CLOCK_OFFSET))
  process.on('message', (offset) => {
    shiftClock(offset)
    process.send('shifted')
  })
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel.unref()
}
