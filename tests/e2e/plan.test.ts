import { expect } from 'vitest'
import { formatClock, parseClock } from '../../src/shared/model/clock.ts'
import { corridor, parcel } from '../support/corridor.ts'
import { databasePath, withDatabase } from '../support/database.ts'
import { eventually } from '../support/desktop.ts'
import { DATE, robot, scenarioWith, task } from '../support/scenarios.ts'
import { openHandOver, saveAs } from './pages/hand-over.ts'
import { PlanPage } from './pages/plan.ts'
import { journey } from './support/journey.ts'

/** Each further robot that carries the module is 5 minutes more work and one more robot free: three plans. */
const ward = scenarioWith({
  robots: [robot('A'), robot('B'), robot('C')],
  tasks: [
    task('meds', '08:00', '09:00', 30, { name: '<b>Meds</b>' }),
    task('linen', '10:00', '11:00', 30),
    task('mail', '14:00', '15:00', 30),
  ],
})

const sees = (locator, text) => locator.filter({ hasText: text }).waitFor()
const tripsOf = ({ robots }) =>
  robots.flatMap(({ id, trips }) => trips.map((trip) => ({ robot: id, ...trip })))
const placeOf = (plan, task) => tripsOf(plan).find((trip) => trip.task === task)

journey('pick a plan, drag a trip into a clash, undo, dispatch and export', {}, async (app) => {
  const { id } = await app.seed(ward)
  const key = { scenarioId: id, date: DATE }
  const page = await app.open('/plan')
  const plan = new PlanPage(page)
  await plan.optimise()
  const { plans } = (await app.send('runs-latest', key)).front

  await sees(
    plan.summary,
    'Against Leanest: 5 min more robot work keeps one more robot free for Delivery calls.',
  )
  expect(await plan.option('balanced').getAttribute('aria-pressed')).toBe('true')
  await page.keyboard.press('ArrowRight')
  await sees(plan.summary.getByRole('heading'), 'Most prepared')

  await plan.carry('meds', 'linen')
  await sees(plan.rules, /<b>Meds<\/b> overlaps linen|linen overlaps <b>Meds<\/b>/)
  await page.mouse.up()
  await plan.option('edited').waitFor()
  expect(await app.axe()).toEqual([])
  expect(await page.locator('button.dispatch').getAttribute('class')).not.toContain('primary')

  await plan.openDispatch()
  await sees(plan.dialog, 'This plan cannot be dispatched.')
  expect(await plan.dialog.locator('[type=submit]').isDisabled()).toBe(true)
  await page.keyboard.press('Escape')
  await plan.dialog.waitFor({ state: 'hidden' })
  await page.keyboard.press('Control+z')
  await sees(plan.rules, 'No rule is broken')

  await page.locator('button.dispatch.el-button--primary').waitFor()
  await plan.dispatch({ note: 'Quiet night' })
  await page.locator(':focus:has(> button.dispatch:disabled)').waitFor()
  const sent = await app.send('dispatches-current', key)
  expect(sent).toMatchObject({ operator: 'Night desk', note: 'Quiet night', edited: false })
  expect(sent.plan.robots).toEqual(plans[2].robots)

  await openHandOver(page)
  const rows = (await saveAs(app, 'csv')).bytes.toString().split('\n')
  const { robot: carrier, start } = placeOf(sent.plan, 'linen')
  expect(rows.find((row) => row.includes('linen')).split(',')).toEqual(
    expect.arrayContaining([carrier, start]),
  )
  await page.keyboard.press('Escape')

  await plan.option('leanest').click()
  await plan.dispatch({ reason: 'Two modules are in repair' })
  expect(await app.send('dispatches-chain', key)).toMatchObject([
    { id: sent.id },
    { supersedes: sent.id, reason: 'Two modules are in repair', workload: plans[0].workload },
  ])
})

journey('move a trip by keyboard, quit, pin it and optimise the rest', {}, async (app) => {
  const { id } = await app.seed(ward)
  const first = await app.solve(id, { effort: 1000 })
  let page = await app.open('/plan')
  let plan = new PlanPage(page)
  await plan.option('mostPrepared').click()

  // With one trip each, the first row's trip can go to the second robot, a minute inside its window.
  const [{ task: moved, start }] = first.front.plans[2].robots[0].trips
  const [inwards, minute] =
    start === ward.tasks.find(({ id }) => id === moved).earliest ? ['Right', 1] : ['Left', -1]
  await plan.timeline.focus()
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter', 'ArrowDown', `Shift+Arrow${inwards}`, 'Enter'])
    await page.keyboard.press(key)
  await plan.trip(moved, plan.lane('B')).waitFor()

  await eventually(async () =>
    expect(
      await app.send('sections-get', { section: 'handEdits', scenarioId: id, date: DATE }),
    ).not.toBeNull(),
  )
  await app.restart()
  page = await app.open('/plan')
  plan = new PlanPage(page)
  await plan.option('edited').waitFor()
  await page.getByRole('button', { name: 'Plan ahead' }).click()
  await page.getByRole('menuitem', { name: 'Plan the week' }).click()
  await page.getByRole('button', { name: 'Optimise all seven' }).click()
  await page.getByRole('dialog', { name: 'Optimise from the start?' }).getByText('Cancel').click()
  await page.getByRole('button', { name: 'Close', exact: true }).click()
  await plan.trip(moved, plan.lane('B')).click()
  await sees(page.locator('.why-not li').first(), 'Could start at')
  await page.getByRole('button', { name: 'Pin', exact: true }).click()
  await plan.setAdvanced({ 'Effort limit': 1000 })
  await page.getByRole('button', { name: 'Optimise the rest' }).click()
  await plan.option('edited').waitFor({ state: 'detached' })
  await plan.option('balanced').waitFor()

  const { front } = await app.send('runs-latest', { scenarioId: id, date: DATE })
  const pinned = { robot: 'B', task: moved, start: formatClock(parseClock(start) + minute) }
  expect(front.plans.map((one) => placeOf(one, moved))).toEqual([pinned, pinned, pinned])
})

