import { availableParallelism } from 'node:os'
import { pathToFileURL } from 'node:url'
import { defineConfig } from 'vitest/config'
import { WORKER_SUFFIX, workerModule } from './scripts/node-worker.ts'

export default defineConfig({
  plugins: [
    {
      name: 'node-worker',
      enforce: 'pre',
      load: (id) =>
        id.endsWith(WORKER_SUFFIX)
          ? workerModule(pathToFileURL(id.slice(0, -WORKER_SUFFIX.length)).href)
          : null,
    },
  ],
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // By default a two-core machine would run one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
