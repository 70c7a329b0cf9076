import { expect, test } from 'vitest'
import { RouteForager } from '../../../../src/main/solver/hive/routes/forager.ts'
import { docksIn, minuteIn, visitIn } from '../../../../src/main/solver/hive/routes/genome.ts'
import { compileRouteTables, isDropOff, jobOf } from '../../../../src/main/solver/hive/routes/tables.ts'
import { Finds } from '../../../../src/main/solver/search/finds.ts'
import { partsOf } from '../../../../src/main/solver/search/genome.ts'
import { fill } from '../../../../src/main/solver/search/scouts.ts'
import { Random } from '../../../../src/shared/random.ts'
import { corridorDay, parcel } from '../../../support/corridor.ts'
import { robot } from '../../../support/scenarios.ts'

const EIGHT = 480

/** Each robot's visits after a short search, with `|` where a trip begins. */
function search(day, outset, movePrice = 0) {
  const forager = new RouteForager(
    compileRouteTables(day, { starts: [], dispatchedTo: [], ...outset }),
    new Random('1'),
    new Finds(),
  )
  forager.goal.movePrice = movePrice
  forager.goal.penalty.fill(1000)
  fill(forager)
  forager.reprice()
  for (let move = 0; move < 300; move++) forager.step(0.1)
  const word = (gene) =>
    `${docksIn(gene) ? '|' : ''}${isDropOff(visitIn(gene)) ? '-' : ''}${day.jobs[jobOf(visitIn(gene))].id} ${day.clock.time(minuteIn(gene))}`
  return { plan: forager.plan, visits: partsOf(forager.plan.pack()).map(({ genes }) => [...genes].map(word)) }
}

test('a trip under way goes on from where the robot is, with its load on board', () => {
  const onBoard = parcel('old', 'west', {
    stops: ['east', 'west'],
    latest: '08:00',
    serviceMinutes: 2,
    dropMinutes: 2,
    robot: 'A',
  })
  const day = corridorDay({
    tasks: [onBoard, parcel('new', 'pharmacy', { stops: ['west', 'pharmacy'], earliest: '08:10', load: 2 })],
  })
  const { plan, visits } = search(day, { starts: [{ minute: EIGHT, location: 'east' }] })
  expect(visits).toEqual([['old 08:00', '-old 08:05', 'new 08:10', '-new 08:22']])
  expect(plan.objectives()).toEqual({ workload: 5 + 20 + 6, reserveMinutes: 1440 - EIGHT - 29 })
})

test('a robot that is out with a low battery comes home, and charges before it leaves again', () => {
  const robots = [robot('A', { battery: { runMinutes: 100, chargeMinutes: 100 } })]
  const day = corridorDay({ robots, tasks: [parcel('a', 'east', { latest: '10:00' })] })
  const { visits } = search(day, { starts: [{ minute: EIGHT, location: 'east', chargePercent: 15 }] })
  // Home at 08:10 with 5%. The trip takes 24%, above a floor of 20%.
  expect(visits[0][0]).toBe('|a 08:54')
})

test('a job stays on the robot that it was dispatched to, unless moving it saves more than it costs', () => {
  const day = corridorDay({
    robots: [robot('A'), robot('B')],
    tasks: [parcel('a', 'east'), parcel('b', 'east')],
  })
  expect(search(day, { dispatchedTo: [0, 1] }, 30).plan.moved).toBe(0)
  expect(search(day, { dispatchedTo: [0, 1] }, 20).plan.moved).toBe(1)
})