journey('chain a day with batteries, edit its trips, play one and find it in History', {}, async (app) => {
  // A alone lasts the shared trip of 38 minutes. B can take a, which is 24 minutes, but not both.
  const battery = (runMinutes) => ({ energy: undefined, battery: { runMinutes, chargeMinutes: 60 } })
  const { id } = await app.seed(
    corridor({
      chaining: undefined,
      robots: [robot('A', battery(200)), robot('B', battery(40))],
      tasks: [parcel('a', 'east', { latest: '08:00' }), parcel('b', 'west', { latest: '08:05' })],
    }),
  )
  const key = { scenarioId: id, date: DATE }
  const page = await app.open('/plan')
  const plan = new PlanPage(page)
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await page.getByText('Let one trip serve several tasks').click()
  await plan.optimise(200)
  await plan.option('leanest').click()
  await sees(plan.summary, 'Chaining saves at least 20 min')
  expect(await plan.lane('A').locator('.trip').count()).toBe(1)
  await plan.dispatch()

  await plan.trip('a').click()
  await sees(page.locator('.inspector'), /100% out, 81% back.*Trip of 2 tasks/s)
  await press('Enter', 'ArrowDown')
  await sees(plan.rules, /battery of B would be down to 5% at 08:3\d/)
  await press('Escape', 'Shift+Enter', 'ArrowDown', 'Enter')
  await plan.trip('a', plan.lane('B')).waitFor()
  await sees(plan.rules, 'No rule is broken')
  await sees(page.locator('.why-not'), 'Could add it to its')
  await plan.dispatch({ reason: 'One load each' })
  expect(await app.axe()).toEqual([])

  await plan.carry('a', 'b')
  await page.mouse.up()
  await plan.trip('a', plan.lane('A').locator('.chained')).waitFor()
  await page.getByRole('tab', { name: 'Routes' }).click()
  await page.getByRole('button', { name: 'Play the planned trip' }).click()
  await sees(page.locator('.trip-player'), /On board: . → \w+ and . → \w+/)

  const [chained, split] = await app.send('dispatches-chain', key)
  expect([chained.trips, split.trips]).toEqual([1, 2])
  await app.open(`/history?dispatch=${split.id}`)
  await page.locator('.trip.changed').first().waitFor()
  expect(await page.locator('.charge').count()).toBe(2)
  await page.locator('[data-task=a]').click()
  await sees(page.locator('.timeline .bar'), /picked up 08:00.*Planned charge/s)
  await page.getByRole('tab', { name: 'What changed' }).click()
  await sees(page.getByRole('row'), /Trip changed.*with one other task/)
  expect(await page.locator('body').innerText()).not.toMatch(/Infinity|NaN|∞/)
})

journey('a search outlasts a reload, Stop keeps its plans, and an edit makes them stale', {}, async (app) => {
  const { id, version } = await app.seed(ward)
  await app.send('runs-start', { scenarioId: id, date: DATE, options: { seconds: 600, threads: 1 } })
  const page = await app.open('/plan')
  await page.getByText('3 plans so far').waitFor()
  await page.getByRole('button', { name: 'Stop' }).click()
  await sees(new PlanPage(page).summary, 'Stopped early.')

  await app.send('drafts-save', {
    id,
    expectedVersion: version,
    draft: { ...ward, tasks: ward.tasks.slice(1) },
  })
  await page.getByText('The scenario has been edited since these plans were made.').waitFor()
})

