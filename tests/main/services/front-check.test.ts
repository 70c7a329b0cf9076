import { expect, test } from 'vitest'
import { frontProblems } from '../../../src/main/services/front-check.ts'
import { compileDay } from '../../../src/shared/model/day.ts'
import { evaluate } from '../../../src/shared/timeline/evaluate.ts'
import { DATE, robot, robotPlan, scenarioWith, task } from '../../support/scenarios.ts'

const tasks = [task('meds', '08:00', '12:00', 20), task('linen', '08:00', '12:00', 20)]
const day = compileDay(scenarioWith({ robots: [robot('A'), robot('B')], tasks }), DATE)

function plan(a, b = {}, claims = {}) {
  const robots = [robotPlan('A', a), robotPlan('B', b)]
  const { workload, reserveMinutes } = evaluate(day, { robots })
  return { workload, reserveMinutes, robots, ...claims }
}

const lean = plan({ meds: '08:00', linen: '08:20' })
const gappy = plan({ meds: '08:00', linen: '11:00' })
const ready = plan({ meds: '08:00' }, { linen: '08:00' })
const leavingOut = (...ids) =>
  plan({ meds: '08:00' }, {}, { unassigned: ids.map((task) => ({ task, reason: '' })) })

test.for([
  ['a sound front', { plans: [lean, ready] }, []],
  ['no plan at all', { plans: [] }, [': host.noPlans']],
  ['a dominated plan', { plans: [gappy, lean] }, ['plan 1: host.dominated']],
  ['a repeated plan', { plans: [lean, lean] }, ['plan 2: host.repeated']],
  ['plans out of order', { plans: [ready, lean] }, ['plan 2: host.outOfOrder']],
  ['a flattering figure', { plans: [lean, { ...ready, workload: 1 }] }, ['plan 2: host.wrongFigure']],
  ['an impossible bound', { plans: [{ ...lean, workloadBound: 46 }] }, ['plan 1: host.wrongBound']],
  [
    'a partial plan passed off as complete',
    { plans: [leavingOut('linen'), lean] },
    ['plan 1: rule.unplaced'],
  ],
  ['an honest partial plan', { plans: [], partial: leavingOut('linen') }, []],
  ['a task dropped in silence', { plans: [], partial: leavingOut() }, ['partial: rule.unplaced']],
  [
    'a planned task listed as left out',
    { plans: [], partial: leavingOut('linen', 'meds') },
    ['partial: host.notLeftOut'],
  ],
])('%s', ([, front, expected]) => {
  expect(frontProblems(day, front).map(({ place = '', code }) => `${place}: ${code}`)).toEqual(expected)
})
