// A day that has begun, through the requests alone: whatever plans it, these must hold.
import { expect, test } from 'vitest'
import { offeredPlans } from '../../../src/shared/model/front.ts'
import { placementsOf } from '../../../src/shared/planning/differences.ts'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { dispatchShift, smallShift } from '../../support/running-day.ts'
import { DATE, robotPlan, task } from '../../support/scenarios.ts'

const TOMORROW = '2027-01-05'
const operator = 'Day desk'
const call = { module: 'delivery', name: 'Blood', minutes: 20, withinMinutes: 15 }
const planOf = (alder, birch) => ({
  workload: 0,
  reserveMinutes: 0,
  robots: [
    robotPlan('A', alder, { modules: ['delivery'] }),
    robotPlan('B', birch, { modules: ['delivery'] }),
  ],
})
const placed = ({ plan }) =>
  Object.fromEntries([...placementsOf(plan)].map(([task, { robot, start }]) => [task, `${robot} ${start}`]))
const codes = (problems) => problems.map(({ code }) => code)

async function ward(shift = smallShift()) {
  const app = await openTestApplication()
  const { scenarioId } = await dispatchShift(app, shift)
  let date = DATE
  const key = () => ({ scenarioId, date })
  const current = () => app.send('dispatches-current', key())
  const onCurrent = async (name, order) => app.send(name, { dispatchId: (await current()).id, ...order })
  return {
    at(time, on = date) {
      app.clock.now = Date.parse(`${on}T${time}Z`)
      date = on
    },
    lookAt: (other) => (date = other),
    records: () => app.send('records-get', key()),
    mark: (task, status, more) => onCurrent('trips-mark', { task, status, operator, ...more }),
    answer: (robot, fields) =>
      onCurrent('calls-answer', { call: { ...call, ...fields }, robot, operator, reason: 'Call' }),
    async replan(disruption, more) {
      const { id, front } = await onCurrent('replans-preview', { disruption, ...more })
      const plan = offeredPlans(front).findIndex(({ leastDisruptive }) => leastDisruptive)
      const acknowledged = offeredPlans(front)[plan].unassigned?.map(({ task }) => task) ?? []
      return app.send('replans-accept', { previewId: id, plan, operator, reason: 'Trouble', acknowledged })
    },
    check: (plan, more) => app.send('dispatches-check', { ...key(), kind: 'plan', plan, ...more }),
    async dispatch(plan, more) {
      const before = await current()
      const supersedes = before ? { id: before.id, reason: 'Again' } : undefined
      return app.send('dispatches-create', { ...key(), kind: 'plan', plan, operator, supersedes, ...more })
    },
    async optimise(more) {
      const options = { seed: '1', effort: 20, threads: 1 }
      const { id } = await app.send('runs-start', { ...key(), options, ...more })
      await expect.poll(() => app.send('runs-active'), { timeout: 20_000 }).toEqual([])
      return app.send('runs-get', { id })
    },
    async edit(change) {
      const { draft, version } = await app.send('scenarios-get', { id: scenarioId })
      await app.send('drafts-save', { id: scenarioId, draft: change(draft), expectedVersion: version })
    },
  }
}

/** Alder has done the medicines and a call, and is down. Birch has the linen and lunch. */
async function afterBreakdown() {
  const day = await ward()
  day.at('09:30')
  await day.answer('A')
  day.at('10:30')
  await day.replan({ down: [{ robot: 'A' }] })
  day.at('10:35')
  return day
}

const PAST = { meds: 'A 09:00', 'call-1': 'A 09:30', linen: 'B 09:40' }
const HAPPENED = { outages: [{ robot: 'A', from: '10:30' }], added: [{ id: 'call-1', name: 'Blood' }] }

test('the morning’s plan cannot be dispatched again onto a robot that is down', async () => {
  const day = await afterBreakdown()
  const morning = planOf({ meds: '09:00', lunch: '11:30' }, { linen: '09:40' })
  expect((await day.check(morning)).problems).toMatchObject([
    { code: 'soFar.robotDown', severity: 'error', params: { robot: 'Alder', from: '10:30', n: 1 } },
    { code: 'soFar.outdated' },
  ])
  expect(await refusalOf(day.dispatch(morning))).toContain('soFar.robotDown')
})

test.each(['plan', 'replan'])('a %s that knows nothing of the day so far is joined to it', async (kind) => {
  const day = await afterBreakdown()
  const order = [planOf({}, { meds: '09:00', linen: '10:50', lunch: '11:40' }), { kind }]
  const sent = await day.dispatch(...order)
  expect(placed(sent)).toEqual({ ...PAST, lunch: 'B 11:40' })
  expect(sent.amendments).toMatchObject({ ...HAPPENED, at: '10:35' })
  const again = await day.dispatch(order[0], { kind, supersedes: { id: sent.supersedes, reason: 'Again' } })
  expect(again.id).toBe(sent.id)
})

