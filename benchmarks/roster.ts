// How quickly a long roster opens and shows an edit, in the built app in Chromium.
// node benchmarks/roster.ts [ROWS]
import { readFileSync } from 'node:fs'
import { range } from '../src/shared/collections.ts'
import { EditorPage } from '../tests/e2e/pages/editor.ts'
import { startApp } from '../tests/e2e/support/app.ts'

const ROWS = Number(process.argv[2] ?? 2000)
const OPENINGS = 5
const EDITS = 20

/** The hospital sample many times over, with a fleet to match. */
function longRoster() {
  const hospital = JSON.parse(
    readFileSync(new URL('../resources/samples/hospital.json', import.meta.url), 'utf8'),
  )
  const times = Math.ceil(ROWS / hospital.tasks.length)
  const repeated = (rows) =>
    range(times).flatMap((copy) => rows.map((row) => ({ ...row, id: copy ? `${row.id}/${copy}` : row.id })))
  return {
    ...hospital,
    tasks: repeated(hospital.tasks).slice(0, ROWS),
    robots: repeated(hospital.robots).slice(0, 1000),
    modules: hospital.modules.map((module) => ({ ...module, stock: module.stock * times })),
    stations: hospital.stations.map((station) => ({ ...station, capacity: station.capacity * times })),
  }
}

/** From a click in the side bar until the rows and the demand chart have been painted. */
async function timeOpening() {
  const began = performance.now()
  document.querySelector('nav a[href$="#/roster"]').click()
  while (!document.querySelector('[role=gridcell]') || !document.querySelector('.demand canvas')) {
    await new Promise(requestAnimationFrame)
  }
  await new Promise((painted) => setTimeout(painted))
  return performance.now() - began
}

/** From Enter until the cell's new text has been painted; then the longest frame while the draft is checked and saved. */
async function timeEdit(text) {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const cell = document.querySelector('[role=gridcell].active')
  const began = performance.now()
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
  await painted()
  const shown = performance.now() - began
  if (cell.textContent.trim() !== text) throw new Error(`The cell shows ${cell.textContent}, not ${text}`)

  let pause = 0
  while (performance.now() - began < 600 || !document.querySelector('.save-state.saved')) {
    const before = performance.now()
    await painted()
    pause = Math.max(pause, performance.now() - before)
  }
  return { shown, pause }
}

function row(times, target) {
  const sorted = times.toSorted((a, b) => a - b).map(Math.round)
  return {
    'median ms': sorted[sorted.length >> 1],
    'slowest ms': sorted.at(-1),
    ...(target && { 'target ms': target }),
  }
}

const app = await startApp()
try {
  if (!(await app.seed(longRoster())).valid) throw new Error('The generated roster has errors')
  const openings = []
  while (openings.length < OPENINGS) {
    // A fresh page each time: the screen's code loads within the time measured, and start-up's check of the
    // draft may still be running.
    await (await app.open('/settings')).getByRole('heading', { level: 1 }).waitFor()
    openings.push(await app.page.evaluate(timeOpening))
  }

  await new EditorPage(app.page).cell(1, 'name').click()
  const edits = []
  for (const edit of range(EDITS)) {
    await app.page.keyboard.insertText(`Edit ${edit}`)
    edits.push(await app.page.evaluate(timeEdit, `Edit ${edit}`))
  }

  console.log(`${ROWS} task rows`)
  console.table({
    'open the roster': row(openings, 1000),
    'show a cell edit': row(
      edits.map(({ shown }) => shown),
      100,
    ),
    'longest frame after it': row(edits.map(({ pause }) => pause)),
  })
} finally {
  await app.close()
}
