// The real services on a folder of their own, spoken to in JSON text as a window would.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { connect } from './connection.ts'

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wardhive-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Call it inside a test; it closes when the test ends. Time stands still until `app.clock.now` is set. */
export async function openTestApplication({ dataFolder = temporaryFolder(), at = '2027-01-04T07:00Z' } = {}) {
  const clock = { now: Date.parse(at) }
  const app = await connect({ dataFolder, now: () => clock.now })
  onTestFinished(app.close)
  return { ...app, clock, dataFolder }
}

/** The codes of the problems that a request was refused with. */
export const refusalOf = (reply) =>
  reply.then(
    () => [],
    (thrown) =>
      thrown.name === 'Refusal' ? thrown.problems.map(({ code }) => code) : Promise.reject(thrown),
  )
