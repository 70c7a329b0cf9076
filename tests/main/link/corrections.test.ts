import { expect, test } from 'vitest'
import { Travel } from '../../../src/shared/model/travel.ts'
import { withCorrections } from '../../../src/main/link/adoption.ts'
import { measuredFigures } from '../../../src/main/link/corrections.ts'
import { until } from '../../support/link.ts'
import { at, linkedWard } from '../../support/linked-ward.ts'
import { scriptedDay } from '../../support/scripted-robot.ts'

const STARTS = ['08:02', '09:02', '10:02']

test('three slow rounds propose travel, service and battery figures with their measurements, and one request adopts them', async () => {
  const round = {
    id: 'round',
    module: 'delivery',
    earliest: '08:00',
    latest: '08:30',
    stops: ['pharmacy'],
    serviceMinutes: 2,
  }
  const scenario = linkedWard({ tasks: [{ ...round, repeat: { everyMinutes: 60, until: '10:00' } }] })
  const trips = STARTS.map((start, copy) => ({ task: `round#${copy + 1}`, start }))
  const robots = [
    { id: 'A', trips },
    { id: 'B', trips: [] },
  ].map((own) => ({ ...own, station: 'dock', modules: own.trips.length > 0 ? ['delivery'] : [] }))
  const { app, alder, clock, key } = await scriptedDay({
    scenario,
    plan: { workload: 0, reserveMinutes: 0, robots },
  })
  const { scenarioId } = key

  for (const [sent, hour] of ['08', '09', '10'].entries()) {
    if (sent < 2) expect(await app.send('link-corrections', { scenarioId })).toEqual([])
    clock.set(`${hour}:00`)
    await until(alder.orders).toHaveLength(sent + 1)
    const order = alder.orders()[sent]
    const working = [{ actionId: order.nodes[1].actions[0].actionId, actionStatus: 'RUNNING' }]
    // Three minutes each way and five at work, on a tenth of the battery.
    for (const [minute, node, changes] of [
      ['00', 0, { charge: 100 }],
      ['03', 2, { actionStates: working }],
      ['08', 2, {}],
      ['11', 4, { charge: 90 }],
    ]) {
      clock.set(`${hour}:${minute}`)
      await alder.reach(order, node, changes)
      await until(() => app.sensed('A')).toMatchObject({ heardAt: at(`${hour}:${minute}`) })
    }
    await alder.report({ charge: 100 })
  }

  const corrections = await app.send('link-corrections', { scenarioId })
  expect(corrections).toMatchObject([
    {
      kind: 'service',
      task: 'round',
      planned: 2,
      proposed: 5,
      measurements: STARTS.map(() => ({ robot: 'A', measured: 5 })),
    },
    { kind: 'runMinutes', robot: 'A', planned: 300, proposed: 110 },
    { kind: 'travel', from: 'hall', to: 'pharmacy', planned: 120, proposed: 180 },
  ])
  expect(await app.send('link-adopt', { scenarioId, corrections: corrections.map(({ id }) => id) })).toEqual(
    [],
  )
  const { draft } = await app.send('scenarios-get', { id: scenarioId })
  expect([draft.tasks[0].serviceMinutes, draft.robots[0].battery.runMinutes]).toEqual([5, 110])
  expect(draft.site.links.map(({ seconds }) => seconds)).toEqual([180, 60, 60, 120, 120])
})

test('correcting one leg leaves alone a leg that trips have borne out, though they share links', () => {
  const leg = (from, to, planned, proposed) => ({ kind: 'travel', from, to, planned, proposed })
  const [slow, right] = [leg('hall', 'east', 360, 540), leg('hall', 'pharmacy', 120, 122)]
  const travel = new Travel(withCorrections(linkedWard(), [slow], [slow, right]).site)
  expect(travel.seconds('hall', 'east')).toBeCloseTo(540, 0)
  expect([travel.seconds('hall', 'pharmacy'), travel.seconds('lift-1', 'west')]).toEqual([120, 120])
})

test('trips that were not heard throughout measure nothing', () => {
  const step = {
    task: 'round',
    place: 'pharmacy',
    arrivedAt: 900_000,
    startedAt: 900_000,
    endedAt: 1_020_000,
  }
  const record = {
    date: '2027-01-04',
    robot: 'A',
    dock: 'hall',
    state: 'done',
    startedAt: 0,
    endedAt: 1_920_000,
    steps: [step],
  }
  expect(measuredFigures(linkedWard(), [record, record])).toMatchObject([{ kind: 'travel', proposed: 900 }])
  expect(measuredFigures(linkedWard(), [record, { ...record, hasGap: true }])).toEqual([])
})
