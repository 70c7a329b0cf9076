import { produce } from 'immer'
import { expect, test } from 'vitest'
import { writeCells } from '../../../src/shared/editing/cells.ts'
import { quieterStart } from '../../../src/shared/editing/day-start.ts'
import { demandByHour } from '../../../src/shared/editing/demand.ts'
import { differences } from '../../../src/shared/editing/differences.ts'
import { EMPTY_DRAFT } from '../../../src/shared/editing/draft.ts'
import { reviewDay, reviewDraft } from '../../../src/shared/editing/review.ts'
import { addRow } from '../../../src/shared/editing/rows.ts'
import { editorProblems, keepWorkable } from '../../../src/shared/editing/set-up.ts'
import { sum } from '../../../src/shared/collections.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { readBenchmark } from '../../support/days.ts'
import { DATE, robot, scenarioWith, task } from '../../support/scenarios.ts'

const edit = (draft, recipe) => produce(produce(draft, recipe), (after) => keepWorkable(draft, after))
const addRobot = (draft) => edit(draft, (changing) => addRow(changing, 'robots'))
const site = { locations: [{ id: 'ward' }, { id: 'bay', name: 'Charging bay' }], links: [] }

function problemsOf(draft) {
  const review = reviewDraft(draft)
  return editorProblems(draft, review.problems, reviewDay(draft, review, DATE).shortages)
}

test('docks keep up with new robots, unless the user has made them too few', () => {
  const two = addRobot(addRobot(EMPTY_DRAFT))
  expect(two.stations).toEqual([{ id: 'S1', capacity: 2 }])
  const short = edit(two, ({ stations }) => void (stations[0].capacity = 1))
  expect(addRobot(short).stations).toEqual([{ id: 'S1', capacity: 1 }])
})

test('a pasted robot gets a battery unless it brings a daily limit', () => {
  const { robots } = edit(
    EMPTY_DRAFT,
    (draft) => void draft.robots.push({ id: 'A' }, { id: 'B', energy: 480 }),
  )
  expect(robots.map(({ battery }) => battery?.runMinutes)).toEqual([360, undefined])
})

test('the first map turns chaining on, once, and the first stops put the station on it', () => {
  const mapped = edit(addRobot(EMPTY_DRAFT), (draft) => void (draft.site = site))
  expect(mapped.chaining).toEqual({})
  const single = edit(mapped, (draft) => void delete draft.chaining)
  const withStops = edit(single, ({ tasks }) => void tasks.push({ id: 'T1', stops: ['ward'] }))
  expect([withStops.chaining, withStops.stations[0].location]).toEqual([undefined, 'bay'])
})

test('a map’s own stations replace the one that was made up', () => {
  const charger = { id: 'bay', capacity: 1, location: 'bay' }
  const mapped = edit(addRobot(addRobot(EMPTY_DRAFT)), (draft) => ({
    ...draft,
    site,
    stations: [...draft.stations, charger],
  }))
  expect(mapped.stations).toEqual([{ ...charger, capacity: 2 }])
})

test('stops that were typed before the map find their places, and the station goes on it', () => {
  const typed = edit(
    addRobot(EMPTY_DRAFT),
    ({ tasks }) => void tasks.push({ id: 'T1', stops: ['charging bay', 'X-ray'] }),
  )
  const { tasks, stations } = edit(typed, (draft) => void (draft.site = site))
  expect([tasks[0].stops, stations[0].location]).toEqual([['bay', 'X-ray'], 'bay'])
})

test('too few docks stop the planning, and lead to a station’s cell', () => {
  const crowded = scenarioWith({ stations: [{ id: 'dock', capacity: 1 }], robots: [robot('A'), robot('B')] })
  expect(problemsOf(crowded)).toMatchObject([{ severity: 'error', path: ['stations', 0, 'capacity'] }])
})

test('more work than the fleet has time or charge for leads to a cell', () => {
  const tasks = [
    task('early', '06:00', '06:10', 5),
    ...['a', 'b', 'c', 'd'].map((id) => task(id, '08:00', '10:00', 50)),
  ]
  expect(problemsOf(scenarioWith({ tasks, robots: [robot('A')] }))).toMatchObject([
    { code: 'shortage.overload', path: ['tasks', 1, 'latest'] },
  ])
  const weak = { ...robot('A'), battery: { runMinutes: 100, chargeMinutes: 300 } }
  expect(problemsOf(scenarioWith({ tasks: tasks.slice(0, 4), robots: [weak] }))).toMatchObject([
    { code: 'shortage.recharge', path: ['robots', 0, 'battery', 'chargeMinutes'] },
  ])
})

test('a battery is typed, questioned and compared figure by figure, and goes with its last one', () => {
  const before = scenarioWith()
  const type = (draft, key, text) =>
    produce(draft, (changing) =>
      writeCells(changing, 'robots', [{ index: 0, field: `battery.${key}`, text }], 'en'),
    )
  const half = type(before, 'runMinutes', '6')
  expect(problemsOf(half).map(({ code, path }) => [code, path.at(-1)])).toEqual([
    ['scenario.missing', 'chargeMinutes'],
    ['editing.fewMinutes', 'runMinutes'],
  ])
  expect(differences(before, { ...half, chaining: {} }).map(({ fields }) => fields[0].field)).toEqual([
    'battery.runMinutes',
    'chaining',
  ])
  expect(type(half, 'runMinutes', '')).toEqual(before)
})

test.each([
  ['06:00', [task('night', '23:30', '00:30', 20)]],
  ['06:30', [task('rounds', '22:00', '22:15', 10, { repeat: { everyMinutes: 120, until: '06:00' } })]],
  ['02:00', [task('night', '23:30', '00:30', 20), task('early', '02:00', '02:10', 10, { days: ['mon'] })]],
  [undefined, [task('day', '08:00', '09:00', 20)]],
])('the day that cuts no work starts at %s', (start, tasks) => {
  expect(quieterStart(compileDay(scenarioWith({ tasks }), DATE))).toBe(start)
})

test('on a chained day, demand counts the visits and not a round trip for each task', () => {
  const day = compileDay(readBenchmark('chain-ward-a'), DATE)
  const minutes = (of) => 60 * sum(demandByHour(of).flatMap(({ byModule }) => byModule))
  expect(minutes(day)).toBeCloseTo(
    sum(day.jobs.flatMap(({ steps }) => steps.map((step) => step.minutes))),
    -1,
  )
  expect(minutes(day)).toBeLessThan(minutes({ ...day, chaining: undefined }) / 1.5)
})
