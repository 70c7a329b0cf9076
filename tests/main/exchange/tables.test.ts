import { readFileSync } from 'node:fs'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { previewImport } from '../../../src/main/exchange/import.ts'
import { solve } from '../../../src/main/solver/solve.ts'
import { LIMITS } from '../../../src/shared/model/limits.ts'
import { inputPath, readInput } from '../../support/days.ts'
import { DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'
import { codesOf, imported, problemsOf } from './support.ts'

const HEAD = 'Task,Module,Earliest,Latest,Workload'
const ward = scenarioWith({ tasks: [task('old', '07:00', '07:30', 10)] })
const tasksOf = (content, into = ward, options = {}) => imported(content, into, options).scenario.tasks
const placesOf = (content, into = ward) =>
  problemsOf(() => imported(content, into)).map(({ place, code }) => [place, code])
const meds = task('meds', '08:00', '08:30', 60)

describe('a roster as people save it', () => {
  test.each([
    ['clean', `${HEAD}\nmeds,delivery,08:00,08:30,60`],
    [
      'semicolons, titles, blanks',
      'Ward 5, level 2;;;;\r\n;;;;\r\nTASK ;Module;Earliest;Latest;Workload\r\n\r\nmeds; Delivery ;8:00;8,30;60,0\r\n;;;;',
    ],
    [
      'tabs in UTF-16',
      iconv.encode('Workload\tTask\tLatest\tEarliest\tType\n1:00\tmeds\t0830\t8 am\tDELIVERY', 'utf-16le', {
        addBOM: true,
      }),
    ],
    [
      'Chinese in GBK',
      iconv.encode('任务,模块,最早开始,最晚开始,工作量\rmeds,配送,上午8:00,８：３０,６０', 'gbk'),
    ],
    [
      'a declared separator',
      'sep=|\nTask|Module|Earliest|Latest|Workload\n"meds"|delivery|="0800"|8:30|"60"',
    ],
    ['a window and hours', 'Job,Module,Window,Duration (h)\nmeds,delivery,8:00-8:30,1'],
    ['a window under Time', 'Job,Module,Time,Minutes\nmeds,delivery,8:00 – 8:30,60'],
    [
      'a second header, a heading and a total',
      `${HEAD}\nMorning\nmeds,delivery,08:00,08:30,60\n${HEAD}\nTotal,,,,60`,
    ],
  ])('%s', (_, content) => expect(tasksOf(content)).toEqual([meds]))

  test('typed-roster.csv', () => {
    expect(tasksOf(readFileSync(inputPath('typed-roster.csv')), readInput('rush-hour'))).toEqual([
      task('Café run', '08:00', '08:30', 60),
      task('meds', '14:00', '14:30', 60),
      task('=1+1', '09:00', '09:15', 60),
    ])
  })

  test('workloads by station and repeats may have columns of their own', () => {
    const into = {
      ...ward,
      stations: [
        { id: 'S1', capacity: 1 },
        { id: 'S2', name: 'North', capacity: 1 },
      ],
    }
    const csv =
      'Task,Module,Earliest,Latest,Workload (S1),north,Repeat,Until\nmeds,delivery,8:00,8:30,20,25,2 h,16:00\nlinen,delivery,9:00,9:30,,30,,'
    expect(tasksOf(csv, into)).toEqual([
      task('meds', '08:00', '08:30', { S1: 20, S2: 25 }, { repeat: { everyMinutes: 120, until: '16:00' } }),
      task('linen', '09:00', '09:30', { S2: 30 }),
    ])
  })

  test('ids come from an ID column, or else from names, or else are numbered', () => {
    const idsOf = (head, ...starts) =>
      tasksOf(
        [`${head}Module,Earliest,Latest,Workload`, ...starts.map((start) => `${start}delivery,8,9,5`)].join(
          '\n',
        ),
      ).map(({ id, name }) => [id, name])
    expect(idsOf('ID,Task,', '7,Medicines,')).toEqual([['7', 'Medicines']])
    expect(idsOf('Name,', 'Meds,', 'Meds,')).toEqual([
      ['Meds', undefined],
      ['Meds-2', 'Meds'],
    ])
    expect(idsOf('', '', '')).toEqual([
      ['T1', undefined],
      ['T2', undefined],
    ])
  })

  test('whatever is guessed or left out is said', () => {
    const { scenario, warnings } = imported(
      'Task,Module,Start,Workload,Nurse\nEast wing\nmeds,delivery,8:00,60,On duty',
      ward,
    )
    expect(scenario.tasks).toEqual([task('meds', '08:00', '08:00', 60)])
    expect(warnings.map(({ code }) => code)).toEqual([
      'import.noLatest',
      'import.columnUnused',
      'rosters.headingIgnored',
    ])
  })
})

describe('what is wrong', () => {
  test('a row that is half typed, or typed with another separator, is not taken for a heading', () => {
    const good = `${HEAD}\nmeds,delivery,8:00,8:30,60`
    expect(placesOf(`${good}\nlinen;delivery;9:00;9:30;20`)).toEqual([['A3 (Task)', 'import.rowInOneCell']])
    expect(placesOf(`${good}\n,,9:00,,`).map(([place]) => place)).toContain('D3 (Latest)')
    expect(tasksOf(`${good}\n"Evening, 18:00 to 22:00, east wing"`)).toEqual([meds])
  })

  test('a battery in per cent is not read as minutes', () => {
    expect(placesOf('Robot,Slots,Battery (%)\nA,2,80')).toEqual([['C2 (Battery (%))', 'cell.badDuration']])
  })

  test('every fault is named by its cell, once', () => {
    expect(
      placesOf(`Title\n${HEAD.replace('Task', 'ID')}\nmeds,delivry,8.3,08:30,60\n\nmeds,delivery,08:00,,0`),
    ).toEqual([
      ['B3 (Module)', 'scenario.misspeltId'],
      ['C3 (Earliest)', 'cell.ambiguousTime'],
      ['A5 (ID)', 'scenario.repeatedId'],
      ['D5 (Latest)', 'scenario.missing'],
      ['E5 (Workload)', 'scenario.tooSmall'],
    ])
  })

  test.each([
    ['import.columnMissing', 'Task,Module,Workload\na,delivery,5\nb,delivery,5'],
    ['import.extraCell', `${HEAD}\nmeds,delivery,08:00,08:30,60,5`],
    ['import.columnTwice', `${HEAD},Latest\nmeds,delivery,08:00,08:30,60,09:00`],
    ['cell.badRepeat', `${HEAD},Every,Until\nmeds,delivery,08:00,08:30,60,,18:00`],
    ['import.noRows', HEAD],
    ['import.noHeader', 'meds,delivery,08:00,08:30,60'],
    ['import.isJson', JSON.stringify(ward)],
    ['import.notXlsx', Buffer.from('d0cf11e0a1b11ae1'.padEnd(2000, '0'), 'hex')],
    ['import.tooManyRows', `Module,Stock\n${'a,1\n'.repeat(LIMITS.modules + 1)}`],
  ])('%s', (code, content) => expect(codesOf(() => imported(content, ward))).toEqual([code]))

  test('a table that takes away what others use is refused', () => {
    const pinned = { ...ward, tasks: [{ ...meds, robot: 'A' }] }
    expect(placesOf('Robot,Slots,Energy\nBirch,2,8:00', pinned)).toEqual([
      ['tasks[0] (meds).robot', 'scenario.unknownRobot'],
    ])
  })
})

describe('the other kinds', () => {
  test('each replaces its own kind and nothing else', () => {
    const after = (csv) => imported(csv, ward).scenario
    expect(after('机器人,槽位,电量,充电时段\nB,2,8:00,12:00-13:00')).toEqual({
      ...ward,
      robots: [robot('B', { energy: 480, unavailable: [{ from: '12:00', to: '13:00' }] })],
    })
    expect(after('Station,Capacity\nnorth,4')).toEqual({ ...ward, stations: [{ id: 'north', capacity: 4 }] })
    expect(after('Module,Stock,Carry workload,Excludes\nDelivery,1,5,UV\nuv,2,0,').modules).toEqual([
      { id: 'delivery', stock: 1, carryWorkload: 5, excludes: ['uv'] },
      { id: 'uv', stock: 2, carryWorkload: 0 },
    ])
  })

  test('a row of sums is no robot', () => {
    expect(imported('Robot,Slots,Energy\nA,2,400\nB,2,400\nTotal,4,800', ward).scenario.robots).toEqual([
      robot('A'),
      robot('B'),
    ])
  })

  test('a guessed code page is shown, and can be overruled', () => {
    const bytes = iconv.encode('Robot,Slots,Energy\nŁoś,2,400', 'windows-1250')
    expect(imported(bytes, ward).warnings).toMatchObject([
      { code: 'import.encodingGuessed', params: { sample: '£oœ' } },
    ])
    expect(imported(bytes, ward, { encoding: 'windows-1250' })).toMatchObject({
      scenario: { robots: [{ id: 'Łoś' }] },
      warnings: [],
    })
  })

  test('merging updates the columns given and keeps the rest', () => {
    expect(tasksOf('Task,Latest\nold,9:00', ward, { mode: 'merge' })).toEqual([
      task('old', '07:00', '09:00', 10),
    ])
    expect(tasksOf(`${HEAD}\nmeds,delivery,8,8:30,60`, ward, { mode: 'merge' })).toEqual([
      ...ward.tasks,
      meds,
    ])
  })
})

describe('with no scenario to import into', () => {
  test('a roster alone can be optimised', async () => {
    const { scenario, warnings } = imported(
      `${HEAD},Robot\na,Linen,8,8,30,\nb,LINEN,8,8,30,\nc,清洁,8,8,30,Oak`,
    )
    expect(scenario.modules.map(({ id }) => id)).toEqual(['Linen', 'cleaning'])
    expect(warnings.map(({ code }) => code)).toContain('import.fleetMade')
    expect((await solve({ scenario, date: DATE }, { effort: 200, threads: 1 })).plans.length).toBeGreaterThan(
      0,
    )
  })

  test('stops need a map first', () => {
    expect(
      codesOf(() => imported('Task,Module,Earliest,Latest,Stops,Service\na,delivery,8,9,pharmacy,5')),
    ).toEqual(['import.stopsNeedMap'])
  })
})

describe('the preview', () => {
  const draft = { ...ward, robots: [{ id: 'half-typed', unread: { energy: 'lots' } }] }

  test('keeps an unreadable cell for the editors, and does not blame the file for the draft', () => {
    const preview = previewImport({ text: `${HEAD}\nmeds,Delivery,8.3,0830,1:00` }, draft)
    expect(preview.problems).toMatchObject([
      { code: 'cell.ambiguousTime', cell: { table: 0, row: 2, column: 2 } },
    ])
    expect(preview.tables[0].rows[0].read).toEqual(['meds', 'delivery', '', '08:30', '60'])
    expect(preview.draft).toEqual({
      ...draft,
      tasks: [{ ...meds, earliest: undefined, unread: { earliest: '8.3' } }],
    })
    expect(preview.changes).toEqual([{ kind: 'tasks', added: 1, changed: 0, removed: 1 }])
  })

  test('follows the user’s matching', () => {
    const text = 'Was\tArt\tAb\tBis\tDauer\nmeds\tdelivery\t8:00\t8:30\t60'
    expect(previewImport({ text }, draft).draft).toBeNull()
    const tables = [
      { kind: 'tasks', headerRow: 1, fields: ['id', 'module', 'earliest', 'latest', 'workload'] },
    ]
    expect(previewImport({ text }, draft, { tables }).draft.tasks).toEqual([meds])
  })

  test('takes rows with no header in the order that a roster usually has, or that the grid copies', () => {
    const read = (text) => previewImport({ text }, draft, { kind: 'tasks' }).draft.tasks
    expect(read('meds\tdelivery\t8:00\t8:30\t60')).toEqual([meds])
    expect(read('meds\tMedicines\tdelivery\t8:00\t8:30\t60')).toEqual([{ ...meds, name: 'Medicines' }])
  })
})
