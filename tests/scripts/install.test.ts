import { expect, test } from 'vitest'
import lock from '../../package-lock.json' with { type: 'json' }

test("the lock file keeps npm from compiling SQLite's binding", () => {
  const remedy = 'npm has rewritten the lock file: run "node scripts/mark-prebuilt.js"'
  expect(lock.packages['node_modules/better-sqlite3'].gypfile, remedy).toBe(false)
})
