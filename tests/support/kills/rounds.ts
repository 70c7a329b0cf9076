import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isIntact, reading, schemaVersion } from '../../../src/main/store/database.ts'
import { Random } from '../../../src/shared/random.ts'
import { connect } from '../connection.ts'
import { databasePath, unmigrate } from '../database.ts'
import { DATE } from '../scenarios.ts'
import { smallWard } from '../ward.ts'

export const ACTIVITIES = ['saves', 'dispatches', 'migrations', 'restores']

/** How long after its cue the kill may come. A migration is over in a few milliseconds. */
const WINDOW_MS = { saves: 40, dispatches: 40, migrations: 6, restores: 10 }
const HOOK = new URL('../../../scripts/run-from-source.ts', import.meta.url).href
const VICTIM = fileURLToPath(new URL('victim.ts', import.meta.url))

/** The backup that comes just before a migration, or for a restore just before the files are swapped. */
function backupMade(dataFolder, kind, signal) {
  const folder = join(dataFolder, 'backups')
  mkdirSync(folder, { recursive: true })
  return new Promise((resolve) => {
    watch(folder, { signal }, (_, name) => name?.endsWith(`-${kind}.db`) && resolve(name))
  })
}

/** What the victim had been told was saved when it died. */
async function killAtWork(dataFolder, id, activity, random) {
  const watching = new AbortController()
  const backup = { migrations: 'migration', restores: 'restore' }[activity]
  const cue = backup && backupMade(dataFolder, backup, watching.signal)
  const victim = spawn(process.execPath, ['--import', HOOK, VICTIM, dataFolder, id, activity], {
    env: { ...process.env, NODE_COMPILE_CACHE: join(dataFolder, 'compiled') },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let output = ''
  victim.stdout.on('data', (text) => (output += text))
  const closed = once(victim, 'close')
  await Promise.race([cue ?? once(victim.stdout, 'data'), closed])
  // Timers are too coarse for so short a window.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, random.next() * WINDOW_MS[activity])
  victim.kill('SIGKILL')
  watching.abort()
  await closed
  assert.ok(victim.killed, 'the process ended by itself')
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
}

async function checkSurvival(dataFolder, id, confirmed) {
  const app = await connect({ dataFolder })
  try {
    assert.equal((await app.send('storage-status')).state, 'ready')
    assert.ok(reading(databasePath(dataFolder), isIntact), 'the integrity check failed')
    const { version, draft } = await app.send('scenarios-get', { id })
    assert.equal(draft.description, `Save ${version}`)
    const chain = await app.send('dispatches-chain', { scenarioId: id, date: DATE })
    const kept = new Set(chain.map((dispatch) => dispatch.id))
    const lost = confirmed.filter(
      (what) => what.version > version || (what.dispatch && !kept.has(what.dispatch)),
    )
    assert.deepEqual(lost, [])
  } finally {
    await app.close()
  }
}

/** Kills the core over and over on one database, and throws at the first loss. Yields what each round met. */
export async function* killRounds(dataFolder, rounds) {
  const random = new Random('kills')
  const first = await connect({ dataFolder })
  const { id } = await first.seed(smallWard({ description: 'Save 1' }))
  await first.close()
  const confirmed = []
  for (let round = 0; round < rounds; round++) {
    const activity = ACTIVITIES[round % ACTIVITIES.length]
    if (activity === 'migrations') unmigrate(databasePath(dataFolder))
    const reports = await killAtWork(dataFolder, id, activity, random)
    const unmigrated = activity === 'migrations' && reading(databasePath(dataFolder), schemaVersion) === 1
    confirmed.push(...reports)
    await checkSurvival(dataFolder, id, confirmed)
    yield { activity, confirmed: reports.length, unmigrated }
  }
}
