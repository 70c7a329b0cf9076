import { expect, test } from 'vitest'
import { differences, whatMoved } from '../../../src/shared/planning/differences.ts'
import { chain } from '../../support/corridor.ts'
import { robotPlan } from '../../support/scenarios.ts'

const plan = (...robots) => ({ robots })

test('trips are moved, removed or added, with who and when', () => {
  const before = plan(robotPlan('A', { meds: '08:00', linen: '09:00', mail: '10:00' }), robotPlan('B'))
  const after = plan(robotPlan('A', { meds: '08:10', blood: '11:00' }), robotPlan('B', { linen: '09:00' }))
  expect(differences(before, after).trips).toEqual([
    { kind: 'moved', task: 'meds', from: { robot: 'A', start: '08:00' }, to: { robot: 'A', start: '08:10' } },
    {
      kind: 'moved',
      task: 'linen',
      from: { robot: 'A', start: '09:00' },
      to: { robot: 'B', start: '09:00' },
    },
    { kind: 'removed', task: 'mail', from: { robot: 'A', start: '10:00' } },
    { kind: 'added', task: 'blood', to: { robot: 'A', start: '11:00' } },
  ])
})

test('another drop-off, or other tasks on the trip, is a change', () => {
  const tripsOf = (...trips) => plan({ ...robotPlan('A'), trips })
  const before = tripsOf(chain('a 08:00', 'b 08:02', '-a 08:09', '-b 08:16'))
  const changesTo = (...trips) =>
    differences(before, tripsOf(...trips)).trips.map(({ task, from, to }) => [task, whatMoved(from, to)])
  expect(changesTo(chain('a 8:00', 'b 08:02', '-a 8:09', '-b 08:20'))).toEqual([['b', 'dropOff']])
  expect(changesTo(chain('a 08:00', '-a 08:09'), chain('b 08:02', '-b 08:16'))).toEqual([
    ['a', 'trip'],
    ['b', 'trip'],
  ])
})

test('set-up changes cover robots that move, join and leave', () => {
  const before = plan(robotPlan('A', {}, { modules: ['mop'] }), robotPlan('old', {}, { modules: ['tray'] }))
  const after = plan(robotPlan('A', {}, { station: 'east', modules: ['tray'] }), robotPlan('new'))
  expect(differences(before, after).setUp).toEqual([
    { robot: 'A', station: { from: 'dock', to: 'east' }, mount: ['tray'], takeOff: ['mop'] },
    { robot: 'new', station: { to: 'dock' }, mount: [], takeOff: [] },
    { robot: 'old', mount: [], takeOff: ['tray'] },
  ])
})

test('order and the spelling of a time are no difference', () => {
  const before = plan(
    robotPlan('A', { meds: '8:00', mail: '10:00' }, { modules: ['a', 'b'] }),
    robotPlan('B'),
  )
  const after = plan(
    robotPlan('B'),
    robotPlan('A', { mail: '10:00', meds: '08:00' }, { modules: ['b', 'a'] }),
  )
  expect(differences(before, after)).toEqual({ trips: [], setUp: [] })
})
