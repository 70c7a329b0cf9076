// The files that a ward may bring, in any order.
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { importScenario, previewImport } from '../../../src/main/exchange/import.ts'
import { Travel } from '../../../src/shared/model/travel.ts'
import { BASE, outcomeOf, sampleRoster } from './rosters.ts'

const imported = (content, into?, name = 'file.csv') =>
  importScenario({ name, bytes: Buffer.from(content) }, into).scenario

function errorsOf(content, into) {
  try {
    return imported(content, into) && []
  } catch ({ problems }) {
    return problems.filter(({ severity }) => severity === 'error').map(({ code }) => code)
  }
}

test.each([
  ['a table', 'Walking times\n,Dock,Pharmacy,ICU\nDock,0,1,4\nPharmacy,,0,2.5\nICU,,,0'],
  ['a list', 'From,To,Minutes\nDock,Pharmacy,1\nDock,ICU,4\nPharmacy,ICU,2.5'],
  [
    'a table with totals',
    ',Dock,Pharmacy,ICU,Total\nDock,0,1,4,5\nPharmacy,,0,2.5,2.5\nICU\nTotal,0,1,6.5,7.5',
  ],
  [
    'a list with remarks',
    'Minutes,From,To,Notes\n1,Dock,Pharmacy,ramp\n4,Dock,ICU\n2.5,Pharmacy,ICU\nMeasured in May',
  ],
])('%s of minutes between places makes a site, or joins one', (_, text) => {
  expect(new Travel(imported(text).site).seconds('ICU', 'Dock')).toBe(210)
  const { site } = imported(text, BASE)
  expect(site.locations).toEqual([...BASE.site.locations, { id: 'ICU' }])
  const travel = new Travel(site)
  expect(['pharmacy', 'ICU', 'lab'].map((id) => travel.seconds('dock', id))).toEqual([60, 210, 180])
})

test('a table of minutes is previewed as it was understood', () => {
  expect(previewImport({ text: 'From,To,Minutes\nICU,WARD 5,1.5\nICU,Lab,2' }, BASE).minutes).toEqual([
    { name: 'ICU', isNew: true, minutes: ['', '1.5', '2'] },
    { name: 'Ward 5', isNew: false, minutes: ['1.5', '', ''] },
    { name: 'lab', isNew: false, minutes: ['2', '', ''] },
  ])
})

test('a table of minutes with a slip is refused, and times under From and To are a roster', () => {
  expect(errorsOf(',A1,B1\nA1,,far\nB1,2,', BASE)).toEqual(['site.table.notMinutes'])
  expect(errorsOf('From,To,Minutes\n08:00,09:00,20', BASE)).toEqual(['rosters.unanswered'])
})

test('a new map keeps the stops and stations whose places it names', () => {
  const task = {
    id: 'T',
    module: 'delivery',
    earliest: '08:00',
    latest: '08:00',
    stops: ['ward-5'],
    serviceMinutes: 5,
  }
  const node = (nodeId, x) => ({ nodeId, nodePosition: { x, y: 0 } })
  const layout = {
    layoutId: 'G',
    nodes: [node('N1', 0), node('N2', 10)],
    edges: [
      { startNodeId: 'N1', endNodeId: 'N2' },
      { startNodeId: 'N2', endNodeId: 'N1' },
    ],
    stations: [
      { stationName: 'Dock', interactionNodeIds: ['N1'] },
      { stationName: 'Ward 5', interactionNodeIds: ['N2'] },
    ],
  }
  const { tasks, stations } = imported(JSON.stringify({ layouts: [layout] }), { ...BASE, tasks: [task] })
  expect([tasks[0].stops, stations.map(({ location }) => location)]).toEqual([['N2'], ['N1']])
  expect(task.stops).toEqual(['ward-5'])
})

test('a lift does not stop where it has no doors', () => {
  const travel = new Travel(imported(sampleRoster('lift-skips-floor.building.yaml')).site)
  expect(['ward', 'store'].map((id) => travel.seconds('dock', id))).toEqual([120, Infinity])
})

test('usual places head columns and rows before there is a map', () => {
  const noMap = { ...BASE, site: undefined, stations: [{ id: 'S1', capacity: 2 }] }
  expect(outcomeOf('Time,Module,Minutes,Ward 5,Lab\n08:00,delivery,10,Meds,Bloods', {}, noMap)).toEqual([
    'Meds (Ward 5) 08:00 10',
    'Bloods (Lab) 08:00 10',
    '?places',
  ])
  expect(outcomeOf('Task,Module,Time,Minutes\nLab - Tuesdays\nMeds,delivery,08:00,10', {}, noMap)).toEqual([
    'Meds (Lab) 08:00 10 tue',
    '?places',
  ])
})

test.each([
  ['windows-1251', 'Доставка лекарств'],
  ['shift_jis', 'リネンの配送'],
  ['gb18030', '膀胱镜器械'],
  ['windows-1252', 'Déjà livré à côté'],
])('a roster in %s keeps its names', (encoding, name) => {
  const bytes = iconv.encode(`Task,Module,Time,Duration\n${name},delivery,08:00,20`, encoding)
  expect(imported(bytes, BASE).tasks[0].id).toBe(name)
})
