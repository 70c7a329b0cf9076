// Benchmarks, upstream schemas and an independent checker may lie beside the checkout. They are not ours to ship.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { test } from 'vitest'

export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url))

export const readShared = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'))

export const hasShared = existsSync(sharedPath('bin/check-front'))

/** A test that says it was skipped where that folder is absent. */
export const sharedTest = (name, body) =>
  test(name, (context) => {
    context.skip(!hasShared, 'skipped: ../shared is absent')
    return body(context)
  })
