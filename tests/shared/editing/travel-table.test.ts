import { expect, test } from 'vitest'
import { applyTable, pasteInto, readMinutes, tableOf } from '../../../src/shared/editing/travel-table.ts'
import { readClipboard } from '../../../src/shared/cells/delimited.ts'

function pasted(text, draft = {}) {
  const rows = tableOf(draft.site ?? { locations: [], links: [] })
  pasteInto(rows, readClipboard(text.replaceAll('|', '\t')), { row: 0, column: -1 })
  applyTable(draft, rows)
  return draft
}

const linksOf = ({ site }) =>
  site.links.map(({ from, to, seconds, oneWay }) => `${from}${oneWay ? '>' : '='}${to} ${seconds}`)

test.each([
  ['in full', '|Lab|Ward|Stores\nLab|0|2|3.5\nWard|2|0|4\nStores|3.5|4|0'],
  ['as a half, under a title', 'Minutes|||\nFrom/To|Lab|Ward|Stores\nLab|-||\nWard|2 min|-|\nStores|3,5|4|-'],
  ['with columns in another order and no corner', 'stores|ward|lab\nLab|3.5|2|\nWard|4||\nStores|||'],
  ['as a list', 'From|To|Minutes\nLab|Ward|2\nWard|Stores|4\nLab|Stores|3.5'],
  ['with no header', 'Lab||2|3.5\nWard|||4\nStores'],
])('a table is read %s', (_, text) => {
  expect(linksOf(pasted(text))).toEqual(['Lab=Ward 120', 'Lab=Stores 210', 'Ward=Stores 240'])
})

test('places may be numbers or Chinese, and two of them are not taken for a list', () => {
  expect(linksOf(pasted('|101|102\n101||3\n102||'))).toEqual(['101=102 180'])
  expect(linksOf(pasted('地点|药房|三病区\n药房|0|5分钟\n三病区|5|0'))).toEqual(['药房=三病区 300'])
})

test('ways that differ are one-way, and come back into the table as they were', () => {
  const draft = pasted('|A|B|C\nA||2|5\nB|3||\nC|-||')
  expect(linksOf(draft)).toEqual(['A>B 120', 'A>C 300', 'B>A 180'])
  expect(linksOf(pasted('B|C|1', draft))).toEqual(['A>B 120', 'A>C 300', 'B>A 180', 'B=C 60'])
})

test.each(['2:30', '-3', 'soon'])('%s is not guessed at', (text) => {
  expect(readMinutes(text).problem.code).toBe('site.table.notMinutes')
})
