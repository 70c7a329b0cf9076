// Preload with `node --import` to run main-process code without building it.
import { registerHooks } from 'node:module'
import { WORKER_SUFFIX, workerModule } from './node-worker.ts'

registerHooks({
  load: (url, context, next) =>
    url.endsWith(WORKER_SUFFIX)
      ? { format: 'module', shortCircuit: true, source: workerModule(url.slice(0, -WORKER_SUFFIX.length)) }
      : next(url, context),
})
