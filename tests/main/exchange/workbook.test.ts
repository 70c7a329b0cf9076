import fc from 'fast-check'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readWorkbook } from '../../../src/main/exchange/sheets/read-workbook.ts'
import { writeTemplate, writeWorkbook } from '../../../src/main/exchange/tables/workbook.ts'
import { writeXlsx } from '../../../src/main/exchange/sheets/write-xlsx.ts'
import { parseScenario } from '../../../src/shared/model/validate.ts'
import { anyAwkwardScenario } from '../../support/awkward.ts'
import { readBenchmark } from '../../support/days.ts'
import { scenarioWith, task } from '../../support/scenarios.ts'
import { codesOf, imported, oldWorkbook, workbookParts, zipped } from './support.ts'

const cellsOf = (sheet, options) =>
  readWorkbook(zipped(workbookParts(sheet, options)))[0].rows.map(({ cells }) => cells)

test('a scenario comes back from its workbook the same, in either language', async () => {
  await fc.assert(
    fc.asyncProperty(anyAwkwardScenario(), fc.constantFrom('en', 'zh'), async (given, language) => {
      const scenario = parseScenario(given)
      expect(imported(await writeWorkbook(scenario, language)).scenario).toEqual(scenario)
    }),
    { numRuns: 25 },
  )
})

test('so do the benchmarks', async () => {
  for (const name of ['hospital-a', 'rules-a']) {
    const scenario = readBenchmark(name)
    expect(imported(await writeWorkbook(scenario, 'en')).scenario).toEqual(scenario)
  }
})

test.each(['en', 'zh'])(
  'filling in only the tasks of the %s template leaves the fleet alone',
  async (language) => {
    const grids = readWorkbook(await writeTemplate(language)).map(({ name, rows }) => ({
      name,
      rows: rows.map(({ cells }) => cells),
    }))
    expect(grids.at(-1).rows.flat().join()).not.toContain('template.')
    grids[0].rows.push(['meds', '', 'delivery', '8:00', '8:30', 20])
    const { scenario, warnings } = imported(await writeXlsx(grids), scenarioWith())
    expect(scenario).toEqual(scenarioWith({ tasks: [task('meds', '08:00', '08:30', 20)] }))
    expect(warnings).toEqual([])
  },
)

test.each([
  [20, 0.354166666666667, '8:30'],
  ['0.0" h"', 1.5, '1.5 h'],
  ['0" min"', 2, '2'],
  [18, 0.583333333333333, '14:00'],
  ['h"时"mm"分"', 0.5, '12:00'],
  ['[$-F400]h:mm:ss\\ AM/PM', 0.9999999999, '24:00'],
  ['hh:mm', 46391.25, '6:00'],
  ['hh:mm', 60, '60'],
  ['[h]:mm', 1.25, '30:00'],
  [45, 0.03125, '0:45:00'],
  [14, 46391, '2027-01-04'],
  [22, 46391.5, '2027-01-04 12:00'],
  [2, 8.3, '8.30'],
  [0, 8.3, '8.3'],
  ['0000', 15, '0015'],
  ['0 "mins"', 60, '60'],
  [0, 59.99999999999999, '60'],
  [9, 0.8, '80%'],
])('under the format %s, %d is read as %s', (format, number, text) => {
  expect(cellsOf(`<row><c s="0"><v>${number}</v></c></row>`, { formats: [format] })).toEqual([[text]])
})

test('dates may count from 1904', () => {
  expect(
    cellsOf('<row><c s="0"><v>44929</v></c></row>', { formats: [14], properties: 'date1904="1"' }),
  ).toEqual([['2027-01-04']])
})

test('rich text, inline text, formulas, gaps and merged cells are read as they show', () => {
  const strings =
    '<si/><si><r><t>药</t></r><r><t xml:space="preserve"> &amp; &#x623F;</t></r><rPh><t>yao</t></rPh></si>'
  const sheet = `<x:row r="2"><x:c r="A2" t="s"><x:v>1</x:v></x:c><c r="C2" t="inlineStr"><is><t><![CDATA[<b>]]></t></is></c></x:row>
    <row r="3"><c r="A3"/><c><f>30*2</f><v>60</v></c><c><f>B3</f></c><c t="str"><f>""</f><v></v></c></row>
    <mergeCell ref="A2:A3"/>`
  expect(cellsOf(sheet, { strings })).toEqual([
    ['药 & 房', '', '<b>'],
    ['药 & 房', '60', '=B3'],
  ])
})

