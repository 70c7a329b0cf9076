import type { Worker } from 'node:worker_threads'

/** Passes on a worker's messages until it ends by itself, or is ended by the signal wherever it has got to. */
export function hearWorker<Message>(
  worker: Worker,
  signal: AbortSignal,
  hear: (message: Message) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const end = () => void worker.terminate()
    if (signal.aborted) end()
    signal.addEventListener('abort', end)
    worker.on('message', (message: Message) => {
      try {
        hear(message)
      } catch (thrown) {
        reject(thrown)
        end()
      }
    })
    worker.on('error', reject)
    worker.on('exit', () => {
      signal.removeEventListener('abort', end)
      resolve()
    })
  })
}
