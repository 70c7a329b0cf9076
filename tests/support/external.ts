// Third parties' files and the independent checker are not ours to ship. docs/testing.md says where they come from.
import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { test } from 'vitest'

const folder = process.env.WARDHIVE_EXTERNAL

export const externalPath = (path) => resolve(folder, path)

export const readExternal = (path) => JSON.parse(readFileSync(externalPath(path), 'utf8'))

/** Why a test that needs these files must be skipped, or false if they are all there. */
export function lacking(...paths) {
  const absent = paths.filter((path) => !folder || !existsSync(externalPath(path)))
  return absent.length > 0 && `needs ${absent.join(' and ')} in the folder that WARDHIVE_EXTERNAL names`
}

/** A test that is skipped, with the reason, unless the external files that it needs are there. */
export const externalTest = (name, needs, body) =>
  test(name, (context) => {
    const reason = lacking(...needs)
    context.skip(Boolean(reason), reason)
    return body(context)
  })
