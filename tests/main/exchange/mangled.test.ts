// Whatever is done to a file, a reader gives a result or a refusal in words.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readFrontFile, readScenarioFile, readTasksFile } from '../../../src/main/exchange/files.ts'
import { previewImport } from '../../../src/main/exchange/import.ts'
import { writeWorkbook } from '../../../src/main/exchange/tables/workbook.ts'
import { CATALOGUES } from '../../../src/shared/messages/index.ts'
import { splitRows } from '../../../src/shared/cells/delimited.ts'
import { describeProblem } from '../../../src/shared/problem.ts'
import { AWKWARD } from '../../support/awkward.ts'
import { DATE, randomScenario, scenarioWith } from '../../support/scenarios.ts'
import { planOf } from '../../support/ward.ts'
import { imported, oldWorkbook, problemsOf, tower, workbookParts, zipped } from './support.ts'

const NOISE = [
  ...AWKWARD,
  ...'{}[],:;"\n\t*&!-<>/',
  'null',
  '1e999',
  '-1',
  '99999999999',
  '*a',
  '&a ',
  '<<: ',
  'true',
  '[]',
  '{}',
  '',
]
const anyEdit = fc.record({
  at: fc.nat().map((seed) => ((seed * 2654435761) % 2 ** 32) / 2 ** 32),
  cut: fc.oneof(fc.nat(3), fc.nat(40), fc.constant('word')),
  put: fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...NOISE) },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 4 }) },
  ),
})

/** Swapping whole words keeps the syntax sound more often, and so reaches the code behind the parser. */
function mangle(content, edits) {
  return edits.reduce((bytes, { at, cut, put }) => {
    const text = bytes.toString('latin1')
    const words = cut === 'word' ? [...text.matchAll(/"[^"]*"|[\w.]+/g)] : []
    const word = words[Math.floor(at * words.length)]
    const from = word?.index ?? Math.floor(at * bytes.length)
    return Buffer.concat([
      bytes.subarray(0, from),
      Buffer.from(put),
      bytes.subarray(from + (word?.[0].length ?? (Number(cut) || 0))),
    ])
  }, Buffer.from(content))
}

const scenario = randomScenario(4)
const CSV =
  'Title\nTask,Module,Earliest,Latest,Workload (dock),Every,Until,Days,Dates\nmeds,delivery,8:00,8:30,60,2 h,18:00,Mon-Fri,\n"a, b",配送,2 pm,1430,1:00,,,,2027-01-04\n'
const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`
const SHEET = `<row r="1">${['Task', 'Module', 'Earliest', 'Latest', 'Workload'].map(inline).join('')}</row>
  <row r="2"><c r="A2" t="s"><v>0</v></c>${inline('delivery')}<c s="1"><v>0.25</v></c><c s="2"><v>0.5</v></c><c><v>5</v></c></row><mergeCell ref="A2:A3"/>`
const parts = workbookParts(SHEET, { strings: '<si><t>meds</t></si>', formats: [0, 22, '[h]:mm'] })

function importBothWays(bytes, name) {
  const problems = problemsOf(() => imported(bytes, undefined, {}, name))
  problemsOf(() => problems.push(...previewImport({ name, bytes }, scenarioWith()).problems))
  return problems
}

const byReader = (read) => (bytes) => problemsOf(() => read(bytes))
const READERS = [
  ['scenario', JSON.stringify(scenario), byReader(readScenarioFile)],
  [
    'front',
    JSON.stringify({ format: 'wardhive-front', version: 1, date: DATE, plans: [planOf()] }),
    byReader(readFrontFile),
  ],
  ['list of tasks', JSON.stringify(scenario.tasks), byReader(readTasksFile)],
  ['CSV file', CSV, (bytes) => importBothWays(bytes, 'a.csv')],
  ['.xls file', oldWorkbook(splitRows(CSV, ',')), (bytes) => importBothWays(bytes, 'a.xls')],
  ['map', tower(), (bytes) => importBothWays(bytes, 'a.yaml')],
  ['zip', await writeWorkbook(scenario, 'en'), (bytes) => importBothWays(bytes, 'a.xlsx')],
  [
    'workbook',
    Object.values(parts).join('\f'),
    (bytes) => {
      const texts = bytes.toString().split('\f')
      return importBothWays(
        zipped(Object.fromEntries(Object.keys(parts).map((name, at) => [name, texts[at] ?? '']))),
        'a.xlsx',
      )
    },
  ],
]

test.each(READERS)('a mangled %s', (_, content, read) => {
  expect(read(Buffer.from(content)).filter(({ severity }) => severity === 'error')).toEqual([])
  fc.assert(
    fc.property(fc.array(anyEdit, { minLength: 1, maxLength: 3 }), (edits) => {
      for (const problem of read(mangle(content, edits))) {
        expect(CATALOGUES.en.has(problem.code)).toBe(true)
        expect(describeProblem(problem)).not.toMatch(/undefined|NaN|\[object/)
      }
    }),
    { numRuns: Number(process.env.MANGLED_RUNS ?? 60) },
  )
})
