import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { COLUMNS, TABLE_KINDS } from '../../../src/shared/cells/columns.ts'
import { joinRows, readClipboard } from '../../../src/shared/cells/delimited.ts'
import { isHeaderRow, matchHeaders } from '../../../src/shared/cells/headers.ts'
import { fieldsOf, valueAt } from '../../../src/shared/cells/fields.ts'
import { cellContext } from '../../../src/shared/cells/references.ts'
import { anyAwkwardScenario } from '../../support/awkward.ts'

const context = cellContext({
  modules: [{ id: 'delivery' }, { id: 'cleaning' }, { id: 'uv', name: 'UV disinfection' }],
  stations: [{ id: 'S1', name: 'North dock' }, { id: 'S2' }],
  robots: [
    { id: 'A', name: 'Twin' },
    { id: 'B', name: 'Twin' },
  ],
  site: {
    locations: [{ id: 'pharmacy', name: '药房' }, { id: 'ward-5', name: 'Ward 5, east' }, { id: 'room-11' }],
  },
})

function read(field, text) {
  const column = Object.values(COLUMNS)
    .flat()
    .find((known) => known.field === field)
  const { value, problem } = column.read(text, context)
  return problem ? `!${problem.code}` : value
}

const WORKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri']
const every = (everyMinutes, until) => ({ everyMinutes, until })

/** By field: a value, and the ways to type it. `!` marks a problem's code. */
const READINGS = {
  earliest: [
    [
      '08:00',
      '8:00',
      ' 08:00 ',
      '8',
      '800',
      '0800',
      '8.00',
      '8h',
      '8 am',
      '8:00:00 AM',
      '８：００',
      '上午8点',
      '八点',
      '0.333333333',
    ],
    ['08:30', '8.30', '8,30', '0830', '830', '8h30', '8点半', '8时30分', '0830 hrs', '8:30 Uhr'],
    [
      '14:00',
      '2:00 PM',
      '2pm',
      '2 p.m.',
      '下午2:00',
      '2:00:00 下午',
      '下午两点',
      'PM 2:00',
      '14:00:00',
      '2:00\u202fPM',
    ],
    ['00:15', '12:15 AM', '0015', '凌晨12:15', '次日0:15', '00:15 (+1)', '1899-12-30 00:15:00', '晚上12:15'],
    ['12:00', '12 pm', 'noon', '中午12点'],
    ['22:00', '晚上十点', '晚10点'],
    ['24:00', '24:00', '2400'],
    ['!cell.ambiguousTime', '8.3', '8,5', '0.5', '0.25'],
    ['!cell.seconds', '8:00:30'],
    ['!scenario.badClock', '25:00', '8:60', '24:01', '13:00 am', '8:5', 'soon', '-8:00', '60'],
    [undefined, '', '  ', '-', 'N/A'],
  ],
  workload: [
    [
      60,
      '60',
      '"60"',
      "'1:00",
      '60.0',
      '60,0',
      '６０',
      '1:00',
      '01:00:00',
      '1h',
      '60 min',
      '60分钟',
      '1小时',
      '3600 s',
      '~60',
      '约六十分钟',
    ],
    [90, '1:30', '1.5 h', '1,5h', '1h30', '1 h 30 min', '1小时30分', '1.50 h', '一个半小时'],
    ['!cell.hoursOrDecimal', '1.00', '1.30', '1.30 h', '0100'],
    [1440, '1,440', '1 440'],
    [{ S1: 20, S2: 25 }, 'S1: 20; S2: 25', 's1=20, s2=0:25', 'north dock：20；S2：25'],
    ['!scenario.notWhole', '1.5', '12,5', '0:10:30'],
    ['!cell.ambiguousNumber', '1.200', '1,000'],
    ['!cell.ambiguousDuration', '45:00'],
    ['!cell.badDuration', 'long', '20-30', '6O'],
    ['!cell.badWorkloads', 'S1: 20; S1: 25'],
  ],
  energy: [[600, '10:00', '10 h']],
  module: [
    ['delivery', 'DELIVERY', ' Delivery ', '配送', 'ｄｅｌｉｖｅｒｙ'],
    ['uv', 'uv Disinfection'],
    ['laundry', 'laundry'],
  ],
  robot: [['!cell.ambiguousName', 'twin']],
  stops: [
    [
      ['pharmacy', 'ward-5'],
      'pharmacy, ward-5',
      'Pharmacy > Ward 5',
      '药房、ward-5',
      'pharmacy -> ward-5',
      'pharmacy / ward-5',
      'pharmacy ward-5',
      'Pharmacy to Ward 5',
      '从药房送到Ward 5',
    ],
    [['ward-5'], 'Ward 5, east'],
    [['room 1.1'], 'room 1.1'],
  ],
  fits: [[[], 'none', '无']],
  priority: [
    ['high', 'HIGH', '紧急'],
    ['!scenario.notOneOf', '1'],
  ],
  days: [
    [
      WORKDAYS,
      'Mon-Fri',
      'Monday to Friday',
      'weekdays',
      '周一至周五',
      '工作日',
      '1-5',
      'mon tues wed thurs fri',
    ],
    [['mon', 'wed', 'sun'], 'Mon, Wed and Sun', '周一、三、日', '星期一，星期三，星期天'],
    [['sat', 'sun', 'mon'], 'Sat–Mon'],
    [['mon', 'wed', 'fri'], 'MWF', 'M/W/F', '周一三五', 'Mon, Wed & Fri only'],
    [['tue', 'thu'], 'TTh', 'Tu/Th'],
    [[...WORKDAYS, 'sat'], 'daily except Sunday', 'not Sun', '每天（周日除外）', '除周日外'],
    [[...WORKDAYS, 'sat', 'sun'], '7/7', 'MTWTFSS'],
    ['!cell.countOfDays', '5/7'],
    ['!cell.badDays', 'T', 'M/T', 'Funday', 'every other Monday', '每周一次'],
  ],
  dates: [
    [
      ['2027-01-04'],
      '2027-01-04',
      '2027/1/4',
      '2027年1月4日',
      '4 Jan 2027',
      'January 4, 2027',
      '04.01.2027',
      '46391',
      '2027-01-04 00:00:00',
    ],
    [['2027-01-13', '2027-01-14'], '13/01/2027; 1/14/2027', '2027-01-13 2027-01-14'],
    ['!cell.ambiguousDate', '04/01/2027'],
    ['!scenario.badDate', '2027-02-30'],
  ],
  repeat: [
    [every(120, '04:00'), 'every 2 h until 04:00', 'q2h to 4am', '每2小时至4:00', '120 / 04:00'],
    [every(60, '18:00'), 'hourly until 6 pm', '每小时，到18点'],
    [every(240, '23:59'), 'every 4 h', 'Q4H', '4-hourly', '每四小时一次', '4小时/次'],
    [undefined, 'No', 'daily', '不重复'],
    ['!cell.badRepeat', '3', 'BID'],
  ],
  unavailable: [
    [
      [
        { from: '12:00', to: '13:00' },
        { from: '23:00', to: '01:00' },
      ],
      '12:00-13:00; 23:00–01:00',
      '12 pm to 1 pm, 2300~0100',
    ],
    ['!cell.ambiguousInterval', '2-3 pm', '下午2:00-3:00'],
  ],
  cover: [
    [
      [{ from: '08:00', to: '18:00', robots: 2 }],
      '08:00–18:00 ×2',
      '8:00-18:00: 2',
      '2 @ 8-18',
      '08:00-18:00 (2 robots)',
    ],
    ['!cell.badCover', '08:00-18:00'],
  ],
}

