import { expect, test } from 'vitest'
import { HAND_OVER_FORMATS } from '../../../src/shared/hand-over/formats.ts'
import { chain, corridor, parcel } from '../../support/corridor.ts'
import { DATE, robot } from '../../support/scenarios.ts'
import { csvOf, textOf } from './exported.ts'

const scenario = corridor({
  robots: [robot('A'), robot('B')],
  tasks: [parcel('meds', 'east'), parcel('meals', 'west')],
})
const visits = chain('meds 08:00', 'meals 08:02', '-meds 08:09', '-meals 08:16').visits.map((visit) =>
  visit.task === 'meds' ? { ...visit, failed: true } : visit,
)
const layout = ['A', 'B'].map((id) => ({ id, station: 'dock', modules: ['delivery'] }))
const doneAgain = {
  scenario,
  date: DATE,
  amendments: { layout, at: '08:20', chained: [{ robot: 'A', visits, homebound: true }] },
  plan: {
    robots: [
      { ...layout[0], trips: [{ visits }] },
      { ...layout[1], trips: [{ task: 'meds', start: '08:30' }] },
    ],
  },
}

test('a visit that failed is exported under its own task, like the one that does it again', async () => {
  expect((await csvOf(doneAgain)).map((row) => `${row.Robot} ${row.Task}: ${row['On board after']}`)).toEqual(
    ['A meds: meds', 'A meals: meds, meals', 'A meds: meals', 'A meals: ', 'B meds: meds', 'B meds: '],
  )
  for (const format of HAND_OVER_FORMATS.filter((one) => one !== 'xlsx'))
    expect(await textOf(doneAgain, format)).not.toContain('meds A 08:00')
})
