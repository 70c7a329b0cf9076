import { DAY, WEEKDAYS, weekdayOf, type DayClock } from './clock.ts'
import type { Task } from './scenario.ts'

export function runsOn(task: Pick<Task, 'days' | 'dates' | 'skipDates'>, date: string): boolean {
  if (task.skipDates?.includes(date)) return false
  if (task.dates) return task.dates.includes(date)
  return task.days?.includes(weekdayOf(date)) ?? true
}

/** How many jobs a task gives on a day when it runs. */
export function copyCount(task: Pick<Task, 'earliest' | 'repeat'>, clock: DayClock): number {
  if (!task.repeat) return 1
  const first = clock.minute(task.earliest)
  const last = Math.min(clock.next(first, task.repeat.until), DAY - 1)
  return Math.floor((last - first) / task.repeat.everyMinutes) + 1
}

export const copyId = (task: Task, copy: number): string => (task.repeat ? `${task.id}#${copy + 1}` : task.id)

/** The most jobs that any date can have (skipped dates aside), counted without expanding them. */
export function busiestDayJobs(tasks: readonly Task[], clock: DayClock): number {
  const jobs = new Map<string, number>(WEEKDAYS.map((weekday) => [weekday, 0]))
  const oneOffs = new Map<string, number>()
  for (const task of tasks) {
    const tally = task.dates ? oneOffs : jobs
    const copies = copyCount(task, clock)
    for (const day of new Set(task.dates ?? task.days ?? WEEKDAYS))
      tally.set(day, (tally.get(day) ?? 0) + copies)
  }
  let most = Math.max(...jobs.values())
  for (const [date, count] of oneOffs) most = Math.max(most, count + (jobs.get(weekdayOf(date)) ?? 0))
  return most
}