test('no cell is written as a formula', async () => {
  const files = unzipSync(await writeXlsx([{ name: 'Trips', rows: [['Task'], ['=1+1']] }]))
  expect(Buffer.from(files['xl/worksheets/sheet1.xml']).toString()).not.toMatch(/<f[ >]/)
})

test('an archive is refused if it declares too much, holds more than it declares or fails its checksum', () => {
  const withField = ([mark, offset], value) => {
    const zip = Buffer.from(zipped(workbookParts('<row><c><v>1</v></c></row>')))
    zip.writeUInt32LE(value, zip.lastIndexOf(mark) + offset)
    return codesOf(() => readWorkbook(zip))
  }
  const checksum = ['PK\x03\x04', 14]
  const size = ['PK\x01\x02', 24]
  expect(withField(size, 2 ** 30)).toEqual(['import.zipTooLarge'])
  expect(withField(size, 10)).toEqual(['import.damagedWorkbook'])
  expect(withField(checksum, 1)).toEqual(['import.damagedWorkbook'])
})

test('another kind of archive, or half a workbook, is refused', async () => {
  expect(codesOf(() => imported(zipped({ 'notes.xml': '<notes/>' })))).toEqual(['import.otherFile.archive'])
  const half = (await writeTemplate('en')).subarray(0, 2000)
  expect(codesOf(() => imported(half))).toEqual(['import.damagedWorkbook'])
})

test('the 0 that stands for a formula never calculated is not taken as its value', () => {
  const sheet = '<row><c><f>C2+1/48</f><v>0</v></c><c><f>30*2</f><v>60</v></c></row>'
  expect(cellsOf(sheet)).toEqual([['0', '60']])
  expect(cellsOf(sheet, { properties: '/><calcPr fullCalcOnLoad="1"' })).toEqual([['=C2+1/48', '60']])
})

test('a cell with both a value and inline text keeps its text to itself', () => {
  const inline = (text, value = '') => `<c t="inlineStr">${value}<is><t>${text}</t></is></c>`
  expect(cellsOf(`<row>${inline(1, '<v>1</v>')}${inline(20)}${inline('&#x1F48A;')}</row>`)).toEqual([
    ['1', '20', '💊'],
  ])
})

test('a struck-out correction is no part of a cell', () => {
  const strings = '<si><r><rPr><strike/></rPr><t>08:00</t></r><r><t>09:00</t></r></si>'
  expect(cellsOf('<row><c t="s"><v>0</v></c></row>', { strings })).toEqual([['09:00']])
})

test.each(['biff8', 'ods'])('a roster saved as %s is read', (format) => {
  const rows = [
    ['Task', 'Module', 'Earliest', 'Latest', 'Workload'],
    ['送药', '配送', { t: 'n', v: 1 / 3, z: 'hh:mm' }, { t: 'n', v: 8.3, z: '0.00', w: '8.30' }, 20],
  ]
  expect(imported(oldWorkbook(rows, format), scenarioWith()).scenario.tasks).toEqual([
    task('送药', '08:00', '08:30', 20),
  ])
})

test('an .ods file’s repeats, merges, comments and marks are read as they show', () => {
  const cell = (text, more = '') => `<table:table-cell ${more}><text:p>${text}</text:p></table:table-cell>`
  const content = `<office:document-content>
    <style:style style:name="old"><style:text-properties style:text-line-through-style="solid"/></style:style>
    <table:table table:name="Runs">
      <table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
      <table:table-row>${cell('Ward<text:s/>5', 'table:number-rows-spanned="2"')}${cell('x', 'table:number-columns-repeated="2"')}</table:table-row>
      <table:table-row table:visibility="collapse"><table:covered-table-cell/>
        <table:table-cell table:style-name="old" office:date-value="2027-01-04"><office:annotation><text:p>Ask</text:p></office:annotation><text:p>01/04/27</text:p></table:table-cell>
      </table:table-row>
    </table:table></office:document-content>`
  expect(readWorkbook(zipped({ 'content.xml': content }))[0].rows).toEqual([
    { number: 3, cells: ['Ward 5', 'x', 'x'] },
    { number: 4, cells: ['Ward 5', '2027-01-04'], isHidden: true, struck: [1], continued: [0] },
  ])
})

test.each([
  ['picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['picture', Buffer.from('ffd8ffe000104a4649460001', 'hex')],
  ['document', '%PDF-1.7'],
  ['document', zipped({ 'word/document.xml': '<document/>' })],
  ['database', 'SQLite format 3\0'],
  ['markup', '<html><table></table></html>'],
])('a file of another kind is named: %s', (kind, content) => {
  expect(codesOf(() => imported(content))).toEqual([`import.otherFile.${kind}`])
})
