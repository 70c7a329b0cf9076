// Both second objectives are estimates, so a front's order can differ from how its plans play out. The named
// options are therefore played, and a costlier one is never offered as better prepared if it answers fewer calls at once.
import { minBy, range, sum } from '../collections.ts'
import type { Day } from '../model/day.ts'
import { evaluate } from '../timeline/evaluate.ts'
import { OPTION_NAMES, type Plan } from '../model/front.ts'
import { kneeIndex } from '../planning/options.ts'
import { MOST_CALLS_AN_HOUR, ratesFor } from './calls.ts'
import { DEFAULT_DAYS, playInSlices } from './playing.ts'
import { Simulation, type SimulationOptions } from './simulation.ts'

/** By default a plan meets about this many calls, so that a busy hospital is checked as quickly as a ward. */
const CALLS_PLAYED = { usually: 30_000, hurried: 3000 }
/** Where an option fails the check, this many plans from along the front may take its place. */
const STAND_INS = 10

export const withoutNames = ({ namedAs, ...plan }: Plan): Plan => plan

/** The plans of a front, with `namedAs` where the check has moved an option. */
export async function withCheckedOptions(
  day: Day,
  front: readonly Plan[],
  { hurried, ...options }: SimulationOptions & { hurried?: boolean } = {},
): Promise<Plan[]> {
  const plans = front.map(withoutNames)
  const rates = Object.values(ratesFor(day, options.rates)).flat()
  const callsADay = sum(rates)
  if (plans.length < 2 || callsADay === 0 || rates.some((rate) => rate > MOST_CALLS_AN_HOUR)) return plans
  const calls = CALLS_PLAYED[hurried ? 'hurried' : 'usually']
  const days = options.days ?? Math.min(DEFAULT_DAYS, Math.ceil(calls / callsADay))

  const atOnce: number[] = []
  async function play(indexes: number[]): Promise<void> {
    const fresh = [...new Set(indexes)].filter((index) => atOnce[index] === undefined)
    const evaluations = fresh.map((index) => evaluate(day, plans[index]))
    const simulation = new Simulation(day, evaluations, { ...options, days })
    await playInSlices(simulation)
    simulation.answeredAtOnce().forEach((calls, place) => (atOnce[fresh[place]] = calls))
  }

  const [knee, last] = [kneeIndex(plans), plans.length - 1]
  await play([0, knee, last])
  if (atOnce[0] <= atOnce[knee] && atOnce[knee] <= atOnce[last]) return plans

  await play(range(STAND_INS).map((step) => Math.round(((step + 1) * last) / (STAND_INS + 1))))
  const played = range(plans.length).filter((index) => atOnce[index] !== undefined)
  const bestUpTo = (end: number) =>
    minBy(
      played.filter((index) => index <= end),
      (index) => -atOnce[index],
    ) ?? 0
  const mostPrepared = bestUpTo(last)
  const balanced = knee <= mostPrepared && atOnce[knee] >= atOnce[0] ? knee : bestUpTo(knee)
  const indexes = { leanest: 0, balanced, mostPrepared }
  return plans.map((plan, index) => {
    const namedAs = OPTION_NAMES.filter((name) => indexes[name] === index)
    return namedAs.length ? { ...plan, namedAs } : plan
  })
}