test('a new plan in mid-day names the set-up that somebody must do', async () => {
  const day = await ward()
  day.at('09:10')
  const plan = planOf({ meds: '09:00', linen: '09:40', lunch: '11:30' }, {})
  plan.robots[1].modules = []
  expect((await day.check(plan)).problems).toMatchObject([
    { code: 'soFar.takeOff', severity: 'warning', params: { robot: 'Birch', module: 'delivery' } },
  ])
})

test('a re-plan with amendments of its own may forget nothing unasked', async () => {
  const day = await afterBreakdown()
  const order = { kind: 'replan', amendments: { at: '00:00' } }
  const plan = planOf({ meds: '09:00', lunch: '11:30' }, { linen: '09:40' })
  expect(await refusalOf(day.dispatch(plan, order))).toEqual(
    expect.arrayContaining(['soFar.dropped.outage', 'soFar.dropped.added', 'soFar.dropped.trip']),
  )
})

test('a search plans the rest of the day, and its plan can still be dispatched some minutes later', async () => {
  const day = await ward()
  day.at('09:10')
  await day.answer('A', { withinMinutes: 60 })
  day.at('09:35')
  await day.mark('lunch', 'cancelled')
  await day.edit((draft) => ({ ...draft, tasks: [...draft.tasks, task('bloods', '09:00', '14:00', 10)] }))
  const { front, amendments } = await day.optimise()
  expect(front.outcome).toBe('complete')
  day.at('09:43')
  const sent = await day.dispatch(front.plans[0], { amendments })
  expect(placed(sent)).toEqual({ ...PAST, bloods: expect.stringMatching(/ (09:4[5-9]|09:5|1)/) })
  expect(sent.amendments).toMatchObject({ at: '09:43', cancelled: ['lunch'] })
})

test('a search leaves a broken robot out, and one from before its repair does not break it again', async () => {
  const day = await afterBreakdown()
  const { front, amendments } = await day.optimise()
  for (const plan of front.plans)
    expect(placed({ plan })).toEqual({ ...PAST, lunch: expect.stringMatching(/^B/) })
  await day.replan({ restored: ['A'] })
  const sent = await day.dispatch(front.plans[0], { amendments })
  expect(sent.amendments.outages).toEqual([{ robot: 'A', from: '10:30', to: '10:35' }])
})

test('a trip whose time has gone by without it is named, not taken as done', async () => {
  const day = await ward()
  day.at('09:20')
  const plan = planOf({ meds: '09:00', lunch: '11:30' }, { linen: '09:05' })
  expect((await day.check(plan)).leftOut).toEqual([{ task: 'linen', label: 'Clean linen' }])
})

test('delays that are only marked so far go into a search, also one behind another', async () => {
  const robots = [robotPlan('A', { meds: '09:00', linen: '09:30', lunch: '11:30' }), robotPlan('B')]
  const day = await ward({ ...smallShift(), robots })
  day.at('09:40')
  await day.mark('meds', 'late', { lateMinutes: 40 })
  await day.mark('linen', 'late', { lateMinutes: 40 })
  const { front, amendments } = await day.optimise()
  expect(amendments.departed).toEqual([{ task: 'meds', robot: 'A', start: '09:00', lateMinutes: 40 }])
  expect((await day.check(front.plans[0])).problems).toEqual([])
})

test('what a changed scenario has no place for is named, and dropped only once acknowledged', async () => {
  const day = await afterBreakdown()
  await day.edit((draft) => ({ ...draft, robots: draft.robots.slice(1) }))
  const plan = { ...planOf({}, {}), robots: [robotPlan('B', { lunch: '11:30' })] }
  const { dropped, leftOut } = await day.check(plan)
  expect(dropped.map(({ params }) => params)).toEqual([
    { robot: 'Alder', from: '10:30' },
    { robot: 'Alder', task: 'Morning medicines' },
    { robot: 'Alder', task: 'Blood' },
  ])
  const tasks = leftOut.map(({ task }) => task)
  expect(await refusalOf(day.dispatch(plan, { acknowledged: tasks }))).toContain('soFar.dropped.trip')
  const sent = await day.dispatch(plan, { acknowledged: [...tasks, ...dropped.map(({ id }) => id)] })
  expect(placed(sent)).toEqual({ linen: 'B 09:40', lunch: 'B 11:30' })
})

test('moving the day’s start keeps what has happened within the new day', async () => {
  const day = await afterBreakdown()
  await day.edit((draft) => ({ ...draft, dayStart: '06:00' }))
  expect(placed(await day.dispatch(planOf({}, { lunch: '11:30' })))).toEqual({ ...PAST, lunch: 'B 11:30' })
})

