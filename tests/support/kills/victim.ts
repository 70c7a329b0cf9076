// The real core in a process of its own, at work until it is killed. It prints whatever it is told is saved.
import { writeSync } from 'node:fs'
import { connect } from '../connection.ts'
import { DATE } from '../scenarios.ts'
import { orderFor, smallWard } from '../ward.ts'

const [dataFolder, id, activity] = process.argv.slice(2)
const report = (what) => writeSync(1, `${JSON.stringify(what)}\n`)
const app = await connect({ dataFolder })

async function save() {
  const { version } = await app.send('scenarios-get', { id })
  const draft = smallWard({ description: `Save ${version + 1}` })
  report({
    version: (await app.send('drafts-save', { id, draft, expectedVersion: version })).scenario.version,
  })
}

async function dispatch() {
  const current = (await app.send('dispatches-chain', { scenarioId: id, date: DATE })).at(-1)
  const supersedes = current && { id: current.id, reason: 'Once more' }
  report({ dispatch: (await app.send('dispatches-create', orderFor(id, { supersedes }))).id })
}

async function restore() {
  const { name } = await app.send('backups-create')
  await app.send('backups-restore', { name })
}

const work = { saves: save, dispatches: dispatch, migrations: save, restores: restore }[activity]
for (;;) await work()
