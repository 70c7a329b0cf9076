import fc from 'fast-check'
import { Random } from '../../src/shared/random.ts'
import { randomScenario } from './scenarios.ts'

/** Text that some program or other would take for something else. */
export const AWKWARD = [
  '=1+1',
  "'=1",
  '<b>',
  '&amp;',
  '__proto__',
  'constructor',
  'a, b',
  'a;b',
  ' lead',
  'x\ny',
  '"q"',
  '5" tube',
  '007',
  '8:00',
  'S: 1',
  'none',
  '-',
  'N/A',
  'Total',
  'Task',
  '护士站',
  '８',
  '_x000D_',
  'a',
  'A',
  '@x',
  '\\',
  '😀',
  '\u200b',
  'a=b',
  '\u0001',
]

/** A valid scenario with such ids and names, and the fields that `randomScenario` leaves out. */
function awkwardScenario(seed) {
  const random = new Random(`awkward ${seed}`)
  const scenario = randomScenario(seed)
  const pools = new Map()
  const renamed = new Map()
  const rename = (id) => {
    if (!pools.has(id[0])) pools.set(id[0], random.shuffle([...AWKWARD]))
    if (!renamed.has(id)) renamed.set(id, random.chance(0.7) ? pools.get(id[0]).pop() : id)
    return renamed.get(id)
  }
  const text = JSON.stringify(scenario).replace(/"([MSRTL]\d+)"/g, (_, id) => JSON.stringify(rename(id)))
  const awkward = JSON.parse(text)
  const { modules, stations, robots, tasks, site } = awkward
  for (const thing of [awkward, ...modules, ...stations, ...robots, ...tasks, ...(site?.locations ?? [])]) {
    if (random.chance(0.3)) thing.name = random.pick([...AWKWARD, ''])
  }
  for (const task of tasks)
    if (random.chance(0.2)) task[random.pick(['dates', 'skipDates'])] = ['2027-01-04', '2027-02-01']
  for (const location of site?.locations ?? []) {
    Object.assign(location, {
      floor: random.pick([1, -1, '1', 'L1', '']),
      y: -random.next() - 1,
      junction: random.chance(0.5),
    })
  }
  if (site && random.chance(0.5))
    site.walls = [{ floor: '1', from: [0, 0.5], to: [-3.25, 1e-7] }].slice(random.below(2))
  if (random.chance(0.3)) Object.assign(awkward, { description: 'Two\nlines', timeZone: 'Asia/Shanghai' })
  if (random.chance(0.5)) {
    awkward.chaining = random.pick([{}, { maxWaitMinutes: 0 }, { maxWaitMinutes: 15 }])
    awkward.planFor = random.pick(['reserve', 'calls'])
    const callsPerHour = Array.from({ length: 24 }, () => random.below(4) / 3)
    Object.assign(modules[0], {
      capacity: 3,
      callMinutes: 12,
      callsPerHour,
      weekendCallsPerHour: callsPerHour.toReversed(),
    })
    robots[0].battery = {
      runMinutes: 300,
      chargeMinutes: 90,
      ...random.pick([{}, { floorPercent: 1, startPercent: 100 }]),
    }
    if (random.chance(0.5)) delete robots[0].energy
    for (const task of tasks.filter(({ stops }) => stops?.length === 2))
      Object.assign(task, { load: 2, dropMinutes: 0, dropEarliest: task.latest })
  }
  return awkward
}

export const anyAwkwardScenario = () => fc.nat().map(awkwardScenario)
