// Start-up, History's answers and the space used, with ten years of a 200-task hospital in the database.
// node --import ./scripts/run-from-source.ts benchmarks/history.ts [SCENARIO] [--keep]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { pack } from '../src/main/store/packing.ts'
import { toColumns } from '../src/main/store/plan-columns.ts'
import { addDays } from '../src/shared/model/clock.ts'
import { DEFAULT_PLANS } from '../src/shared/model/run.ts'
import { connect } from '../tests/support/connection.ts'
import { databasePath, withDatabase } from '../tests/support/database.ts'
import { liveThroughDay } from '../tests/support/eventful-day.ts'
import { DATE } from '../tests/support/scenarios.ts'

const DAYS = 3653
const REPEATS = 3

const { values, positionals } = parseArgs({ options: { keep: { type: 'boolean' } }, allowPositionals: true })
const file = positionals[0] ?? new URL('../resources/samples/hospital.json', import.meta.url)
const dataFolder = mkdtempSync(join(tmpdir(), 'wardhive-history-'))

/** A real day, through the services: a run, a dispatch, a mark, two calls and two re-plans. */
async function recordOneDay() {
  let now = Date.parse(DATE)
  const app = await connect({ dataFolder, now: () => now })
  const { id } = await app.seed({ ...JSON.parse(readFileSync(file, 'utf8')), timeZone: 'UTC' })
  const run = await app.solve(id, { effort: undefined, seconds: 20, threads: 2 })
  const [{ trips }] = await liveThroughDay({ ...app, setTime: (at) => (now = Date.parse(`${at}Z`)) }, run)
  await app.close()
  console.log(
    `Each day: a revision, a run of ${run.front.plans.length} plans of ${trips} trips, and 3 dispatches`,
  )
  return run
}

/** Earlier days are copies of it. As if the roster changed daily, none shares a revision or a list of names. */
function copyBackwards(database) {
  const own = (column) => `${column} || '-' || @day`
  const names = { robot_names: 'robot_names + @day * 10', task_names: 'task_names + @day * 10' }
  const dated = { id: own('id'), date: '@date', revision_id: own('revision_id'), ...names }
  const recorded = { id: 'NULL', date: '@date', dispatch_id: own('dispatch_id') }
  const changes = {
    revisions: { id: own('id'), number: '-@day' },
    name_lists: { id: 'id + @day * 10', fingerprint: own('fingerprint') },
    runs: dated,
    dispatches: { ...dated, run_id: own('run_id'), supersedes: own('supersedes') },
    marks: recorded,
    calls: recorded,
  }
  const copiers = Object.entries(changes).map(([table, changed]) => {
    database.exec(`CREATE TEMP TABLE one_day_${table} AS SELECT * FROM ${table}`)
    const columns = database.pragma(`table_info(${table})`).map(({ name }) => changed[name] ?? name)
    return database.prepare(`INSERT INTO ${table} SELECT ${columns.join()} FROM one_day_${table}`)
  })
  database.pragma('journal_mode = DELETE')
  database.transaction(() => {
    for (let day = 1; day < DAYS; day++) {
      for (const copier of copiers) copier.run({ day: BigInt(day), date: addDays(DATE, -day) })
    }
  })()
}

async function median(action) {
  const times = []
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const began = performance.now()
    await action()
    times.push(Math.round(performance.now() - began))
  }
  return { 'first ms': times[0], 'median ms': times.toSorted((a, b) => a - b)[REPEATS >> 1] }
}

/** A new process, from the source, up to its first page of History. The built app loads faster. */
function startUp() {
  const script = `import { connect } from '${import.meta.resolve('../tests/support/connection.ts')}'
    await (await connect({ dataFolder: process.argv[1] })).send('history-list', {})
    process.exit()`
  execFileSync(process.execPath, [...process.execArgv, '--input-type=module', '--eval', script, dataFolder])
}

const run = await recordOneDay()
withDatabase(databasePath(dataFolder), copyBackwards)
const dayBytes = statSync(databasePath(dataFolder)).size / DAYS
const { plans } = run.front
// An upper estimate: the more plans a front has, the more alike its neighbours are, and the better they pack.
const missingBytes = (pack(toColumns(plans)).length / plans.length) * (DEFAULT_PLANS - plans.length)
console.log(`Stored a day: ${Math.round(dayBytes / 1000)} kB (target 150 kB)`)
if (missingBytes > 0)
  console.log(`Scaled to ${DEFAULT_PLANS} plans: ${Math.round((dayBytes + missingBytes) / 1000)} kB`)

const began = performance.now()
const app = await connect({ dataFolder })
// It takes its turn after the daily backup, which is not to be timed with the rest.
await app.send('storage-retry')
console.log(`The daily backup, in the background: ${((performance.now() - began) / 1000).toFixed(1)} s`)

const { scenarioId, scenario } = run
const questions = {
  list: ['history-list', {}],
  'list, last page': ['history-list', { offset: DAYS * 4 - 50 }],
  calendar: ['history-calendar', { from: addDays(DATE, -41), to: DATE }],
  'search, a robot': ['history-list', { text: scenario.robots.at(-1).id }],
  'search, a task and an operator': ['history-list', { text: `${scenario.tasks.at(-1).id} night` }],
  'search, nothing found': ['history-list', { text: 'zebra' }],
  'trends, all ten years': ['history-trends', { scenarioId, step: 'week' }],
  'open a run': ['runs-get', { id: run.id }],
}
const rows = {}
for (const [label, [name, argument]] of Object.entries(questions)) {
  rows[label] = { ...(await median(() => app.send(name, argument))), 'target ms': 300 }
}
await app.close()
console.table({ 'start-up': { ...(await median(startUp)), 'target ms': 2000 }, ...rows })
if (values.keep) console.log(`Kept in ${dataFolder}`)
else rmSync(dataFolder, { recursive: true })
