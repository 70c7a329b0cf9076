// What a roster was understood to say, as a week at a glance.
import type { Week, WeekRow } from '../../../shared/api/exchange.ts'
import { range, sum } from '../../../shared/collections.ts'
import type { Draft, DraftTask } from '../../../shared/editing/draft.ts'
import { DAY, DayClock, WEEKDAYS } from '../../../shared/model/clock.ts'
import { copyCount } from '../../../shared/model/recurrence.ts'

const MOST_ROWS = 200
const MOST_TIMES = 12

/** The minutes of the planning day at which a task's windows open. */
function startsOf({ earliest, repeat }: DraftTask, clock: DayClock): number[] {
  if (!earliest) return []
  const first = clock.minute(earliest)
  if (!repeat || repeat.everyMinutes < 1) return [first]
  return range(copyCount({ earliest, repeat }, clock)).map((copy) => first + copy * repeat.everyMinutes)
}

function timesOf(tasks: DraftTask[], clock: DayClock): string[] {
  const windows = tasks.slice(0, 100).flatMap((task) => {
    const width =
      task.earliest && task.latest
        ? clock.next(clock.minute(task.earliest), task.latest) - clock.minute(task.earliest)
        : 0
    return startsOf(task, clock).map((start) => ({ start, width }))
  })
  const texts = windows
    .sort((a, b) => a.start - b.start)
    .map(
      ({ start, width }) =>
        clock.time(start) +
        (width ? `–${clock.time(start + width)}` : '') +
        (start + clock.origin >= DAY ? ' +1' : ''),
    )
  return texts.length > MOST_TIMES ? [...texts.slice(0, MOST_TIMES - 2), '…', ...texts.slice(-1)] : texts
}

const isSound = ({ unread = {}, earliest }: DraftTask): boolean =>
  earliest !== undefined && !['days', 'dates', 'repeat'].some((field) => field in unread)

export function weekOf(tasks: DraftTask[], { dayStart, site }: Draft): Week {
  const clock = new DayClock(dayStart)
  const placeNames = new Map(site?.locations.map(({ id, name }) => [id, name ?? id]))
  const onEachDay = (own: DraftTask[]) =>
    WEEKDAYS.map((day) =>
      own.filter((task) => isSound(task) && !task.dates && (task.days?.includes(day) ?? true)),
    )
  const groups = [
    ...Map.groupBy(tasks, ({ id, name, module, stops, workload, serviceMinutes, dates }) =>
      JSON.stringify([name ?? id, module, stops, workload, serviceMinutes, dates]),
    ).values(),
  ]
  const rows = groups.slice(0, MOST_ROWS).map((own): WeekRow => {
    const [{ id, name = id, module, stops = [], workload, serviceMinutes, dates }] = own
    return {
      name,
      module,
      stops: stops.map((stop) => placeNames.get(stop) ?? stop),
      minutes: typeof workload === 'number' ? workload : serviceMinutes,
      times: onEachDay(own).map((running) => timesOf(running, clock)),
      dated: dates && { dates: dates.slice(0, MOST_TIMES), times: timesOf(own, clock) },
      isUnclear: !own.every(isSound),
    }
  })
  const counts = new Map(tasks.map((task) => [task, startsOf(task, clock).length]))
  const jobs = onEachDay(tasks).map((running) => sum(running.map((task) => counts.get(task) ?? 0)))
  return { rows, moreRows: groups.length - rows.length, jobs }
}
