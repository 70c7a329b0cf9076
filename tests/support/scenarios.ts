import fc from 'fast-check'
import { formatClock } from '../../src/shared/model/clock.ts'
import { Random } from '../../src/shared/random.ts'

export const DATE = '2027-01-04'

/** One type, one station, one robot and no tasks, unless overridden. */
export const scenarioWith = (fields = {}) => ({
  format: 'wardhive-scenario',
  version: 1,
  name: 'Test ward',
  modules: [{ id: 'delivery', stock: 3, carryWorkload: 5 }],
  stations: [{ id: 'dock', capacity: 3 }],
  robots: [robot('A')],
  tasks: [],
  ...fields,
})

export const robot = (id, fields = {}) => ({ id, slots: 2, energy: 400, ...fields })

export const task = (id, earliest, latest, workload, fields = {}) => ({
  id,
  module: 'delivery',
  earliest,
  latest,
  workload,
  ...fields,
})

/** A robot's part of a plan, from `{ task: start }`. */
export const robotPlan = (id, starts = {}, fields = {}) => ({
  id,
  station: 'dock',
  modules: Object.keys(starts).length ? ['delivery'] : [],
  trips: Object.entries(starts).map(([task, start]) => ({ task, start })),
  ...fields,
})

/** A valid scenario whose tasks crowd into a few hours, with a random choice of the optional rules. */
export function randomScenario(
  seed,
  { tasks = 8, robots = 4, stations = 3, modules = 3, window = 40, rules = true } = {},
) {
  const random = new Random(String(seed))
  const some = (most, least, make) =>
    Array.from({ length: random.between(Math.min(least, most), most) }, (_, n) => make(n))
  const maybe = (odds, make) => (rules && random.chance(odds) ? make() : {})
  const rush = random.below(1440)
  const soon = () => rush + random.below(30 * tasks)
  const interval = (from = soon()) => ({
    from: formatClock(from),
    to: formatClock(from + random.between(5, 90)),
  })
  const anyId = (items) => random.pick(items).id

  const onMap = random.chance(0.4)
  const locations = some(6, 3, (n) => ({ id: `L${n}`, floor: '1', x: 10 * n, y: 0 }))
  const links = locations.map(({ id }, n) => ({
    from: id,
    to: locations[(n + 1) % locations.length].id,
    seconds: random.between(20, 200),
    ...maybe(0.2, () => ({ oneWay: true })),
  }))
  const types = some(modules, 1, (n) => ({
    id: `M${n}`,
    stock: random.between(Math.min(2, robots), robots),
    carryWorkload: random.between(0, 20),
    ...maybe(0.25, () => ({ callMinutes: random.between(5, 40) })),
    ...maybe(n > 0 ? 0.2 : 0, () => ({ excludes: [`M${random.below(n)}`] })),
    ...maybe(0.2, () => ({ cover: [{ ...interval(), robots: 1 }] })),
  }))
  const docks = some(stations, 1, (n) => ({
    id: `S${n}`,
    capacity: n === 0 ? robots : random.between(1, 2),
    ...(onMap ? { location: anyId(locations) } : {}),
  }))
  const fleet = some(robots, 2, (n) => ({
    id: `R${n}`,
    slots: random.between(1, 3),
    energy: random.between(70, 60 * tasks),
    ...maybe(0.15, () => ({ fits: types.filter(() => random.chance(0.7)).map(({ id }) => id) })),
    ...maybe(0.2, () => ({ station: 'S0' })),
    ...maybe(0.25, () => ({ unavailable: some(2, 1, () => interval()) })),
  }))
  const length = () => {
    if (onMap) return { stops: some(2, 1, () => anyId(locations)), serviceMinutes: random.between(1, 15) }
    if (random.chance(0.2)) return { workload: random.between(5, 30) }
    const reached = docks.filter((_, n) => n === 0 || random.chance(0.85))
    return { workload: Object.fromEntries(reached.map(({ id }) => [id, random.between(5, 30)])) }
  }
  const roster = some(tasks, 2, (n) => {
    const earliest = soon()
    return {
      id: `T${n}`,
      module: anyId(types),
      earliest: formatClock(earliest),
      latest: formatClock(earliest + random.below(window + 1)),
      ...length(),
      ...maybe(0.1, () => ({ robot: anyId(fleet) })),
      ...maybe(0.3, () => ({ priority: random.pick(['low', 'high']) })),
      ...maybe(0.1, () => ({ finishBy: formatClock(earliest + random.between(30, 60)) })),
      ...maybe(n === 0 ? 0.3 : 0, () => ({
        repeat: { everyMinutes: 60, until: formatClock(earliest + 60) },
      })),
      ...maybe(0.05, () => ({ days: ['tue'] })),
    }
  })
  return scenarioWith({
    modules: types,
    stations: docks,
    robots: fleet,
    tasks: roster,
    ...(onMap ? { site: { locations, links } } : {}),
    ...maybe(0.3, () => ({ dayStart: formatClock(60 * random.below(24)) })),
    ...maybe(0.3, () => ({ spareModules: true })),
  })
}

export const anyScenario = (sizes = {}) => fc.nat().map((seed) => randomScenario(seed, sizes))

/** Small enough for `trueFront`. */
export const anyTinyScenario = () => anyScenario({ tasks: 4, robots: 3, stations: 2, modules: 2, window: 6 })
