import { describe, expect, test } from 'vitest'
import { replan } from '../../../src/main/solver/replan/replan.ts'
import { gentlest } from '../../support/running-day.ts'
import { chain, corridor, parcel } from '../../support/corridor.ts'
import { DATE, robot } from '../../support/scenarios.ts'
import { csvOf, eventsOf, exported, jsonOf, textOf } from './exported.ts'

const battery = { runMinutes: 100, chargeMinutes: 100 }
const scenario = corridor({
  timeZone: 'UTC',
  robots: [robot('A', { energy: undefined, battery }), robot('B')],
  modules: [{ id: 'delivery', stock: 3, carryWorkload: 5, capacity: 3 }],
  tasks: [
    parcel('meds', 'east'),
    parcel('meals', 'west', { name: '<i>Meals', load: 2, dropEarliest: '08:20' }),
  ],
})
const dayWith = (a, b = [], more = {}) => ({
  scenario,
  date: DATE,
  plan: {
    robots: Object.entries({ A: a, B: b }).map(([id, trips]) => ({
      id,
      station: 'dock',
      modules: trips.length ? ['delivery'] : [],
      trips,
    })),
  },
  ...more,
})
// Leaves 07:55, waits four minutes at west, and is back at 08:37.
const together = dayWith([chain('meds 08:00', 'meals 08:02', '-meds 08:09', '-meals 08:20')])

/** Each page's rows as plain text, by its heading. */
async function pagesOf(source) {
  const plain = (html) =>
    html
      .replace(/<[^>]+>/g, ' ')
      .replace(/\s+/g, ' ')
      .trim()
  const pages = (await textOf(source, 'html')).split('<section>').slice(2)
  return Object.fromEntries(
    pages.map((page) => [
      /<h2>(.*?)</.exec(page)[1],
      page
        .split('<tr')
        .slice(2)
        .map((row) => plain(`<tr${row}`)),
    ]),
  )
}
const actionsOf = ({ nodes }) =>
  nodes.flatMap(({ nodeId, actions }) => actions.map(({ actionType }) => `${nodeId} ${actionType}`))
const valuesOf = ({ actionParameters }) =>
  Object.fromEntries(actionParameters.map(({ key, value }) => [key, value]))

