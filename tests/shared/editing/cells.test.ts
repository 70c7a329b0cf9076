import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { cellText, columnOf, writeCells } from '../../../src/shared/editing/cells.ts'
import { reviewDraft } from '../../../src/shared/editing/review.ts'
import { LIMITS } from '../../../src/shared/model/limits.ts'
import { COLUMNS, TABLE_KINDS } from '../../../src/shared/cells/columns.ts'
import { pathTo, valueAt } from '../../../src/shared/cells/fields.ts'
import { cellContext } from '../../../src/shared/cells/references.ts'
import { anyScenario, robot, scenarioWith, task } from '../../support/scenarios.ts'

const ward = scenarioWith({
  robots: [robot('A'), robot('B')],
  tasks: [task('T1', '08:00', '09:00', 20, { robot: 'A' })],
})

const typed = (draft, kind, ...cells) =>
  produce(draft, (changing) =>
    writeCells(
      changing,
      kind,
      cells.map(([index, field, text]) => ({ index, field, text })),
      'en',
    ),
  )

const codes = (draft) => reviewDraft(draft).problems.map(({ code }) => code)

test('every table copied and pasted into an empty scenario comes back the same', () => {
  fc.assert(
    fc.property(anyScenario(), fc.constantFrom('en', 'zh'), (scenario, language) => {
      const context = cellContext(scenario, language)
      let draft = { ...scenario, tasks: [], robots: [], modules: [], stations: [] }
      for (const kind of TABLE_KINDS.toReversed()) {
        const cells = scenario[kind].flatMap((row, index) =>
          COLUMNS[kind].map((column) => [index, column.field, cellText(row, column, context)]),
        )
        draft = typed(draft, kind, ...cells)
      }
      expect(draft).toEqual(scenario)
    }),
  )
})

test('whatever is typed into a cell is read, or else kept and reported at that cell', () => {
  const anyCell = fc.constantFrom(
    ...TABLE_KINDS.flatMap((kind) => COLUMNS[kind].map(({ field }) => [kind, field])),
  )
  fc.assert(
    fc.property(
      anyCell,
      fc.string({ unit: fc.constantFrom(...'018:.,-; ="×ABhp周') }),
      ([kind, field], text) => {
        const draft = JSON.parse(JSON.stringify(typed(ward, kind, [0, field, text])))
        const column = columnOf(kind, field)
        const { value, problem } = column.read(text, cellContext(ward))
        if (!problem && !draft[kind][0].unread)
          return void expect(valueAt(draft[kind][0], field)).toEqual(value)
        expect(cellText(draft[kind][0], column, cellContext(draft))).toBe(text)
        expect(reviewDraft(draft).problems[0].path).toEqual([kind, 0, ...pathTo(field)])
      },
    ),
    { numRuns: 500 },
  )
})

test('correcting a cell leaves no trace of the mistake', () => {
  const mistyped = typed(ward, 'tasks', [0, 'latest', '25:00'])
  expect(codes(mistyped)).toEqual(['scenario.badClock'])
  expect(typed(mistyped, 'tasks', [0, 'latest', '9 am'])).toEqual(ward)
})

test('typing what a cell holds already is no edit', () => {
  expect(
    typed(ward, 'tasks', [0, 'id', 'T1'], [0, 'earliest', '0800'], [0, 'name', ''], [1, 'name', ' ']),
  ).toBe(ward)
})

test('a new id carries its references along', () => {
  expect(typed(ward, 'robots', [0, 'id', 'Alder']).tasks[0].robot).toBe('Alder')
})

test.each([
  ['B', 'scenario.repeatedId'],
  ['', 'scenario.empty'],
])('the id “%s” is refused without losing the references', (text, code) => {
  const refused = typed(ward, 'robots', [0, 'id', text])
  expect(codes(refused)).toEqual([code])
  expect(typed(refused, 'robots', [0, 'id', 'C']).tasks[0].robot).toBe('C')
})

test('a pasted copy of a row is flagged, and clearing its id gives it a fresh one', () => {
  const copied = typed(ward, 'robots', [2, 'id', 'A'], [2, 'slots', '1'], [2, 'energy', '60'])
  expect(codes(copied)).toEqual(['scenario.repeatedId'])
  expect(typed(copied, 'robots', [2, 'id', '']).robots[2]).toEqual({ id: 'R1', slots: 1, energy: 60 })
})

test('a refused id that has become free asks to be confirmed', () => {
  expect(codes(typed(typed(ward, 'robots', [0, 'id', 'B']), 'robots', [1, 'id', 'C']))).toEqual([
    'editing.unconfirmed',
  ])
})

test('ids pasted back in another order are no renames', () => {
  const swapped = typed(ward, 'robots', [0, 'id', 'B'], [1, 'id', 'A'])
  expect(swapped.robots.map(({ id }) => id)).toEqual(['B', 'A'])
  expect(swapped.tasks[0].robot).toBe('A')
})

test('cells past the end add rows, with ids where none was given', () => {
  const grown = typed(
    ward,
    'tasks',
    [1, 'name', 'Linen'],
    [2, 'id', 'T2'],
    [3, 'id', ''],
    [3, 'name', 'Meals'],
  )
  expect(grown.tasks.slice(1)).toEqual([
    { id: 'T3', name: 'Linen' },
    { id: 'T2' },
    { id: 'T4', name: 'Meals' },
  ])
})

test('a table does not grow past its limit', () => {
  expect(() => typed(ward, 'modules', [LIMITS.modules, 'id', 'x'])).toThrow(`limit of ${LIMITS.modules}`)
})
