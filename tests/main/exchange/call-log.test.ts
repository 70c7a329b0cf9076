import { expect, test } from 'vitest'
import { readCallLog } from '../../../src/main/exchange/call-log.ts'

const ward = { modules: [{ id: 'delivery' }, { id: 'guidance' }], timeZone: 'Asia/Shanghai' }
const read = (text, fields = {}) => readCallLog(Buffer.from(text), { ...ward, ...fields }, '2027-02-01')
const codesOf = (text) => {
  try {
    return read(text)
  } catch ({ problems }) {
    return problems.map(({ code }) => code)
  }
}

const plain = read('Date,Time,Type\n2027-01-08,09:15,delivery\n2027-01-16,21:40,guidance\n')

test('a log counts every day from its first call to its last', () => {
  expect(plain).toMatchObject({
    from: '2027-01-08',
    to: '2027-01-16',
    proposal: { weekdays: 6, weekendDays: 3 },
  })
  const { callsPerHour } = plain.proposal.modules[0]
  expect(Math.max(...callsPerHour)).toBe(callsPerHour[9])
})

test.each([
  'Ward 5 calls\n\nNo;Called at;Call type\n1;08/01/2027 9:15:33;Deliveries\n2;16/01/2027 21:40:02;Guide',
  'Timestamp,Module\n1/8/27 9:15 AM,Delivery\n1/16/27 9:40:10 PM,Guidance',
  'when,type\n2027-01-08T01:15:00Z,delivery\n2027-01-16 14:40:00.5 +01:00,guidance',
  '呼叫时间,呼叫类型\n2027年1月8日 上午9:15,配送\n2027/1/16 周六 21时40分5秒,导诊',
  'Date,Time,Type\n"Fri, 8 Jan 2027",0915,delivery\n"Jan 16, 2027",21.40,guidance',
  'Time,Type\n46395.385417,delivery\n46403.902778,guidance',
  'Date,Hour,Type,Calls\n2027-01-08,9,delivery,1\n2027-01-08,10,delivery,0\n2027-01-16,21,guidance,1',
])('the same calls are read from %j', (text) => {
  expect(read(text)).toEqual(plain)
})

test('a call before the day starts belongs to the day before', () => {
  const { proposal } = read('Time,Type\n2027-01-09 03:00,delivery', { dayStart: '06:00' })
  expect(proposal).toMatchObject({ weekdays: 1, weekendDays: 0 })
})

test('rows that cannot be read are named, and a mistyped year does not thin the rates', () => {
  const rows = [
    '2027-01-04 09:00,delivery',
    '2027-01-04,delivery',
    '2027-01-04 10:00,porter',
    '2017-01-04 09:00,delivery',
    '2072-01-04 09:00,delivery',
  ]
  const { proposal, problems } = read(['Time,Type', ...rows].join('\n'))
  expect(problems).toMatchObject([
    { code: 'calls.log.noTimestamp', place: 'A3' },
    { code: 'calls.log.unknownType', place: 'B4' },
    { code: 'calls.log.inFuture', place: 'A6' },
  ])
  expect(proposal).toMatchObject({ weekdays: 2, modules: [{ id: 'delivery', calls: 2 }] })
})

test('a file that is no log, or whose dates can be read two ways, is refused', () => {
  expect(codesOf('Task,Workload\nmeds,20')).toEqual(['calls.log.noColumns'])
  expect(codesOf('Time,Type\n01/01/2027 09:00,delivery\n02/01/2027 09:00,delivery')).toEqual([
    'cell.ambiguousDate',
  ])
})