/** The same shift on a map, where the ward is five minutes from the dock. */
function shiftWithMap() {
  const { scenario, robots } = smallShift()
  const site = {
    locations: [{ id: 'hall' }, { id: 'ward' }],
    links: [{ from: 'hall', to: 'ward', seconds: 300 }],
  }
  const stations = scenario.stations.map((station) => ({ ...station, location: 'hall' }))
  return { scenario: { ...scenario, site, stations }, robots }
}
const atOnce = { stop: 'ward', withinMinutes: 0 }

test('a call at once to a place is taken by a robot that leaves at once, sent or re-planned', async () => {
  const day = await ward(shiftWithMap())
  day.at('14:00')
  expect(placed(await day.answer('A', atOnce))['call-1']).toBe('A 14:05')
  expect(placed(await day.replan({}, { call: { ...call, ...atOnce } }))['call-2']).toBe('B 14:05')
  expect((await day.records()).calls.map(({ answer }) => answer.waitMinutes)).toEqual([0, 0])
})

test('a call whose robot breaks down goes with another at once, and the log says so', async () => {
  const { scenario, robots } = smallShift()
  // Readiness looks ahead, so leaving later would show fewer past minutes below this floor.
  const modules = [{ ...scenario.modules[0], cover: [{ from: '13:00', to: '14:02', robots: 1 }] }]
  for (const shift of [smallShift(), { scenario: { ...scenario, modules }, robots }]) {
    const day = await ward(shift)
    day.at('14:00')
    await day.answer('A')
    day.at('14:02')
    expect(placed(await day.replan({ down: [{ robot: 'A' }] }))['call-1']).toBe('B 14:02')
    expect((await day.records()).calls).toMatchObject([
      { answer: { robot: 'B', waitMinutes: 2 }, firstAnswer: { robot: 'A', waitMinutes: 0 } },
    ])
    day.at('14:04')
    await day.replan({ down: [{ robot: 'B' }] })
    expect((await day.records()).calls).toMatchObject([{ answer: null, firstAnswer: { robot: 'A' } }])
  }
})

test('a waiting call goes sooner when the trip before it is called off', async () => {
  const day = await ward()
  day.at('11:20')
  expect(placed(await day.answer('A', { withinMinutes: 60 }))['call-1']).toBe('A 12:10')
  day.at('11:25')
  expect(placed(await day.replan({ cancel: ['lunch'] }))['call-1']).toBe('A 11:25')
})

test('a call may outlast the day, even on its way there, and the day can still be planned again', async () => {
  const day = await ward(shiftWithMap())
  day.at('23:45')
  await day.answer('A', { minutes: 30 })
  day.at('23:58')
  await day.answer('B', atOnce)
  day.at('23:59')
  const overnight = { 'call-1': 'A 23:45', 'call-2': 'B 00:03' }
  expect(placed(await day.replan({}))).toMatchObject(overnight)
  const { front, amendments } = await day.optimise()
  expect(placed(await day.dispatch(front.plans[0], { amendments }))).toMatchObject(overnight)
})

function nightShift() {
  const { scenario, robots } = smallShift()
  const tasks = [...scenario.tasks, task('night', '00:05', '00:40', 10, { robot: 'A', dates: [TOMORROW] })]
  return { scenario: { ...scenario, tasks }, robots }
}
const tomorrowsPlan = planOf({ night: '00:05', meds: '09:00', lunch: '11:30' }, { linen: '09:40' })

test('the next day is optimised and checked around a call that is still out', async () => {
  const day = await ward(nightShift())
  day.at('23:45')
  await day.answer('A', { minutes: 30 })
  day.at('23:55')
  await day.mark('call-1', 'late', { lateMinutes: 10 })
  day.lookAt(TOMORROW)
  expect(codes((await day.check(tomorrowsPlan)).problems)).toContain('soFar.robotOut')
  const { front } = await day.optimise()
  for (const plan of front.plans) expect(placed({ plan }).night >= 'A 00:25').toBe(true)
  expect((await day.dispatch(front.plans[0])).amendments).toEqual({
    carriedOver: [{ robot: 'A', until: '00:25' }],
  })
})

test('a next day that was already dispatched learns of the call', async () => {
  const day = await ward(nightShift())
  day.lookAt(TOMORROW)
  await day.dispatch(tomorrowsPlan)
  day.at('23:45', DATE)
  await day.answer('A', { minutes: 30 })
  day.at('00:00', TOMORROW)
  expect((await day.records()).carriedOver).toEqual([{ robot: 'A', until: '00:15' }])
  const short = { minutes: 3, withinMinutes: 0 }
  expect(await refusalOf(day.answer('A', short))).toEqual(['today.cannotAnswer'])
  day.at('00:08')
  await day.answer('B', short)
  expect(placed(await day.replan({})).night >= 'A 00:15').toBe(true)
})
