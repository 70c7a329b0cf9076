import { expect, test } from 'vitest'
import { standingMarks } from '../../../src/shared/operations/marks.ts'
import { placementsOf } from '../../../src/shared/planning/differences.ts'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { dispatchShift } from '../../support/running-day.ts'

const signed = { operator: 'Day desk' }
const call = { module: 'delivery', minutes: 20, withinMinutes: 15 }

async function shiftAt(time) {
  const app = await openTestApplication()
  const dispatch = await dispatchShift(app)
  const key = { scenarioId: dispatch.scenarioId, date: dispatch.date }
  const setTime = (clock) => (app.clock.now = Date.parse(`${dispatch.date}T${clock}Z`))
  const on = { dispatchId: dispatch.id }
  setTime(time)
  return {
    app,
    dispatch,
    on,
    setTime,
    records: () => app.send('records-get', key),
    chain: () => app.send('dispatches-chain', key),
    mark: (task, status, more) => app.send('trips-mark', { ...on, ...signed, task, status, ...more }),
    preview: (disruption, more) => app.send('replans-preview', { ...on, disruption, ...more }),
    accept: ({ id }, acknowledged = []) =>
      app.send('replans-accept', { previewId: id, plan: 0, ...signed, reason: 'Breakdown', acknowledged }),
  }
}

test('marks add up, and the last word on a trip stands', async () => {
  const { dispatch, mark, records } = await shiftAt('09:45')
  await mark('meds', 'late', { lateMinutes: 10, note: 'Lift out' })
  await mark('meds', 'done')
  await mark('linen', 'failed')
  await mark('linen', 'planned')
  const { marks } = await records()
  expect(marks).toHaveLength(4)
  expect(marks[0]).toMatchObject({ robot: 'A', start: '09:00', lateMinutes: 10, note: 'Lift out', ...signed })
  expect([...standingMarks(marks, dispatch.plan)].map(([task, { status }]) => [task, status])).toEqual([
    ['meds', 'done'],
  ])
  expect(await refusalOf(mark('lunch', 'done'))).toEqual(['replan.notLeft'])
  expect(await refusalOf(mark('meds', 'late'))).toEqual(['today.lateNeedsMinutes'])
})

test('many tasks are marked together or not at all, and keep their notes', async () => {
  const { app, on, mark, records } = await shiftAt('10:30')
  const markAll = (...tasks) => app.send('trips-mark-all', { ...on, ...signed, tasks, status: 'done' })
  expect(await refusalOf(markAll('meds', 'lunch'))).toEqual(['replan.notLeft'])
  expect((await records()).marks).toEqual([])
  await mark('meds', 'late', { lateMinutes: 10, note: 'Lift out' })
  await markAll('meds', 'linen')
  expect((await records()).marks.slice(1)).toMatchObject([
    { task: 'meds', status: 'done', note: 'Lift out' },
    { task: 'linen', status: 'done', note: '' },
  ])
})

test('answering a call dispatches it once, moves nothing, and records the wait', async () => {
  const { app, on, dispatch, records, chain } = await shiftAt('09:20')
  const answer = () => app.send('calls-answer', { ...on, ...signed, call, robot: 'A', reason: 'Call' })
  const sent = await answer()
  expect(sent).toMatchObject({ kind: 'call', supersedes: dispatch.id })
  expect(placementsOf(sent.plan)).toEqual(
    placementsOf(dispatch.plan).set('call-1', { robot: 'A', start: '09:30' }),
  )
  expect(await refusalOf(answer())).toEqual(['today.superseded'])
  await app.send('calls-decline', { dispatchId: sent.id, ...signed, call })
  expect((await records()).calls).toMatchObject([
    { askedTime: '09:20', dispatchId: sent.id, answer: { task: 'call-1', robot: 'A', waitMinutes: 10 } },
    { answer: null },
  ])
  expect(await chain()).toHaveLength(2)
})

test('a call that is refused leaves no record', async () => {
  const { app, on, records } = await shiftAt('09:05')
  const answer = (order) =>
    refusalOf(app.send('calls-answer', { ...on, ...signed, call, robot: 'B', reason: 'Call', ...order }))
  expect(await answer({ robot: 'A' })).toEqual(['today.cannotAnswer'])
  expect(await answer({ operator: ' ' })).toEqual(['store.noOperator'])
  expect((await records()).calls).toEqual([])
})

test('a robot that is still out on a late trip cannot be sent on a call', async () => {
  const { app, on, mark } = await shiftAt('09:35')
  const answer = () => app.send('calls-answer', { ...on, ...signed, call, robot: 'A', reason: 'Call' })
  await mark('meds', 'late', { lateMinutes: 40 })
  expect(await refusalOf(answer())).toEqual(['today.cannotAnswer'])
  await mark('meds', 'done')
  expect(await answer()).toMatchObject({ kind: 'call' })
})

test('a reshuffle makes room for a call that fits nowhere', async () => {
  const { preview, accept, records } = await shiftAt('09:20')
  const sent = await accept(await preview({}, { call: { ...call, minutes: 45, withinMinutes: 5 } }))
  expect(placementsOf(sent.plan).get('call-1')).toMatchObject({ robot: 'B' })
  expect(sent.plan.unassigned).toBeUndefined()
  expect((await records()).calls).toMatchObject([{ answer: { robot: 'B' }, ...signed }])
})

test('a missed task must be acknowledged, but only once', async () => {
  const { app, preview, accept, chain } = await shiftAt('09:20')
  const breakdown = await preview({ down: [{ robot: 'A' }] })
  expect(await chain()).toHaveLength(1)
  expect(await refusalOf(accept(breakdown))).toEqual(['store.unacknowledged'])
  const sent = await accept(breakdown, ['meds'])
  expect((await accept(breakdown, ['meds'])).id).toBe(sent.id)
  const next = await app.send('calls-answer', {
    dispatchId: sent.id,
    ...signed,
    call,
    robot: 'B',
    reason: 'Call',
  })
  expect(next.plan.unassigned).toMatchObject([{ task: 'meds', code: 'lost.missed' }])
})

test('a preview holds until a trip that it changes should have left', async () => {
  const { preview, accept, setTime } = await shiftAt('08:30')
  const breakdown = await preview({ down: [{ robot: 'A' }] })
  setTime('09:01')
  expect(await refusalOf(accept(breakdown))).toEqual(['today.stale'])
  setTime('09:00')
  expect(await refusalOf(accept(breakdown))).toEqual([])
})

test('a preview does not survive a new mark, and a trip marked done is not repeated', async () => {
  const { preview, accept, mark } = await shiftAt('09:05')
  const breakdown = await preview({ down: [{ robot: 'A' }] })
  await mark('meds', 'done')
  expect(await refusalOf(accept(breakdown))).toEqual(['today.stale'])
  const sent = await accept(await preview({ down: [{ robot: 'A' }] }))
  expect(placementsOf(sent.plan).get('meds')).toEqual({ robot: 'A', start: '09:00' })
})

test('yesterday cannot be re-planned', async () => {
  const { app, preview } = await shiftAt('09:00')
  app.clock.now += 24 * 3_600_000
  expect(await refusalOf(preview({}))).toEqual(['today.otherDay'])
})
