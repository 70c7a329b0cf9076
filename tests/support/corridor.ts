import { compileDay } from '../../src/shared/model/day.ts'
import { parseScenario } from '../../src/shared/model/validate.ts'
import { DATE, scenarioWith } from './scenarios.ts'

/** Four places in a row, five minutes apart, with the dock at the first: small enough to check by hand. */
export const corridor = (fields = {}) =>
  scenarioWith({
    version: 2,
    chaining: { maxWaitMinutes: 10 },
    modules: [{ id: 'delivery', stock: 3, carryWorkload: 5, capacity: 2 }],
    stations: [{ id: 'dock', capacity: 3, location: 'hall' }],
    site: {
      locations: ['hall', 'pharmacy', 'east', 'west'].map((id) => ({ id })),
      links: [
        ['hall', 'pharmacy'],
        ['pharmacy', 'east'],
        ['east', 'west'],
      ].map(([from, to]) => ({ from, to, seconds: 300 })),
    },
    ...fields,
  })

export const corridorDay = (fields = {}) => compileDay(parseScenario(corridor(fields)), DATE)

/** A load from the pharmacy, with two minutes at each end. */
export const parcel = (id, to, fields = {}) => ({
  id,
  module: 'delivery',
  earliest: '08:00',
  latest: '08:30',
  stops: ['pharmacy', to],
  serviceMinutes: 4,
  load: 1,
  ...fields,
})

/** A trip from words such as `'a 08:00'` for a start and `'-a 08:09'` for a drop-off. */
export const chain = (...visits) => ({
  visits: visits.map((visit) => {
    const [, drop, task, start] = /^(-?)(\S+) (\S+)$/.exec(visit)
    return { task, start, ...(drop && { drop: true }) }
  }),
})
