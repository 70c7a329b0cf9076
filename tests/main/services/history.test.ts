import { expect, test } from 'vitest'
import { openTestApplication } from '../../support/application.ts'
import { orderFor, planOf, smallWard } from '../../support/ward.ts'

const [MONDAY, TUESDAY, NEXT_MONDAY] = ['2027-01-04', '2027-01-05', '2027-01-11']
const shared = planOf({ meds: '08:00' }, { linen: '08:00' })

/** Monday is dispatched twice, and ends at 60 minutes on both robots; the other days are 55 on Alder alone. */
async function setUp() {
  const app = await openTestApplication()
  const { id } = await app.seed(smallWard({ name: 'Süd 100%', timeZone: 'UTC' }))
  const dispatch = (date, fields?) => app.send('dispatches-create', orderFor(id, { date, ...fields }))
  const first = await dispatch(MONDAY)
  const supersedes = { id: first.id, reason: 'Lift closed' }
  const days = [
    await dispatch(MONDAY, { plan: shared, operator: '白班', supersedes }),
    await dispatch(TUESDAY),
    await dispatch(NEXT_MONDAY),
  ]
  const call = async (day, time, robot?) => {
    app.clock.now = Date.parse(`${day.date}T${time}Z`)
    const asked = {
      dispatchId: day.id,
      call: { module: 'delivery', minutes: 5, withinMinutes: 30 },
      operator: 'Desk',
    }
    await (robot
      ? app.send('calls-answer', { ...asked, robot, reason: 'Call' })
      : app.send('calls-decline', asked))
  }
  const found = async (filter) =>
    (await app.send('history-list', filter)).entries.map(({ date, sequence }) => `${date} ${sequence}`)
  return { app, id, days, call, found }
}

test('the list is the latest first, in pages, and the calendar counts each day', async () => {
  const { app, id, found } = await setUp()
  expect(await found({ offset: 1, limit: 2 })).toEqual([`${TUESDAY} 1`, `${MONDAY} 2`])
  await app.solve(id, { date: TUESDAY })
  expect(await app.send('history-list', { type: 'run' })).toMatchObject({
    total: 1,
    entries: [{ type: 'run', scenarioName: 'Süd 100%', leastWorkload: 55 }],
  })
  expect(await app.send('history-calendar', { from: MONDAY, to: TUESDAY })).toEqual([
    { date: MONDAY, dispatches: 2, runs: 0 },
    { date: TUESDAY, dispatches: 1, runs: 1 },
  ])
})

test('search finds every word, in any case or width, and takes no character for a wildcard', async () => {
  const { found, days, call } = await setUp()
  for (const text of ['BIRCH', '白班', 'ｌｉｆｔ medicine', '01-04 closed']) {
    expect(await found({ text })).toEqual([`${MONDAY} 2`])
  }
  expect(await found({ text: 'SÜD 100%', field: 'scenario' })).toHaveLength(4)
  expect(await found({ text: 'night', field: 'operator' })).toHaveLength(3)
  expect(await found({ text: 'linen', field: 'task', to: MONDAY })).toHaveLength(2)
  for (const filter of [
    { text: 'linen', field: 'robot' },
    { text: '_' },
    { text: `' OR 1` },
    { scenarioId: 'other' },
  ]) {
    expect(await found(filter)).toEqual([])
  }
  await call(days[1], '14:00', 'A')
  expect(await found({ text: 'call-1', field: 'task' })).toEqual([`${TUESDAY} 2`])
})

test('trends take each day by its last dispatch, and count calls', async () => {
  const { app, id, days, call } = await setUp()
  await call(days[1], '14:00')
  await call(days[2], '14:00', 'A')
  expect(await app.send('history-trends', { scenarioId: id, step: 'week' })).toMatchObject({
    robots: ['A', 'B'],
    modules: ['delivery'],
    points: [
      {
        date: MONDAY,
        days: 2,
        workload: 57.5,
        calls: 1,
        answered: 0,
        robotUse: [0.1, 0.04375],
        moduleMinutes: [50],
      },
      {
        date: NEXT_MONDAY,
        days: 1,
        workload: 60,
        calls: 1,
        answered: 1,
        robotUse: [0.15, 0],
        moduleMinutes: [55],
      },
    ],
  })
  expect(
    (await app.send('history-trends', { scenarioId: id, step: 'day', from: TUESDAY })).points,
  ).toHaveLength(2)
})

test('call rates count only the hours that have begun on dispatched days', async () => {
  const { app, id, days, call } = await setUp()
  await call(days[0], '09:10')
  await call(days[0], '20:00')
  await call(days[1], '09:20')
  await call(days[1], '09:40')
  const { rates, ...basis } = await app.send('history-call-rates', { scenarioId: id })
  expect(basis).toEqual({ days: 2, calls: 4 })
  expect([rates.delivery[8], rates.delivery[9], rates.delivery[20]]).toEqual([0, 1.5, 1])
})