describe('a chained trip', () => {
  test('is on the run sheets by robot, between its charging, and by ward', async () => {
    expect(await pagesOf(together)).toEqual({
      A: [
        '00:00–07:55 Charging at its station. Planned charge: 80% → 100%',
        expect.stringMatching(/^07:55 08:00 08:37 2 tasks: meds, &lt;i&gt;Meals . Delivery$/u),
        '08:00 pharmacy Load meds for east',
        '08:02 Load &lt;i&gt;Meals ×2 for west meals',
        '08:09 east Unload meds from pharmacy',
        '08:20 west Unload &lt;i&gt;Meals ×2 from pharmacy meals after waiting 4 min',
        '08:37–00:00 Charging at its station. Planned charge: 58% → 100%',
      ],
      B: [],
      east: ['08:09 A Unload meds from pharmacy'],
      pharmacy: ['08:00 A Load meds for east', '08:02 A Load &lt;i&gt;Meals ×2 for west meals'],
      west: ['08:20 A Unload &lt;i&gt;Meals ×2 from pharmacy meals'],
    })
    expect(await textOf(together, 'html')).not.toMatch(/Infinity|NaN/)
  })

  test('has a row for each visit, whose minutes add up to its work', async () => {
    const columns = [
      'Task',
      'Action',
      'Starts',
      'Minutes',
      'Wait (min)',
      'On board after',
      'Planned charge after (%)',
    ]
    expect((await csvOf(together)).map((row) => columns.map((name) => row[name]).join('|'))).toEqual([
      'meds|Load|08:00|7|0|meds|93',
      'meals|Load|08:02|2|0|meds, meals|91',
      'meds|Unload|08:09|7|0|meals|84',
      'meals|Unload|08:20|22|4||58',
    ])
  })

  test('is one event', async () => {
    const [event, ...others] = await eventsOf(together)
    expect([event.location, event.dtend, others]).toEqual([
      'pharmacy → east → west',
      '2027-01-04T08:37:00Z',
      [],
    ])
    expect(event.description).toContain('Planned charge: 100% → 58%\n08:00 pharmacy · Load · meds for east\n')
  })

  test('is one VDA 5050 order, from the charger to the charger', async () => {
    const [morning, { order }] = await jsonOf(together, 'vda5050')
    expect(morning).toMatchObject({
      sendAt: '2027-01-04T00:00:00.000Z',
      topic: 'vda5050/v3/WardHive/A/instantActions',
      instantActions: { actions: [{ actionType: 'startCharging' }] },
    })
    expect(actionsOf(order)).toEqual([
      'hall stopCharging',
      'pharmacy pick',
      'pharmacy pick',
      'east drop',
      'west wait',
      'west drop',
      'hall startCharging',
    ])
    const [wait, drop] = order.nodes[3].actions
    expect([wait.actionId, drop.actionId]).toEqual([
      `${order.orderId}-visit4-wait`,
      `${order.orderId}-visit4-1`,
    ])
    expect(valuesOf(wait)).toEqual({ duration: 240, task: 'meals', until: '2027-01-04T08:20:00.000Z' })
    expect(valuesOf(drop)).toMatchObject({ duration: 120, loadId: 'meals', loadSize: 2, stationName: 'west' })
  })

  test('follows an instant stopCharging in 2.x, where a charging robot takes no order', async () => {
    const [, stop, { sendAt, order }] = await jsonOf(together, 'vda5050', {
      vdaVersion: '2.1.0',
      actions: [['wait', 'noop']],
    })
    expect(stop).toMatchObject({
      sendAt,
      instantActions: { headerId: 1, actions: [{ actionType: 'stopCharging' }] },
    })
    expect(actionsOf(order).join()).toBe(
      'pharmacy pick,pharmacy pick,east drop,west noop,west drop,hall startCharging',
    )
  })

  test('is one Open-RMF task', async () => {
    const [{ request }] = await jsonOf(together, 'rmf')
    const steps = request.description.phases.map(({ activity: { description } }) => {
      const work = description.activities?.[1].description
      return work ? `${work.description.zone} ${work.category} ${work.description.duration}` : description
    })
    expect(steps).toEqual([
      'pharmacy pick 120',
      'pharmacy pick 120',
      'east drop 120',
      'west wait 240',
      'west drop 120',
      'hall',
    ])
    expect(request.labels).toEqual(expect.arrayContaining(['task=meds', 'task=meals']))
  })
})

