import { describe, expect, test } from 'vitest'
import { readWorkbook } from '../../../src/main/exchange/sheets/read-workbook.ts'
import { FORMATS, HAND_OVER_FORMATS } from '../../../src/shared/hand-over/formats.ts'
import { refusalOf } from '../../support/application.ts'
import { DATE } from '../../support/scenarios.ts'
import { planOf, smallWard } from '../../support/ward.ts'
import { csvOf, eventsOf, exported, jsonOf, recordsOf, textOf } from './exported.ts'
import { first, mapped, plan } from './two-floors.ts'

describe('for people', () => {
  test('CSV has the mark that Excel needs, and no formula', async () => {
    expect(await textOf(first, 'csv', {}, 'zh')).toMatch(/^\ufeff日期,机器人,/)
    expect((await csvOf(first))[0]).toMatchObject({
      Task: "'=1+1",
      'Task name': '<b>药品</b>; a,b',
      Leaves: '07:58',
      Starts: '08:00',
      Returns: '08:07',
      'Starts (UTC)': '2027-01-04T07:00:00Z',
    })
  })

  test('the workbook, the calendar and the run sheets keep text as text', async () => {
    const [trips] = readWorkbook(await textOf(first, 'xlsx'))
    expect(recordsOf(trips.rows.map(({ cells }) => cells))[0]).toMatchObject({ Task: '=1+1', Minutes: '9' })
    expect((await eventsOf(first))[0]).toMatchObject({
      summary: 'A: <b>药品</b>; a,b',
      dtstart: '2027-01-04T06:58:00Z',
      dtend: '2027-01-04T07:07:00Z',
    })
    const titled = await textOf({ ...first, scenario: { ...mapped, name: 'a,b\nEND:VCALENDAR' } }, 'ics')
    expect(titled).toContain('\r\nNAME:a\\,b END:VCALENDAR')
    const html = await textOf(first, 'html')
    expect(html).toContain('&lt;b&gt;药品&lt;/b&gt;')
    expect(html).not.toContain('<b>药品')
    expect(html.match(/<section>/g)).toHaveLength(3)
  })

  test('the set-up list is what differs from the previous dispatch', async () => {
    const scenario = smallWard({
      stations: [
        { id: 'dock', capacity: 2 },
        { id: 'north', capacity: 2 },
      ],
    })
    const previous = { scenario, date: '2027-01-03', plan: planOf({}, { meds: '08:00', linen: '09:00' }) }
    previous.plan.robots[0].station = 'north'
    const sheets = readWorkbook(await textOf({ scenario, date: DATE, plan: planOf(), previous }, 'xlsx'))
    expect(sheets[2].rows.slice(1).map(({ cells }) => cells)).toEqual([
      ['Alder', 'north → dock', '', 'Delivery'],
      ['Birch', '', 'Delivery'],
    ])
  })
})

describe.each(HAND_OVER_FORMATS)('%s', (format) => {
  test('refuses a plan that breaks a rule or hides a task', async () => {
    for (const broken of [
      plan({ '=1+1': '08:00', linen: '08:01' }, { here: '10:00' }),
      plan({ '=1+1': '08:00' }, { here: '10:00' }),
    ])
      expect(await refusalOf(exported({ ...first, plan: broken }, format))).toContain('export.brokenPlan')
  })

  test('names what a partial plan leaves out', async () => {
    const partial = plan(
      { '=1+1': '08:00' },
      { here: '10:00' },
      { unassigned: [{ task: 'linen', reason: 'No room.' }] },
    )
    const { content, warnings } = await exported({ ...first, plan: partial }, format)
    expect(warnings).toMatchObject([{ code: 'export.leftOut', params: { task: 'linen' } }])
    const text = format === 'xlsx' ? JSON.stringify(readWorkbook(content)) : content
    expect(text.includes('linen')).toBe(FORMATS[format].audience === 'people')
  })
})

describe('only the changes', () => {
  const second = {
    ...first,
    amendments: { cancelled: ['here'] },
    plan: plan({ '=1+1': '08:00' }, { linen: '09:30' }),
  }
  const changes = { ...second, superseded: [first], changesSince: 1 }

  test('tell the robot that loses a trip as well as the one that gains it', async () => {
    expect(
      (await csvOf(changes)).map(({ Robot, Task, Status, Note }) => [Robot, Task, Status, Note]),
    ).toEqual([
      ['A', 'linen', 'Withdrawn', 'Now 小 B at 09:30.'],
      ['小 B', 'linen', 'New', 'Was A at 09:00.'],
      ['小 B', 'here', 'Withdrawn', ''],
    ])
    expect(await textOf(changes, 'html')).not.toContain('药品')
  })

  test('update and cancel the calendar’s own events', async () => {
    const [, linen, here] = await eventsOf(first)
    expect(await eventsOf(changes)).toMatchObject([
      { uid: linen.uid, sequence: '1', status: 'CONFIRMED', dtstart: '2027-01-04T08:28:00Z' },
      { uid: here.uid, sequence: '1', status: 'CANCELLED' },
    ])
  })

  test('withdraw orders and requests by the ids that they were sent under', async () => {
    const [, linen, here] = (await jsonOf(first, 'vda5050')).map(({ order }) => order.orderId)
    expect(await jsonOf(changes, 'vda5050')).toMatchObject([
      { withdraw: linen },
      { withdraw: here },
      { order: { orderUpdateId: 0 } },
    ])
    expect((await jsonOf(first, 'rmf'))[1].request.labels).toContain(`request_id=${linen}`)
    expect(await jsonOf(changes, 'rmf')).toMatchObject([
      { type: 'cancel_task_request', task_id: linen },
      { task_id: here },
      { robot: '小 B' },
    ])
  })

  test('a trip keeps its id while it stands, and gets a new one if it comes back', async () => {
    const idsOf = async (source) => (await jsonOf(source, 'vda5050')).map(({ order }) => order.orderId)
    const [before, after] = [await idsOf(first), await idsOf({ ...first, superseded: [first, second] })]
    expect(after.map((id) => before.includes(id))).toEqual([true, false, false])
  })

  test('a trip that has left is not sent again, even if it runs late', async () => {
    const layout = first.plan.robots.map(({ id, station, modules }) => ({ id, station, modules }))
    const amendments = {
      layout,
      at: '08:05',
      departed: [{ task: '=1+1', robot: 'A', start: '08:00', lateMinutes: 10 }],
    }
    expect(await jsonOf({ ...first, amendments, superseded: [first], changesSince: 1 }, 'rmf')).toEqual([])
  })

  test('can reach back past a dispatch that was never handed over', async () => {
    const third = {
      ...second,
      plan: plan({ '=1+1': '08:00' }, { linen: '09:45' }),
      superseded: [first, second],
    }
    const [, linen, here] = (await jsonOf(first, 'vda5050')).map(({ order }) => order.orderId)
    const withdrawnSince = async (changesSince) =>
      (await jsonOf({ ...third, changesSince }, 'vda5050')).flatMap(({ withdraw }) => withdraw ?? [])
    expect(await withdrawnSince(1)).toEqual([linen, here])
    expect(await withdrawnSince(2)).toEqual([(await jsonOf(changes, 'vda5050'))[2].order.orderId])
  })

  test('need a dispatch that was superseded', async () => {
    expect(await refusalOf(exported({ ...first, changesSince: 1 }, 'csv'))).toEqual([
      'export.nothingSuperseded',
    ])
  })
})
