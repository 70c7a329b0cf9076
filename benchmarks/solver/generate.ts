// Synthetic days of any size: a tower of wards on two wings, joined by a lift, with morning and evening peaks.
import { range, sum } from '../../src/shared/collections.ts'
import { formatClock, parseClock } from '../../src/shared/model/clock.ts'
import { compileDay } from '../../src/shared/model/day.ts'
import type { Link, Scenario } from '../../src/shared/model/scenario.ts'
import { DEFAULT_MODULE_IDS } from '../../src/shared/messages/module-names.ts'
import { Random } from '../../src/shared/random.ts'

export interface Size {
  tasks: number
  robots: number
  seed?: string
  /** The fleet's energy over the least that the trips need. */
  headroom?: number
  /** Whether trips may chain. Most tasks are then loads, from the lobby of their floor. */
  chained?: boolean
}

const ROOMS_A_WING = 4
const LOADS_ON_BOARD = 6
const PEAKS = [480, 690, 900, 1110]
const WINDOWS = [0, 10, 15, 20, 30, 30, 45, 60, 120, 240]

function tower(floors: number, random: Random) {
  const links: Link[] = []
  const locations = range(floors).flatMap((floor) => {
    const lobby = `${floor}-lobby`
    if (floor > 0) links.push({ from: `${floor - 1}-lobby`, to: lobby, seconds: 60 })
    const wing = (side: number) =>
      range(ROOMS_A_WING).map((room) => {
        const idOf = (number: number) => `${floor}-${side < 0 ? 'west' : 'east'}-${number}`
        links.push({
          from: room > 0 ? idOf(room - 1) : lobby,
          to: idOf(room),
          seconds: random.between(30, 80),
        })
        return { id: idOf(room), floor, x: side * 25 * (room + 1), y: 0 }
      })
    return [{ id: lobby, floor, x: 0, y: 0 }, ...wing(-1), ...wing(1)]
  })
  return { locations, links }
}

function chain(scenario: Scenario, random: Random): void {
  scenario.version = 2
  scenario.chaining = {}
  scenario.modules = scenario.modules.map((module) => ({ ...module, capacity: LOADS_ON_BOARD }))
  scenario.tasks = scenario.tasks.map((task) => {
    const { stops: [stop] = [], earliest } = task
    if (random.chance(0.25)) return task
    const from = Math.min(1300, parseClock(earliest))
    const times = {
      earliest: formatClock(from),
      latest: formatClock(from + 45),
      finishBy: formatClock(from + 80),
    }
    return {
      ...task,
      ...times,
      module: 'delivery',
      stops: [`${parseInt(stop)}-lobby`, stop],
      serviceMinutes: 4,
      load: 1,
    }
  })
}

export function generateScenario({ tasks, robots, seed = '1', headroom = 2, chained }: Size): Scenario {
  const random = new Random(seed)
  const stations = Math.min(100, Math.max(2, Math.round(1.5 * Math.sqrt(robots))))
  const floors = Math.max(2, Math.round(stations * 0.8))
  const site = tower(floors, random)
  const placeOn = (floor: number) =>
    random.pick(site.locations.filter((location) => location.floor === floor)).id
  const scenario: Scenario = {
    format: 'wardhive-scenario',
    version: 1,
    name: `Synthetic day: ${tasks} tasks, ${robots} robots`,
    modules: DEFAULT_MODULE_IDS.map((id) => ({
      id,
      stock: Math.ceil(0.7 * robots),
      carryWorkload: random.between(10, 30),
    })),
    stations: range(stations).map((n) => ({
      id: `S${n + 1}`,
      capacity: Math.ceil((1.1 * robots) / stations),
      location: placeOn(n % floors),
    })),
    robots: [],
    tasks: range(tasks).map((n) => {
      const earliest = random.chance(0.5)
        ? random.pick(PEAKS) + random.between(-90, 90)
        : random.between(30, 1300)
      const floor = random.below(floors)
      const nearby = Math.min(floors - 1, floor + random.below(3))
      return {
        id: `T${n + 1}`,
        module: random.pick(DEFAULT_MODULE_IDS),
        earliest: formatClock(earliest),
        latest: formatClock(Math.min(1380, earliest + random.pick(WINDOWS))),
        stops: random.chance(0.6) ? [placeOn(floor), placeOn(nearby)] : [placeOn(floor)],
        serviceMinutes: random.between(4, 25),
      }
    }),
    site,
  }
  if (chained) chain(scenario, random)
  const { jobs } = compileDay(scenario, '2027-01-04')
  const need = sum(
    jobs.map(({ options }) => Math.min(...options.map((option) => option?.workload ?? Infinity))),
  )
  const energy = () => Math.round(((headroom * need) / robots) * (0.8 + 0.4 * random.next()))
  return {
    ...scenario,
    robots: range(robots).map((n) => ({ id: `R${n + 1}`, slots: random.between(2, 4), energy: energy() })),
  }
}
