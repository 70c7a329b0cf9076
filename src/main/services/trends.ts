import type { RecordedRates, Trends, TrendStep } from '../../shared/api/history.ts'
import { range, required, sum } from '../../shared/collections.ts'
import { mondayOf, type DayClock } from '../../shared/model/clock.ts'
import type { Moment } from '../../shared/model/instants.ts'
import type { Forecast } from '../../shared/rates/forecast.ts'
import { timesWatched, type CallCount, type WatchedDay } from '../../shared/rates/learning.ts'
import { HOURS } from '../../shared/simulation/calls.ts'
import type { CallsOnDay, DispatchedDay, MishapsOnDay } from '../store/history.ts'
import type { CallTally, Usage } from '../store/usage.ts'

type Use = Usage['robots' | 'modules'][number]

/** For each id, its mean over the days that list it; null where none does. */
function meansOf(ids: string[], days: Use[][], valueOf: (use: Use) => number): (number | null)[] {
  const tallies = new Map(ids.map((id) => [id, { total: 0, count: 0 }]))
  for (const day of days) {
    for (const use of day) {
      const tally = required(tallies.get(use[0]))
      tally.total += valueOf(use)
      tally.count++
    }
  }
  return [...tallies.values()].map(({ total, count }) => (count ? total / count : null))
}

function meanForecast(days: DispatchedDay[]): Forecast | undefined {
  const forecasts = days.flatMap(({ forecast }) => forecast ?? [])
  const mean = (figure: keyof Forecast) => sum(forecasts.map((one) => one[figure])) / forecasts.length
  return forecasts.length ? { calls: mean('calls'), waiting: mean('waiting') } : undefined
}

const totalOf = <Figure extends string>(days: Record<Figure, number>[] = [], figure: Figure): number =>
  sum(days.map((day) => day[figure]))

export function trendsOf(
  days: DispatchedDay[],
  callsByDay: CallsOnDay[],
  mishapsByDay: MishapsOnDay[],
  step: TrendStep,
): Trends {
  const startOf = ({ date }: { date: string }) => (step === 'week' ? mondayOf(date) : date)
  // Today's fleet comes first, in its own order.
  const idsOf = (kind: 'robots' | 'modules') => {
    const ids = new Set<string>()
    for (const { usage } of days.toReversed()) for (const [id] of usage[kind]) ids.add(id)
    return [...ids]
  }
  const [robots, modules] = [idsOf('robots'), idsOf('modules')]
  const calls = Map.groupBy(callsByDay, startOf)
  const mishaps = Map.groupBy(mishapsByDay, startOf)
  const inTheEnd = (date: string, own: DispatchedDay[], figure: keyof CallTally) =>
    totalOf<keyof CallTally>(
      [...(calls.get(date) ?? []), ...own.flatMap(({ usage }) => usage.revised ?? [])],
      figure,
    )
  const points = [...Map.groupBy(days, startOf)].map(([date, own]) => ({
    date,
    days: own.length,
    workload: totalOf(own, 'workload') / own.length,
    reserveMinutes: totalOf(own, 'reserveMinutes') / own.length,
    calls: totalOf(calls.get(date), 'calls'),
    answered: inTheEnd(date, own, 'answered'),
    atOnce: inTheEnd(date, own, 'atOnce'),
    waitMinutes: inTheEnd(date, own, 'waitMinutes'),
    lateTasks: totalOf(mishaps.get(date), 'late'),
    failedTasks: totalOf(mishaps.get(date), 'failed'),
    forecast: meanForecast(own),
    robotUse: meansOf(
      robots,
      own.map(({ usage }) => usage.robots),
      ([, workload, energy]) => workload / (energy || 1),
    ),
    moduleMinutes: meansOf(
      modules,
      own.map(({ usage }) => usage.modules),
      ([, minutes]) => minutes,
    ),
  }))
  return { robots, modules, points }
}

/** The hours in which a call could have been recorded: those of dispatched days that have begun. */
export function watchedDays(dates: string[], now: Moment, clock: DayClock): WatchedDay[] {
  const begun = range(HOURS).filter((hour) => clock.minute(`${hour}:00`) <= now.minute)
  return dates
    .filter((date) => date <= now.date)
    .map((date) => ({ date, hours: date === now.date ? begun : undefined }))
}

export function recordedRates(days: WatchedDay[], calls: CallCount[]): RecordedRates {
  const rates = [...Map.groupBy(calls, ({ module }) => module)].map(([module, own]) => [
    module,
    timesWatched(days).map(
      (times, hour) =>
        totalOf(
          own.filter((count) => count.hour === hour),
          'calls',
        ) / (times || 1),
    ),
  ])
  return { days: days.length, calls: totalOf(calls, 'calls'), rates: Object.fromEntries(rates) }
}