describe.each(Object.entries(READINGS))('%s', (field, readings) => {
  test.each(readings.map(([value, ...texts]) => ({ value, texts })))('$value', ({ value, texts }) => {
    expect(texts.map((text) => [text, read(field, text)])).toEqual(texts.map((text) => [text, value]))
  })
})

test('copied rows paste back as they were, whatever their ids and in either language', () => {
  fc.assert(
    fc.property(anyAwkwardScenario(), fc.constantFrom('en', 'zh'), (scenario, language) => {
      const own = cellContext(scenario, language)
      for (const kind of TABLE_KINDS) {
        const columns = COLUMNS[kind]
        const copied = joinRows(
          scenario[kind].map((item) => columns.map(({ field, write }) => write(valueAt(item, field), own))),
        )
        const pasted = readClipboard(copied).map((cells) =>
          Object.fromEntries(columns.map(({ field, read }, at) => [field, read(cells[at], own).value])),
        )
        expect(pasted).toEqual(scenario[kind].map(fieldsOf))
      }
    }),
  )
})

test('headers match in any case, order and language, with units or without', () => {
  const headers = [
    '工作量（分钟）',
    ' TASK ',
    'Notes',
    'earliest_start',
    '最晚开始 Latest',
    'Module type',
    'Service (min)',
  ]
  expect(matchHeaders(headers, COLUMNS.tasks)).toEqual([
    'workload',
    'id',
    null,
    'earliest',
    'latest',
    'module',
    'serviceMinutes',
  ])
  expect(isHeaderRow(headers, COLUMNS.tasks)).toBe(true)
  expect(isHeaderRow(['route', 'delivery', '8:00', '8:30', '20'], COLUMNS.tasks)).toBe(false)
})

test.each([
  [
    'tasks',
    'id name module earliest latest workload stops serviceMinutes robot priority finishBy repeat days dates skipDates',
    'Task,Name,Module,Earliest,Latest,Workload,Stops,Service minutes,Robot,Priority,Finish by,Repeat,Days,Dates,Skip dates',
    '任务,名称,模块,最早开始,最晚开始,工作量,停靠点,服务时长,指定机器人,优先级,完成期限,重复,星期,日期,跳过日期',
  ],
  [
    'robots',
    'id name slots energy fits station unavailable',
    'Robot,Name,Slots,Energy,Fits,Station,Unavailable',
    '机器人,名称,槽位,电量,可装模块,指定站点,不可用时段',
  ],
  [
    'modules',
    'id name stock carryWorkload callMinutes excludes cover',
    'Module,Name,Stock,Carry workload,Call minutes,Excludes,Cover',
    '模块,名称,库存,携带工作量,呼叫时长,互斥模块,待命下限',
  ],
  ['stations', 'id name capacity location', 'Station,Name,Capacity,Location', '站点,名称,容量,地点'],
])('the headers that 1.0.0 wrote for %s still match', (kind, fields, ...rows) => {
  for (const row of rows) expect(matchHeaders(row.split(','), COLUMNS[kind])).toEqual(fields.split(' '))
})
