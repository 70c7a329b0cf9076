// 120 robots on the live link: how soon a report is on Today's screen, and whether memory stays flat over a week.
// npm run bench:link [DAYS], where 0 leaves out the week
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { range } from '../src/shared/collections.ts'
import { addDays } from '../src/shared/model/clock.ts'
import { startApp } from '../tests/e2e/support/app.ts'
import { connect } from '../tests/support/connection.ts'
import { at, dispatchLinked } from '../tests/support/linked-ward.ts'
import { DATE } from '../tests/support/scenarios.ts'
import { plan, ROBOTS, scenario } from './link/ward.ts'

const days = Number(process.argv[2] ?? 7)
const SCREEN_SECONDS = 30

async function startFleet(reportEvery: number) {
  const child = fork(new URL('link/fleet.ts', import.meta.url), [String(reportEvery)])
  const [url] = await once(child, 'message')
  async function tally() {
    child.send('tally')
    return (await once(child, 'message'))[0]
  }
  return { url, tally, stop: () => child.disconnect() }
}

/** In the page: notes when each new charge on the robots' board has been painted. */
function watchBoard() {
  const shown = new Map()
  globalThis.painted = []
  new MutationObserver((changes) => {
    const rows = new Set(
      changes.map(({ target }) => (target.parentElement ?? target).closest('[data-robot]')),
    )
    const readings = [...rows].flatMap((row) => {
      const [, charge] = /battery (\d+)%/.exec(row?.querySelector('.sensed').textContent ?? '') ?? []
      if (!charge || shown.get(row) === charge) return []
      shown.set(row, charge)
      return `${row.dataset.robot} ${charge}`
    })
    // A timer that is set in a frame runs once that frame is painted.
    const note = () =>
      globalThis.painted.push(...readings.map((reading) => [reading, Date.now() - globalThis.clockOffset]))
    requestAnimationFrame(() => setTimeout(note))
  }).observe(document.querySelector('.board'), { subtree: true, childList: true, characterData: true })
}

async function screen() {
  const fleet = await startFleet(1000)
  const app = await startApp({ at: `${DATE}T00:23`, brokerPort: Number(new URL(fleet.url).port) })
  try {
    const { settings } = await dispatchLinked(app, fleet.url, { scenario, plan })
    await app.send('link-configure', { settings })
    const page = await app.open('/today')
    await page.getByText('Live map').click()
    await page
      .locator('.sensed:not(.stale)')
      .nth(ROBOTS.length - 1)
      .waitFor()
    await page.evaluate(watchBoard)
    // A minute passes every second, so that robots leave, work and mark their trips meanwhile.
    for (const minute of range(SCREEN_SECONDS)) {
      await Promise.all([app.setTime(`${DATE}T00:${24 + minute}`), sleep(1000)])
    }
    const painted = await page.evaluate(() => globalThis.painted)
    const sentAt = new Map((await fleet.tally()).sentAt)
    const delays = painted.map(([reading, time]) => time - sentAt.get(reading)).sort((a, b) => a - b)
    const quantile = (share: number) => delays[Math.ceil(share * delays.length) - 1]
    console.log(
      'Milliseconds from a robot to Today, with the live map open and each robot reporting once a second',
    )
    console.table([
      {
        'readings painted': delays.length,
        median: quantile(0.5),
        '99%': quantile(0.99),
        slowest: quantile(1),
      },
    ])
  } finally {
    await app.close()
    fleet.stop()
  }
}

/** The clock jumps on whenever the robots have caught up with it, so a slow computer only takes longer. */
async function week() {
  const dataFolder = mkdtempSync(join(tmpdir(), 'wardhive-link-'))
  const fleet = await startFleet(40)
  let now = at('00:00')
  const app = await connect({ dataFolder, now: () => now })
  app.subscribe(() => (app.events.length = 0))
  const { settings, key } = await dispatchLinked(app, fleet.url, { scenario, plan })
  const dates = range(days).map((day) => addDays(DATE, day))
  for (const date of dates.slice(1))
    await app.send('dispatches-create', { ...key, date, kind: 'plan', plan, operator: 'Night desk' })
  await app.send('link-configure', { settings })
  while ((await app.send('link-state')).robots.length < ROBOTS.length) await sleep(100)

  const rows = {}
  for (const date of dates) {
    const trips = () => app.send('link-trips', { ...key, date })
    const isBehind = ({ state, steps }) =>
      ['waiting', 'sent', 'running'].includes(state) && steps[0].planned.opens <= now
    for (const minute of range(16).map((jump) => jump * 90)) {
      now = at('00:00', date) + minute * 60_000
      do await sleep(300)
      while ((await trips()).some(isBehind))
    }
    const done = (await trips()).filter(({ state }) => state === 'done').length
    globalThis.gc!()
    const { heapUsed, rss } = process.memoryUsage()
    const megabytes = (bytes: number) => Math.round(bytes / 2 ** 20)
    rows[date] = {
      'trips done': done,
      'reports so far': (await fleet.tally()).reports,
      'heap MB': megabytes(heapUsed),
      'resident MB': megabytes(rss),
    }
  }
  await app.close()
  fleet.stop()
  rmSync(dataFolder, { recursive: true })
  console.log('Days of 1,200 trips on a fast clock, with each robot reporting 25 times a second')
  console.table(rows)
}

await screen()
if (days > 0) await week()
