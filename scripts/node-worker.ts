// `?nodeWorker` is resolved by electron-vite at build time. Unbuilt, Node runs the worker's TypeScript itself.
export const WORKER_SUFFIX = '?nodeWorker'

export const workerModule = (fileUrl: string): string =>
  `import { Worker } from 'node:worker_threads'
   export default (options) => new Worker(new URL(${JSON.stringify(fileUrl)}), options)`
