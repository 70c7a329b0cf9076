// node --import ./scripts/run-from-source.ts scripts/write-fixtures.ts
// Run once for each release. It keeps a database and files as this version writes them, with what they
// must be read as; tests/main/store/releases.test.ts holds every later version to that.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeJson } from '../src/main/exchange/json.ts'
import { PRODUCT_VERSION } from '../src/shared/version.ts'
import { connect } from '../tests/support/connection.ts'
import { liveThroughDay } from '../tests/support/eventful-day.ts'
import { DATE } from '../tests/support/scenarios.ts'

const release = join(import.meta.dirname, '../tests/fixtures/releases', PRODUCT_VERSION)
// Not recursive, so that it fails rather than overwrite what a release has promised.
mkdirSync(release)

const dataFolder = mkdtempSync(join(tmpdir(), 'wardhive-'))
let now = Date.parse(DATE)
const app = await connect({ dataFolder, now: () => now })
const sample = await app.send('samples-open', { id: 'clinic' })
const { id } = sample
const draft = { ...sample.draft, timeZone: 'UTC' }
await app.send('drafts-save', { id, draft, expectedVersion: sample.version })
const unfinished = await app.seed({
  ...draft,
  name: '未完成',
  tasks: [{ id: 'T1', unread: { earliest: '8ish' } }],
})
await app.send('settings-update', { language: 'zh', theme: 'dark', scenarioId: id })
await app.send('sections-set', {
  section: 'callRates',
  scenarioId: id,
  value: { delivery: Array(24).fill(0.5) },
})
const run = await app.solve(id, { effort: 5000, maxPlans: 3 })
const dispatches = await liveThroughDay({ ...app, setTime: (at) => (now = Date.parse(`${at}Z`)) }, run)

const questions = [
  ['settings-get'],
  ['sections-get', { section: 'callRates', scenarioId: id }],
  ['scenarios-list'],
  ['scenarios-get', { id: unfinished.id }],
  ['revisions-list', { scenarioId: id }],
  ['runs-get', { id: run.id }],
  ...dispatches.map((dispatch) => ['dispatches-get', { id: dispatch.id }]),
  ['records-get', { scenarioId: id, date: DATE }],
  ['history-list', { text: 'urgent' }],
  ['history-trends', { scenarioId: id, step: 'week' }],
]
const answers = []
for (const [name, argument] of questions) {
  const reply = await app.send(name, argument)
  // It is in scenario.json, once.
  delete reply.scenario
  answers.push(JSON.stringify({ name, argument, reply }))
}

const keep = (name, { base64 }) => writeFileSync(join(release, name), base64, 'base64')
keep('scenario.json', await app.send('scenarios-save-file', { id }))
keep('scenario.xlsx', await app.send('export-workbook', { draft, language: 'en' }))
writeFileSync(join(release, 'front.json'), writeJson(run.front))
writeFileSync(join(release, 'answers.json'), `[\n${answers.join(',\n')}\n]\n`)
copyFileSync(
  join(dataFolder, 'backups', (await app.send('backups-create')).name),
  join(release, 'wardhive.db'),
)
await app.close()
rmSync(dataFolder, { recursive: true })
console.log(`Wrote ${release}`)
