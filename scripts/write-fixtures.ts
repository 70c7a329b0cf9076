// node --import ./scripts/run-from-source.ts scripts/write-fixtures.ts
// Run once for each release. It keeps a database and files as this version writes them, with what they
// must be read as; tests/main/store/releases.test.ts holds every later version to that.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { writeJson } from '../src/main/exchange/json.ts'
import { PRODUCT_VERSION } from '../src/shared/version.ts'
import { connect } from '../tests/support/connection.ts'
import { liveThroughDay } from '../tests/support/eventful-day.ts'
import { at, dispatchLinked, linkedPlan, linkedWard } from '../tests/support/linked-ward.ts'
import { DATE } from '../tests/support/scenarios.ts'
import { startBroker } from './virtual-fleet/broker.ts'
import { startRobots } from './virtual-fleet/robots.ts'

const ONE_DOT =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg=='

const release = join(import.meta.dirname, '../tests/fixtures/releases', PRODUCT_VERSION)
// Not recursive, so that it fails rather than overwrite what a release has promised.
mkdirSync(release)

const dataFolder = mkdtempSync(join(tmpdir(), 'wardhive-'))
let now = Date.parse(DATE)
const app = await connect({ dataFolder, now: () => now })
const sample = await app.send('samples-open', { id: 'chained' })
const { id } = sample
const draft = { ...sample.draft, timeZone: 'UTC' }
await app.send('drafts-save', { id, draft, expectedVersion: sample.version })
const unfinished = await app.seed({
  ...draft,
  name: '未完成',
  tasks: [{ id: 'T1', unread: { earliest: '8ish' } }],
})
await app.send('settings-update', { language: 'zh', theme: 'dark', scenarioId: id })
const run = await app.solve(id, { effort: 5000, maxPlans: 3 })
const dispatches = await liveThroughDay({ ...app, setTime: (at) => (now = Date.parse(`${at}Z`)) }, run)

/** A ward with a floor plan, whose first trip virtual robots drive. The link is left off. */
async function driveLinkedWard() {
  const scenario = linkedWard()
  scenario.site.floorPlans = [{ floor: 'G', image: ONE_DOT, x: 0, y: 0, width: 200, height: 100 }]
  const broker = await startBroker({})
  const fleet = await startRobots(scenario, { url: broker.url, plan: linkedPlan(), speedUp: 1500 })
  now = at('07:59')
  const { key, settings } = await dispatchLinked(app, broker.url, { scenario })
  await app.send('link-configure', { settings })
  while ((await app.send('link-state')).robots.length < scenario.robots.length) await sleep(50)
  now = at('08:03')
  while (!fleet.deeds.some(({ task }) => task)) await sleep(50)
  now = at('08:11')
  while ((await app.send('link-trips', key))[0].state !== 'done') await sleep(50)
  await app.send('link-configure', { settings: { ...settings, mode: 'off' } })
  await fleet.stop()
  await broker.close()
  return key
}
const linked = await driveLinkedWard()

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
  ['scenarios-get', { id: linked.scenarioId }],
  ['records-get', linked],
  ['link-trips', linked],
  ['link-set-up'],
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
