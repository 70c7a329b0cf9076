// The day under way, in ward words.
import { tasksBegun, tasksFailed, type Amendments } from '../../../shared/model/amendments.ts'
import type { Day } from '../../../shared/model/day.ts'
import { labelOf } from '../../../shared/model/scenario.ts'
import type { Answer, Call, CoverEffect } from '../../../shared/operations/calls.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { describeRefit, placeLabel } from '../../../shared/operations/notices.ts'
import { formatDuration, formatMessage } from '../common/format.ts'
import { t } from '../../i18n.ts'
import { moduleLabel, robotLabel } from '../plan/words.ts'

/** A cancelled job is no longer in the day, but its task is still in the roster. */
export function taskLabel(day: Day, id: string, amendments?: Amendments): string {
  const job = day.jobById.get(id)
  if (job) return job.label
  const tasks = [...day.scenario.tasks, ...(amendments?.added ?? [])]
  const task = tasks.find((task) => task.id === id || (task.repeat && task.id === id.replace(/#\d+$/, '')))
  return task?.name ? `${task.name} ${id.slice(task.id.length)}`.trim() : id
}

export function nameOfCall(day: Day, { module: id, stop, to }: Pick<Call, 'module' | 'stop' | 'to'>): string {
  const module = moduleLabel(day, { id })
  if (stop === undefined) return t('today.call.name', { module })
  const place = placeLabel(day, stop)
  return to === undefined
    ? t('today.call.nameAt', { module, place })
    : t('underWay.call.name', { module, place, to: placeLabel(day, to) })
}

export const describeAnswer = (day: Day, { robot, waitMinutes }: Answer): string =>
  t(waitMinutes ? 'history.calls.after' : 'history.calls.atOnce', {
    robot: robotLabel(day, robot),
    wait: formatDuration(waitMinutes),
  })

export function describeCoverEffect({ belowMinimum, uncovered, stillReady }: CoverEffect) {
  if (belowMinimum > 0)
    return { tone: 'bad', text: t('today.call.belowMinimum', { time: formatDuration(belowMinimum) }) }
  if (uncovered > 0)
    return { tone: 'warn', text: t('today.call.uncovered', { time: formatDuration(uncovered) }) }
  return { tone: stillReady > 0 ? 'good' : 'warn', text: t('today.call.stillReady', { n: stillReady }) }
}

export function describeDisruption(day: Day, disruption: Disruption): string[] {
  const { down = [], restored = [], late = [], failed = [], cancel = [], add = [], charges = [] } = disruption
  return [
    ...down.map(({ robot, until = '' }) =>
      t(until ? 'today.happened.downUntil' : 'today.happened.down', { robot: robotLabel(day, robot), until }),
    ),
    ...restored.map((robot) => t('today.happened.restored', { robot: robotLabel(day, robot) })),
    ...charges.map(({ robot, percent }) => t('underWay.charge', { robot: robotLabel(day, robot), percent })),
    ...late.map(({ task, minutes }) =>
      t('today.happened.late', { task: taskLabel(day, task), time: formatDuration(minutes) }),
    ),
    ...failed.map((task) => t('today.happened.failed', { task: taskLabel(day, task) })),
    ...cancel.map((task) => t('today.happened.cancelled', { task: taskLabel(day, task) })),
    ...add.map((task) => t('today.happened.added', { task: labelOf(task) })),
  ]
}

/** The day's record in order of time. Cancellations have none, and come last. */
export function describeAmendments(day: Day, amendments: Amendments): string[] {
  const { outages = [], aborted = [], chained = [], stranded = [], added = [], cancelled = [] } = amendments
  const task = (id: string) => taskLabel(day, id, amendments)
  const names = (of: { task: string; robot: string }) => ({
    task: task(of.task),
    robot: robotLabel(day, of.robot),
  })
  const entry = (time: string, text: string) => ({ minute: day.clock.minute(time), text })
  const failedVisits = tasksFailed({ chained })
  // The line about a stranded load stands for the attempt that the breakdown ended.
  const cutShort = new Set(
    stranded.map((load) =>
      [...aborted, ...failedVisits].findLast(
        ({ task, robot, left }) =>
          task === load.task && robot === load.robot && day.clock.minute(left) <= day.clock.minute(load.at),
      ),
    ),
  )
  const timed = [
    ...outages.map(({ robot, from, to = '' }) =>
      entry(
        from,
        t(to ? 'today.happened.outage' : 'today.happened.outageFrom', {
          robot: robotLabel(day, robot),
          from,
          to,
        }),
      ),
    ),
    ...aborted
      .filter((trip) => !cutShort.has(trip))
      .map((trip) => entry(trip.left, t('today.happened.aborted', { ...names(trip), left: trip.left }))),
    ...failedVisits
      .filter((visit) => !cutShort.has(visit))
      .map((visit) => entry(visit.left, t('underWay.failedVisit', { ...names(visit), start: visit.left }))),
    ...stranded.map((load) =>
      entry(
        load.at,
        t('underWay.stranded', { ...names(load), at: load.at, place: placeLabel(day, load.place) }),
      ),
    ),
    ...(amendments.charges ?? []).map(({ robot, ...reading }) =>
      entry(reading.at, t('underWay.chargeAt', { robot: robotLabel(day, robot), ...reading })),
    ),
    ...tasksBegun(amendments).flatMap(({ task: id, start, lateMinutes }) =>
      lateMinutes
        ? entry(start, t('today.happened.late', { task: task(id), time: formatDuration(lateMinutes) }))
        : [],
    ),
    ...added.map((task) => entry(task.earliest, t('today.happened.added', { task: labelOf(task) }))),
    ...(amendments.refits ?? []).flatMap((refit) =>
      describeRefit(day, refit).map((step) => entry(refit.at, formatMessage(step))),
    ),
  ]
  return [
    ...(amendments.carriedOver ?? []).map(({ robot, until }) =>
      t('soFar.carriedOver', { robot: robotLabel(day, robot), until }),
    ),
    ...timed.sort((a, b) => a.minute - b.minute).map(({ text }) => text),
    ...cancelled.map((id) => t('today.happened.cancelled', { task: task(id) })),
  ]
}
