import { expect, test } from 'vitest'
import { frontProblems } from '../../../src/main/services/front-check.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { readBenchmark } from '../../support/days.ts'

const front = readBenchmark('calls-floor-a.witness')
const day = compileDay(readBenchmark('calls-floor-a'), front.date)
const codesWith = (change) =>
  frontProblems(day, {
    ...front,
    plans: front.plans.map((plan, at) => (at ? plan : { ...plan, ...change })),
  }).map(({ code }) => code)

test('a front that is planned for calls must state them, and truly', () => {
  expect(codesWith({})).toEqual([])
  expect(codesWith({ missedCalls: front.plans[0].missedCalls + 0.01 })).toEqual(['host.wrongFigure'])
  expect(codesWith({ missedCalls: undefined })).toEqual(['simulation.missingFigure'])
})
