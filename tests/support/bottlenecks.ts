// Days on which one thing is short, by construction.
import { range } from '../../src/shared/collections.ts'
import { formatClock } from '../../src/shared/model/clock.ts'
import { parseScenario } from '../../src/shared/model/validate.ts'

const robots = (count, fields = {}) =>
  range(count).map((n) => ({ id: `R${n + 1}`, slots: 1, energy: 900, ...fields }))
const type = (id, stock, fields = {}) => ({ id, stock, carryWorkload: 5, ...fields })
const day = (fields) => parseScenario({ format: 'wardhive-scenario', version: 2, name: 'Ward', ...fields })

/** One task an hour from 08:00, each with half an hour's choice of start. */
const hourly = (module, count, workload) =>
  range(count).map((n) => ({
    id: `${module}-${n + 1}`,
    module,
    earliest: formatClock(480 + 60 * n),
    latest: formatClock(510 + 60 * n),
    workload,
  }))

/** Tasks that must all start at 07:00, so that each takes a robot and a module. */
export const allAtOnce = (module, count, fields = {}) =>
  range(count).map((n) => ({
    id: `rush-${n + 1}`,
    module,
    earliest: '07:00',
    latest: '07:00',
    workload: 30,
    ...fields,
  }))

export const CALLED = { callMinutes: 20, callsPerHour: range(24).map(() => 1) }

/** Robots and docks to spare, but one guidance module. */
export const shortOfModule = (forCalls = false) =>
  day({
    ...(forCalls && { planFor: 'calls' }),
    modules: [type('delivery', 4), type('guidance', 1, forCalls ? CALLED : {})],
    stations: [{ id: 'S1', capacity: 8 }],
    robots: robots(5),
    tasks: [...hourly('delivery', 4, 20), ...hourly('guidance', 6, 20)],
  })

/** Modules and docks to spare, but two robots. */
export const shortOfRobot = (forCalls = false) =>
  day({
    ...(forCalls && { planFor: 'calls' }),
    modules: [type('delivery', 6, forCalls ? CALLED : {})],
    stations: [{ id: 'S1', capacity: 6 }],
    robots: robots(2),
    tasks: hourly('delivery', 8, 20),
  })

/** Two robots have work, but the near station has one dock. */
export const shortOfDock = (farDocks = 4) =>
  day({
    modules: [type('delivery', 1), type('guidance', 1)],
    stations: [
      { id: 'far', capacity: farDocks },
      { id: 'near', capacity: 1 },
    ],
    robots: robots(2),
    tasks: ['delivery', 'guidance'].flatMap((module) => hourly(module, 6, { near: 10, far: 40 })),
  })

/** Three tasks at once need three of everything. */
export const rushHour = ({ robotCount = 3, stock = 3, docks = 3, tasks = allAtOnce('delivery', 3) } = {}) =>
  day({
    modules: [type('delivery', stock)],
    stations: [{ id: 'S1', capacity: docks }],
    robots: robots(robotCount),
    tasks: [...tasks, ...hourly('delivery', 2, 20)],
  })
