import type { RecordedRates, Trends, TrendStep } from '../../shared/api/history.ts'
import { range, required, sum } from '../../shared/collections.ts'
import type { DayClock } from '../../shared/model/clock.ts'
import type { Moment } from '../../shared/model/instants.ts'
import { HOURS } from '../../shared/simulation/calls.ts'
import { mondayOf } from '../../shared/weeks.ts'
import type { Usage } from '../store/dispatches.ts'
import type { CallsInHour, CallsOnDay, DispatchedDay } from '../store/history.ts'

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

export function trendsOf(days: DispatchedDay[], callsByDay: CallsOnDay[], step: TrendStep): Trends {
  const startOf = ({ date }: { date: string }) => (step === 'week' ? mondayOf(date) : date)
  // Today's fleet comes first, in its own order.
  const idsOf = (kind: 'robots' | 'modules') => {
    const ids = new Set<string>()
    for (const { usage } of days.toReversed()) for (const [id] of usage[kind]) ids.add(id)
    return [...ids]
  }
  const [robots, modules] = [idsOf('robots'), idsOf('modules')]
  const calls = Map.groupBy(callsByDay, startOf)
  const points = [...Map.groupBy(days, startOf)].map(([date, own]) => ({
    date,
    days: own.length,
    workload: sum(own.map((day) => day.workload)) / own.length,
    reserveMinutes: sum(own.map((day) => day.reserveMinutes)) / own.length,
    calls: sum(calls.get(date)?.map((day) => day.calls) ?? []),
    answered: sum(calls.get(date)?.map((day) => day.answered) ?? []),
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

/** Calls over the hours in which they could have been recorded: those of dispatched days that have begun. */
export function recordedRates(
  dates: string[],
  calls: CallsInHour[],
  now: Moment,
  clock: DayClock,
): RecordedRates {
  const daysOver = dates.filter((date) => date < now.date).length
  const underWay = dates.includes(now.date)
  const watched = (hour: number) => daysOver + Number(underWay && clock.minute(`${hour}:00`) <= now.minute)
  const rates = [...Map.groupBy(calls, ({ module }) => module)].map(([module, own]) => [
    module,
    range(HOURS).map((hour) => (own.find((count) => count.hour === hour)?.calls ?? 0) / (watched(hour) || 1)),
  ])
  return {
    days: daysOver + Number(underWay),
    calls: sum(calls.map((count) => count.calls)),
    rates: Object.fromEntries(rates),
  }
}
