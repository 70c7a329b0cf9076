// A ward on two floors for the live link, small enough to follow by hand. Needs no test runner, so scripts use it too.
import { chain } from './corridor.ts'
import { DATE, scenarioWith } from './scenarios.ts'

export const at = (time, date = DATE) => Date.parse(`${date}T${time}Z`)

const place = (id, floor, x, y = 0) => ({ id, floor, x, y })
const lane = (from, to, seconds) => ({ from, to, seconds })
const job = (id, earliest, latest, stops, fields = {}) => ({
  id,
  module: 'delivery',
  earliest,
  latest,
  stops,
  serviceMinutes: 2,
  ...fields,
})

/** Robots drive a metre a second. */
export const linkedWard = (fields = {}) =>
  scenarioWith({
    version: 2,
    name: 'Linked ward',
    timeZone: 'UTC',
    chaining: { maxWaitMinutes: 10 },
    modules: [{ id: 'delivery', stock: 2, carryWorkload: 5, capacity: 2 }],
    stations: [{ id: 'dock', capacity: 2, location: 'hall' }],
    robots: ['Alder', 'Birch'].map((name) => ({
      id: name[0],
      name,
      slots: 1,
      battery: { runMinutes: 300, chargeMinutes: 120 },
    })),
    site: {
      locations: [
        place('hall', 'G', 0),
        place('pharmacy', 'G', 120),
        place('lift-G', 'G', 180),
        place('lift-1', '1', 180),
        place('east', '1', 180, 120),
        place('west', '1', 180, -120),
      ],
      links: [
        lane('hall', 'pharmacy', 120),
        lane('pharmacy', 'lift-G', 60),
        lane('lift-G', 'lift-1', 60),
        lane('lift-1', 'east', 120),
        lane('lift-1', 'west', 120),
      ],
    },
    tasks: [
      job('meds', '08:02', '08:50', ['pharmacy', 'east'], { load: 1 }),
      job('linen', '08:10', '08:55', ['pharmacy', 'west'], { load: 1 }),
      job('round', '08:02', '09:30', ['pharmacy']),
      job('lunch', '09:00', '10:30', ['east']),
    ],
    ...fields,
  })

/** Alder leaves at 08:00, waits at the pharmacy for the linen until 08:10 and is back at 08:27; it leaves again at 09:00. */
export const linkedPlan = () => ({
  workload: 0,
  reserveMinutes: 0,
  robots: [
    {
      id: 'A',
      trips: [
        chain('meds 08:02', 'linen 08:10', '-meds 08:15', '-linen 08:20'),
        { task: 'lunch', start: '09:06' },
      ],
    },
    { id: 'B', trips: [{ task: 'round', start: '08:32' }] },
  ].map((robot) => ({ ...robot, station: 'dock', modules: ['delivery'] })),
})

/** A ward's clock that stands still until it is set. */
export function wardClock(time) {
  let instant = at(time)
  return { now: () => instant, set: (time, date = DATE) => void (instant = at(time, date)) }
}

/** Stores and dispatches a plan in an application, and returns what `link-configure` needs for it. */
export async function dispatchLinked(
  app,
  address,
  { scenario = linkedWard(), plan = linkedPlan(), names = {}, ...given } = {},
) {
  const { id: scenarioId } = await app.seed(scenario)
  await app.send('sections-set', {
    section: 'handOver',
    scenarioId,
    value: { vdaVersion: '2.0.0', ...names },
  })
  const dispatch = await app.send('dispatches-create', {
    scenarioId,
    date: DATE,
    kind: 'plan',
    plan,
    operator: 'Night desk',
  })
  const { settings } = await app.send('link-set-up')
  return {
    dispatch,
    key: { scenarioId, date: DATE },
    settings: { ...settings, mode: 'send', scenarioId, address, ...given },
  }
}