journey(
  'a plan not found in the time is searched for again, and a search that fails says so',
  {},
  async (app) => {
    // No order of the three fits, but no quick check proves it.
    const tasks = [
      task('meds', '08:00', '09:00', 50),
      task('linen', '08:40', '08:40', 30),
      task('mail', '08:00', '09:20', 45),
    ]
    const { id } = await app.seed(scenarioWith({ tasks }))
    const first = await app.solve(id, { effort: 50 })
    const page = await app.open('/plan')
    await sees(
      page.locator('.no-complete-plan'),
      /No complete plan was found in the time.*One may still exist/s,
    )

    await page.getByRole('button', { name: 'Search for longer' }).click()
    await page.getByText('no complete plan yet').waitFor()
    withDatabase(databasePath(app.dataFolder), (database) =>
      database.exec(`CREATE TRIGGER full BEFORE INSERT ON runs BEGIN SELECT raise(ABORT, 'refused'); END`),
    )
    await page.getByRole('button', { name: 'Stop' }).click()
    await sees(page.getByRole('alert'), 'The search could not finish')
    await page.locator('.no-complete-plan').waitFor()
    expect((await app.send('runs-latest', { scenarioId: id, date: DATE })).id).toBe(first.id)
  },
)

journey('a plan that answers no calls says so, with its trade still in sight', {}, async (app) => {
  const { id } = await app.seed({ ...ward, robots: ['A', 'B', 'C'].map((id) => robot(id, { energy: 95 })) })
  await app.solve(id, { effort: 1000 })
  const plan = new PlanPage(await app.open('/plan'))
  await plan.option('leanest').click()
  await sees(plan.summary, /No robot can answer Delivery calls.*Against Balanced.*Proven best/s)
  expect(await plan.summary.evaluate((panel) => panel.scrollHeight - panel.clientHeight)).toBe(0)
})

journey('a partial plan says why, and goes only once what it leaves out is ticked', {}, async (app) => {
  const modules = [...ward.modules, { id: 'cleaning', stock: 0, carryWorkload: 5 }]
  const mop = task('mop', '09:00', '09:30', 20, { module: 'cleaning', name: 'Mop bay 3' })
  const { id } = await app.seed({ ...ward, modules, tasks: [...ward.tasks, mop] })
  await app.solve(id, { effort: 1000 })
  const page = await app.open('/plan')
  const plan = new PlanPage(page)
  await sees(
    page.locator('.no-complete-plan'),
    /No complete plan is possible.*stock.*One task is left out.*Mop bay 3/s,
  )
  await sees(plan.summary.getByRole('alert'), 'No robot can answer Cleaning calls')

  await plan.openDispatch()
  await plan.dialog.getByLabel('Your name').fill('Night desk')
  await sees(plan.dialog, 'Tick the tasks left out.')
  expect(await plan.dialog.locator('[type=submit]').isDisabled()).toBe(true)
  await plan.dialog.getByText('Mop bay 3').click()
  expect(await app.axe()).toEqual([])
  await plan.dialog.locator('[type=submit]').dblclick()
  await plan.summary.locator('.sent').waitFor()
  expect(await app.send('dispatches-chain', { scenarioId: id, date: DATE })).toMatchObject([{ leftOut: 1 }])
})

journey(
  'trips that a clock change makes collide are named before dispatch',
  { at: '2027-03-28T00:10' },
  async (app) => {
    const tasks = [task('meds', '01:40', '01:40', 60), task('linen', '03:00', '03:00', 30)]
    const { id } = await app.seed(scenarioWith({ timeZone: 'Europe/Berlin', tasks }))
    await app.solve(id, { effort: 10 })
    const plan = new PlanPage(await app.open('/plan'))
    await plan.openDispatch()
    await sees(plan.dialog, /linen.*collide with meds for 30 min/)
  },
)

journey(
  'the options are compared side by side, and tried against the calls that the user expects',
  {},
  async (app) => {
    const { id } = await app.seed(ward)
    await app.solve(id, { effort: 1000 })
    const page = await app.open('/plan')
    await page.getByRole('tab', { name: 'Compare' }).click()
    await sees(page.locator('.plan-comparison'), 'Balanced against Leanest: 5 min more robot work')
    await page.locator('.plan-comparison .trip.changed').first().waitFor()

    await page.getByRole('tab', { name: 'Simulate' }).click()
    await page.getByRole('button', { name: 'Calls…' }).click()
    await page.getByLabel('Delivery, Calls on a weekday').fill('12')
    await page.getByRole('button', { name: 'Save' }).click()
    await page.getByText('about 12 calls').waitFor()
    const firstOfEach = page.locator('.simulation .all td.first')
    await firstOfEach.first().waitFor()
    const [leanest, balanced, mostPrepared] = (await firstOfEach.allInnerTexts()).map(parseFloat)
    expect(leanest).toBeLessThan(balanced)
    expect(balanced).toBeLessThan(mostPrepared)

    await page.getByText('Slow travel').click()
    await page.getByText('of tasks on time').first().waitFor()

    await page.getByRole('button', { name: 'Calls…' }).click()
    await page.getByText('Plan for the ward’s calls').click()
    await page.getByRole('button', { name: 'Save' }).click()
    await page.getByRole('button', { name: 'Optimise' }).click()
    await page.locator('[data-option]').first().getByText('of 12 calls wait').waitFor()
    await page.locator('svg .expected-calls').waitFor()
  },
)
