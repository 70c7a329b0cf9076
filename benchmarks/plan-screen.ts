// How quickly the Plan screen switches plans and follows a drag, in the built app in Chromium.
// npm run bench:plan-screen -- [SCENARIO]
import { readFileSync } from 'node:fs'
import { PlanPage } from '../tests/e2e/pages/plan.ts'
import { startApp } from '../tests/e2e/support/app.ts'

const SWITCHES = 20
/** A shorter front would flatter the chart. */
const FEWEST_PLANS = 50
const DRAG_FRAMES = 150
const file = process.argv[2] ?? new URL('days/campus-a.json', import.meta.url)

/** From a click on another option until the frame that shows it has been painted. */
async function timeSwitches(count) {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const times = []
  while (times.length < count) {
    const other = document.querySelector('[data-option][aria-pressed=false]')
    const began = performance.now()
    other.click()
    await painted()
    times.push(performance.now() - began)
  }
  return times
}

/** With the button down, moves the pointer in every frame, so that every frame has a new plan to judge and draw. */
async function timeDrag({ count, box }) {
  const times = []
  const places = new Set()
  let before = await new Promise(requestAnimationFrame)
  while (times.length < count) {
    const clientX = box.x + box.width * (0.6 + 0.3 * Math.sin(times.length / 10))
    const clientY = box.y + box.height * (0.35 + 0.2 * Math.sin(times.length / 7))
    dispatchEvent(new PointerEvent('pointermove', { clientX, clientY }))
    const now = await new Promise(requestAnimationFrame)
    times.push(now - before)
    places.add(document.querySelector('.timeline [aria-live]').textContent)
    before = now
  }
  if (places.size < count / 2) throw new Error(`The trip followed the pointer to only ${places.size} places`)
  return times
}

/** The page's main thread at work, which other programs disturb less than they do the time between frames. */
async function workMeter(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value
  }
}

function row(times, target) {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1])
  return { 'median ms': at(0.5), '95th percentile ms': at(0.95), 'slowest ms': at(1), 'target ms': target }
}

const app = await startApp()
try {
  const { id } = await app.seed(JSON.parse(readFileSync(file, 'utf8')))
  const { front } = await app.solve(id, { seconds: 20, threads: 2 })
  if (front.plans.length < FEWEST_PLANS) throw new Error(`The search found only ${front.plans.length} plans`)
  const page = await app.open('/plan')
  const plan = new PlanPage(page)
  await plan.timeline.locator('.trip').first().waitFor()

  const switches = await page.evaluate(timeSwitches, SWITCHES)
  await plan.timeline.locator('.trip').first().hover({ force: true })
  await page.mouse.down()
  const workDone = await workMeter(page)
  const workBefore = await workDone()
  const frames = await page.evaluate(timeDrag, { count: DRAG_FRAMES, box: await plan.timeline.boundingBox() })
  const work = ((await workDone()) - workBefore) / DRAG_FRAMES
  await page.mouse.up()

  const { robots } = front.plans[0]
  console.log(
    `${robots.length} robots, ${robots.flatMap(({ trips }) => trips).length} trips, ${front.plans.length} plans`,
  )
  console.table({ 'switch plans': row(switches, 300), 'a frame of a drag': row(frames, 33) })
  console.log(
    `Dragging: ${Math.round((1000 * frames.length) / frames.reduce((a, b) => a + b))} frames a second, with ${work.toFixed(1)} ms of work a frame`,
  )
} finally {
  await app.close()
}
