// 120 robots on the live link: how soon a report is on Today's screen, and whether memory stays flat over a week.
// npm run bench:link [SECONDS_A_DAY]
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { range } from '../src/shared/collections.ts'
import { addDays } from '../src/shared/model/clock.ts'
import { connect } from '../tests/support/connection.ts'
import { dispatchLinked, wardClock } from '../tests/support/linked-ward.ts'
import { DATE } from '../tests/support/scenarios.ts'
import { plan, scenario } from './link/ward.ts'

const secondsADay = Number(process.argv[2] ?? 40)

async function startFleet(reportEvery: number) {
  const child = fork(new URL('link/fleet.ts', import.meta.url), [String(reportEvery)])
  const [url] = await once(child, 'message')
  async function tally() {
    child.send('tally')
    return (await once(child, 'message'))[0]
  }
  return { url, tally, stop: () => child.disconnect() }
}

async function week() {
  const dataFolder = mkdtempSync(join(tmpdir(), 'wardhive-link-'))
  const [fleet, clock] = [await startFleet(50), wardClock('00:00')]
  const app = await connect({ dataFolder, now: clock.now })
  const { settings, key } = await dispatchLinked(app, fleet.url, { scenario, plan })
  const dates = range(7).map((day) => addDays(DATE, day))
  for (const date of dates.slice(1))
    await app.send('dispatches-create', { ...key, date, kind: 'plan', plan, operator: 'Night desk' })
  await app.send('link-configure', { settings })
  const stopForgetting = app.subscribe(() => (app.events.length = 0))
  await setTimeout(2000)
  clock.run(86_400 / secondsADay)
  const rows = {}
  for (const date of dates) {
    while (clock.now() < Date.parse(`${date}T23:55Z`)) await setTimeout(20)
    const done = (await app.send('link-trips', { ...key, date })).filter(
      ({ state }) => state === 'done',
    ).length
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
  stopForgetting()
  await app.close()
  fleet.stop()
  rmSync(dataFolder, { recursive: true })
  console.log(
    `A week of 1,200 trips a day, in ${secondsADay} s a day, with each robot reporting 20 times a second`,
  )
  console.table(rows)
}

await week()
