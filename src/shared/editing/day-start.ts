// Where the planning day may begin without cutting work in two.
import { minBy, range } from '../collections.ts'
import { DAY, DayClock, formatClock, parseClock } from '../model/clock.ts'
import type { Day } from '../model/day.ts'
import { tripLength } from '../model/jobs.ts'
import type { Task } from '../model/scenario.ts'
import type { DraftTask } from './draft.ts'

const HOUR = 60
const USUAL_START = 6 * HOUR

/** Whether a task of a plan's date is done on the calendar date after it. */
export const fallsOnNextDate = ({ earliest }: Pick<DraftTask, 'earliest'>, dayStart?: string): boolean =>
  earliest !== undefined && parseClock(earliest) % DAY < new DayClock(dayStart).origin

/** From setting off for its first time to being back from its last, in minutes after midnight. */
function reach(task: Task, { scenario, travel }: Day): { from: number; length: number } {
  const trips = scenario.stations.flatMap((station) => tripLength(task, station, travel) ?? [])
  const { lead, workload } = minBy(trips, (trip) => trip.workload) ?? { lead: 0, workload: 0 }
  const clock = new DayClock(task.earliest)
  const { everyMinutes, until } = task.repeat ?? { everyMinutes: 1, until: task.earliest }
  const lastCopy = Math.floor(clock.next(0, until) / everyMinutes) * everyMinutes
  return { from: clock.origin - lead, length: lastCopy + clock.next(0, task.latest) + workload }
}

/**
 * A start, on the hour or half hour, that cuts fewer tasks than the present one. Among equals it keeps the most
 * tasks of certain days on their calendar date, and then lies nearest to 06:00.
 */
export function quieterStart(day: Day): string | undefined {
  const { tasks, dayStart } = day.scenario
  const reaches = tasks.map((task) => reach(task, day))
  const dated = tasks.filter(({ days, dates, skipDates }) => days ?? dates ?? skipDates)
  const cuts = (start: number) =>
    reaches.filter(({ from, length }) => (start - from - 1 + DAY) % DAY < length - 1).length
  const moves = (start: number) =>
    dated.filter((task) => fallsOnNextDate(task, formatClock(start)) !== fallsOnNextDate(task, dayStart))
      .length
  const starts = range((2 * DAY) / HOUR).map((half) => (half * HOUR) / 2)
  const cost = (start: number) =>
    (cuts(start) * (dated.length + 1) + moves(start)) * DAY + Math.abs(start - USUAL_START)
  const best = minBy(starts, cost) ?? 0
  return cuts(best) < cuts(day.clock.origin) ? formatClock(best) : undefined
}