describe('only the changes to chained trips', () => {
  const since = (before, after) => ({ ...after, superseded: [before], changesSince: 1 })
  const apart = dayWith([chain('meals 08:02', '-meals 08:20')], [{ task: 'meds', start: '08:10' }])

  test('name the task that leaves a trip, and tell a ward only what reaches it', async () => {
    const changes = since(together, apart)
    expect(
      (await csvOf(changes)).map(({ Robot, Task, Status, Note }) =>
        `${Robot} ${Task} ${Status} ${Note}`.trim(),
      ),
    ).toEqual([
      'A meals Changed',
      'A meals Changed',
      'A meds Withdrawn Now B at 08:10.',
      'A meds Withdrawn Now B at 08:17.',
      'B meds New Was A at 08:00.',
      'B meds New Was A at 08:09.',
      'B  Set-up Mount: Delivery',
    ])
    const pages = await pagesOf(changes)
    expect(Object.keys(pages)).toEqual(['A', 'B', 'east', 'pharmacy'])
    expect(pages.east).toEqual(['08:17 B Unload meds from pharmacy New Was A at 08:09.'])
  })

  test('tell a ward of a load that now goes elsewhere', async () => {
    const tasks = scenario.tasks.with(0, parcel('meds', 'west'))
    const plan = dayWith([chain('meds 08:00', 'meals 08:02', '-meds 08:14', '-meals 08:20')]).plan
    expect(
      await pagesOf(since(together, { ...together, scenario: { ...scenario, tasks }, plan })),
    ).toMatchObject({
      east: ['08:09 A Unload meds from pharmacy Withdrawn'],
      west: ['08:14 A Unload meds from pharmacy New'],
    })
  })

  test.each([
    ['split', together, apart],
    ['joined', apart, together],
  ])('leave a calendar with the new plan’s events when trips are %s', async (_, before, after) => {
    const events = [...(await eventsOf(before)), ...(await eventsOf(since(before, after)))]
    const calendar = new Map(events.map((event) => [event.uid, event]))
    const summaries = (all) =>
      all.flatMap(({ status, summary }) => (status === 'CONFIRMED' ? summary : [])).sort()
    expect(summaries([...calendar.values()])).toEqual(summaries(await eventsOf(after)))
  })

  test('send a trip again if only a wait has changed', async () => {
    const later = dayWith([chain('meds 08:00', 'meals 08:02', '-meds 08:09', '-meals 08:22')])
    expect(await exported(since(together, later), 'rmf')).toMatchObject({ trips: 1, withdrawn: 1 })
    expect(await exported(since(together, together), 'rmf')).toMatchObject({ trips: 0, withdrawn: 0 })
  })

  describe('under way', () => {
    const layout = together.plan.robots.map(({ id, station, modules }) => ({ id, station, modules }))
    const amended = (lateMinutes) => ({
      amendments: {
        layout,
        at: '08:01',
        departed: [{ task: 'meds', robot: 'A', start: '08:00', lateMinutes }],
      },
    })

    test('send nothing for a delay that uses up a wait', async () => {
      expect(await jsonOf(since(together, { ...together, ...amended(4) }), 'vda5050')).toEqual([])
    })

    const replanned = (at, disruption) => {
      const { scenario, date, plan } = together
      const front = replan({ source: { scenario, date }, plan, at }, disruption)
      return since(together, { ...together, plan: gentlest(front), amendments: front.amendments })
    }

    test('go on from the next visit after a re-plan for a failed task', async () => {
      const [withdrawal, { order }] = await jsonOf(replanned('08:03', { failed: ['meals'] }), 'vda5050')
      expect(withdrawal.after).toBe('visit2-1')
      expect(order.nodes[0].nodeId).toBe('pharmacy')
    })

    test.each(['08:05', '08:30'])(
      'withdraw a trip that breaks off at %s, and send its robot nowhere',
      async (at) => {
        const entries = await jsonOf(replanned(at, { down: [{ robot: 'A' }] }), 'vda5050')
        const [, { order: sent }] = await jsonOf(together, 'vda5050')
        expect(entries.flatMap(({ withdraw, after }) => (withdraw ? [[withdraw, after]] : []))).toEqual([
          [sent.orderId, undefined],
        ])
        expect(entries.filter(({ order }) => order?.serialNumber === 'A')).toEqual([])
      },
    )

    test('send only the rest of the trip, from the last visit that stands', async () => {
      const turned = chain('meds 08:00', 'meals 08:02', '-meals 08:20', '-meds 08:27')
      const changes = since(together, dayWith([turned], [], amended()))
      const [, { order: sent }] = await jsonOf(together, 'vda5050')
      const [withdrawal, { sendAt, order }] = await jsonOf(changes, 'vda5050')
      expect(withdrawal).toMatchObject({ withdraw: sent.orderId, after: 'visit1-1' })
      expect(sendAt).toBe('2027-01-04T08:02:00.000Z')
      expect([order.nodes[0].nodeId, actionsOf(order).join()]).toEqual([
        'pharmacy',
        'pharmacy pick,west wait,west drop,east drop,hall startCharging',
      ])
      expect((await exported(changes, 'vda5050')).warnings).toMatchObject([
        { code: 'export.changesUnderWay' },
      ])

      const movedOn = await jsonOf({ ...changes, stoppedAt: [['A', 'east']] }, 'vda5050')
      expect(movedOn.map(({ order }) => order?.nodes[0].nodeId)).toEqual([undefined, 'east'])

      const [cancellation, { request }] = await jsonOf(changes, 'rmf')
      expect([cancellation.labels.at(-1), request.description.phases.length]).toEqual(['after=visit1-1', 5])
    })
  })
})
