import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import {
  readFrontFile,
  readScenarioFile,
  readTasksFile,
  writeScenarioFile,
} from '../../../src/main/exchange/files.ts'
import { parseJson } from '../../../src/main/exchange/json.ts'
import { decodeText } from '../../../src/main/exchange/text.ts'
import { safeFileName } from '../../../src/shared/file-names.ts'
import { randomScenario, scenarioWith, task } from '../../support/scenarios.ts'
import { codesOf, problemsOf } from './support.ts'

test.each([
  ['utf-8', false, '五病区 Café'],
  ['utf-8', true, '五病区 Café'],
  ['utf-16le', true, '五病区'],
  ['utf-16le', false, '五病区'],
  ['utf-16be', true, '五病区'],
  ['utf-16be', false, '五病区'],
  ['utf-32le', true, '五病区'],
  ['gbk', false, '五病区'],
  ['gbk', false, 'A区'],
  ['gbk', false, '药'],
  ['gbk', false, '一楼'],
  ['gbk', false, '護理站藥品'],
  ['windows-1252', false, 'Café run'],
  ['windows-1252', false, 'Größe Wäsche'],
  ['windows-1252', false, 'Medicação'],
  ['windows-1252', false, 'Ward’s Hôpital'],
])('a scenario saved as %s (mark: %s) keeps the name %s', (encoding, addBOM, name) => {
  const bytes = iconv.encode(JSON.stringify(scenarioWith({ name })), encoding, { addBOM })
  expect(readScenarioFile(bytes).scenario.name).toBe(name)
})

const warningsFor = (name, encoding, addBOM = false) =>
  readScenarioFile(iconv.encode(JSON.stringify(scenarioWith({ name })), encoding, { addBOM })).warnings

test.each([
  ['Café', 'windows-1252', 'Café'],
  ['药', 'gbk', '药'],
  ['位', 'gbk', 'λ'],
  ['藥', 'gbk', 'ˎ'],
])('the guess for %s in %s is shown', (name, encoding, sample) => {
  expect(warningsFor(name, encoding)).toMatchObject([{ code: 'import.encodingGuessed', params: { sample } }])
})

test('ordinary or marked UTF-8 is no guess', () => {
  for (const name of ['Café', 'Cafe\u0301', '5 °C', '药', 'обед', 'מחלקה', 'Łódź', 'Ward 5 · east'])
    expect(warningsFor(name, 'utf-8'), name).toEqual([])
  expect(warningsFor('ҩ', 'utf-8', true)).toEqual([])
})

test('a table given as a scenario is sent to import', () => {
  for (const start of ['Task,Module', 'PK\x03\x04\0\0'])
    expect(codesOf(() => readScenarioFile(Buffer.from(start)))).toEqual(['import.notJson'])
})

test('what is not text, or is damaged UTF-8, is refused', () => {
  const stray = Buffer.concat([Buffer.from('Café Größe '), Buffer.from([0xe9])])
  expect(codesOf(() => decodeText(stray))).toEqual(['import.damagedText'])
  expect(codesOf(() => decodeText(Buffer.from(`%PDF${'x'.repeat(100)}\0`)))).toEqual(['import.notText'])
  expect(codesOf(() => decodeText(Buffer.from([0xef, 0xbb, 0xbf, 0x41, 0xe9])))).toEqual([
    'import.damagedText',
  ])
})

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'import.jsonComma', 3, 3],
  ['{\n  "a": [1,]\n}', 'import.jsonLastComma', 2, 11],
  ['{ "a": [1', 'import.jsonUnfinished', 1, 10],
  ['{ "a": “b” }', 'import.jsonSyntax', 1, 8],
  ['// note\n{}', 'import.jsonComment', 1, 1],
  ['{ "a": { "a": "\\"a\\":" },\n "\\u0061": 2 }', 'import.repeatedKey', 2, 2],
])('the fault in %j has its line and column', (text, code, line, column) => {
  expect(problemsOf(() => parseJson(text))).toMatchObject([{ code, params: { line, column } }])
})

test('brackets count as nesting only outside strings', () => {
  expect(parseJson(JSON.stringify(['['.repeat(100)]))).toHaveLength(1)
  expect(codesOf(() => parseJson('['.repeat(100_000)))).toEqual(['import.tooDeep'])
})

test('a scenario is written with one task a line, and comes back with its warnings', () => {
  const scenario = randomScenario(1)
  scenario.tasks[0].days = []
  const text = writeScenarioFile(scenario)
  expect(text.split('\n').filter((line) => line.includes('"earliest"'))).toHaveLength(scenario.tasks.length)
  const read = readScenarioFile(Buffer.from(text))
  expect(read.scenario).toEqual(scenario)
  expect(read.warnings.map(({ code }) => code)).toContain('scenario.neverRuns')
  expect(codesOf(() => readFrontFile(Buffer.from(text)))).toEqual(['scenario.wrongFormat'])
})

test('a file with a flood of faults is refused with its first few', () => {
  const tasks = Array(20).fill(task('meds', '08:00', '08:30', 20, { dates: Array(4000).fill(1) }))
  const problems = problemsOf(() => readScenarioFile(Buffer.from(JSON.stringify(scenarioWith({ tasks })))))
  expect(problems).toHaveLength(101)
  expect(problems[0]).toMatchObject({ code: 'scenario.notText', place: 'tasks[0] (meds).dates[0]' })
})

test("another program's front may give null for what it leaves out", () => {
  const front = { format: 'wardhive-front', version: 1, date: '2027-01-04', plans: [] }
  expect(readFrontFile(Buffer.from(JSON.stringify({ ...front, seed: null, partial: null })))).toEqual(front)
})

test('tasks come as a list, alone or under "tasks"', () => {
  const one = task('meds', '08:00', '08:30', 20)
  const read = (value) => readTasksFile(Buffer.from(JSON.stringify(value)))
  expect([read([one]), read(one), read({ tasks: [one] })]).toEqual([[one], [one], [one]])
  expect(problemsOf(() => read([{ ...one, latest: 'soon' }]))).toMatchObject([
    { place: 'tasks[0] (meds).latest' },
  ])
})

test.each([
  ['../../Ward 5: east?', 'Ward 5 east.csv'],
  ['NUL', '_NUL.csv'],
  ['..', 'wardhive.csv'],
])('the title %s is saved as %s', (title, name) => expect(safeFileName(title, 'csv')).toBe(name))
