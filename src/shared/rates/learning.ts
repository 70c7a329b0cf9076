// Rates from a record of calls. Each hour's own count is blended with what the hours around it and the rest of the
// week suggest (a gamma prior on a Poisson rate), so a thin record gives no zeros and a long one speaks for itself.
import { range, sum } from '../collections.ts'
import { isWeekend, type ModuleRates } from '../model/call-rates.ts'
import { HOURS } from '../simulation/calls.ts'
import { roundRate } from './editing.ts'

/** The prior weighs as much as this many days of the record. */
const PRIOR_DAYS = 7
/** Weekends are taken to be as busy as weekdays, with the weight of this many calls. */
const PRIOR_CALLS = 5
/** Two hours before to two hours after. */
const NEIGHBOURS = [1, 2, 3, 2, 1]

export interface CallCount {
  module: string
  /** Of the planning day. */
  weekend: boolean
  /** By the wall clock. */
  hour: number
  calls: number
}

/** A planning day on which calls were recorded. One that is under way lists the `hours` that have begun. */
export interface WatchedDay {
  date: string
  hours?: number[]
}

export interface ProposedRates extends ModuleRates {
  id: string
  /** The recorded calls that they rest on. */
  calls: number
  callsPerHour: number[]
}

export interface RateProposal {
  weekdays: number
  weekendDays: number
  modules: ProposedRates[]
}

interface Tally {
  calls: number[]
  watched: number[]
}

/** By hour. */
export const timesWatched = (days: WatchedDay[]): number[] =>
  range(HOURS).map((hour) => days.filter(({ hours }) => hours?.includes(hour) ?? true).length)

const blurred = (hourly: number[], hour: number): number =>
  sum(NEIGHBOURS.map((weight, place) => weight * hourly[(hour + place - 2 + HOURS) % HOURS])) /
  sum(NEIGHBOURS)

/** The whole week's rate around each hour. Half a call stands in for those that a longer record would show. */
function priorOf(tallies: Tally[]): number[] {
  const pooled = (field: keyof Tally) =>
    range(HOURS).map((hour) => sum(tallies.map((one) => one[field][hour])))
  const [calls, watched] = [pooled('calls'), pooled('watched')]
  const mean = (sum(calls) || 0.5) / sum(watched)
  return range(HOURS).map((hour) => (blurred(calls, hour) + 0.5) / (blurred(watched, hour) + 0.5 / mean))
}

function smoothed({ calls, watched }: Tally, prior: number[]): number[] {
  const expected = sum(prior.map((rate, hour) => rate * watched[hour]))
  const level = (sum(calls) + PRIOR_CALLS) / (expected + PRIOR_CALLS)
  return prior.map((rate, hour) =>
    roundRate((calls[hour] + PRIOR_DAYS * level * rate) / (watched[hour] + PRIOR_DAYS)),
  )
}

/** Weekends get rates of their own once the record holds both kinds of day. */
export function proposeRates(moduleIds: string[], days: WatchedDay[], counts: CallCount[]): RateProposal {
  const kinds = [false, true].map((weekend) => {
    const own = days.filter(({ date }) => isWeekend(date) === weekend)
    return { weekend, days: own.length, watched: timesWatched(own) }
  })
  const seen = kinds.filter(({ watched }) => sum(watched) > 0)
  const byModule = Map.groupBy(counts, ({ module }) => module)

  function ratesOf(id: string): ProposedRates {
    const tallies = seen.map(({ weekend, watched }) => {
      const calls = range(HOURS).fill(0)
      for (const count of byModule.get(id) ?? [])
        if (count.weekend === weekend) calls[count.hour] += count.calls
      return { calls, watched }
    })
    const prior = priorOf(tallies)
    const [callsPerHour, weekendCallsPerHour] = tallies.map((tally) => smoothed(tally, prior))
    return { id, calls: sum(tallies.flatMap(({ calls }) => calls)), callsPerHour, weekendCallsPerHour }
  }

  return {
    weekdays: kinds[0].days,
    weekendDays: kinds[1].days,
    modules: seen.length ? moduleIds.map(ratesOf) : [],
  }
}
