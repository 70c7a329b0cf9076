// A synthetic ward of 120 robots, each with ten rounds a day.
import { range } from '../../src/shared/collections.ts'
import { linkedWard } from '../../tests/support/linked-ward.ts'

export const ROBOTS = range(120).map((index) => `R${index + 1}`)
const ROUNDS = 10

const time = (minute: number) => new Date(minute * 60_000).toISOString().slice(11, 16)
const startOf = (robot: number, round: number) => 30 + robot + 120 * round

export const scenario = linkedWard({
  modules: [{ id: 'delivery', stock: ROBOTS.length, carryWorkload: 5 }],
  stations: [{ id: 'dock', capacity: ROBOTS.length, location: 'hall' }],
  robots: ROBOTS.map((id) => ({ id, slots: 1, energy: 600 })),
  tasks: ROBOTS.map((id, robot) => ({
    id: `${id}-round`,
    module: 'delivery',
    earliest: time(startOf(robot, 0)),
    latest: time(startOf(robot, 0) + 100),
    stops: ['east'],
    serviceMinutes: 5,
    repeat: { everyMinutes: 120, until: time(startOf(robot, ROUNDS - 1)) },
  })),
})

export const plan = {
  workload: 0,
  reserveMinutes: 0,
  robots: ROBOTS.map((id, robot) => ({
    id,
    station: 'dock',
    modules: ['delivery'],
    trips: range(ROUNDS).map((round) => ({
      task: `${id}-round#${round + 1}`,
      start: time(startOf(robot, round)),
    })),
  })),
}
