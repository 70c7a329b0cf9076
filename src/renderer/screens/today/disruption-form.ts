// What the re-plan dialog holds while it is being filled in.
import { DAY } from '../../../shared/model/clock.ts'
import type { Priority, Task } from '../../../shared/model/scenario.ts'
import { lengthFields, taskIdMaker } from '../../../shared/operations/calls.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { pendingMarks } from '../../../shared/operations/marks.ts'
import { attempt, type Reading } from '../../../shared/cells/codec.ts'
import { readClock } from '../../../shared/cells/times.ts'
import type { Shift } from './store.ts'
import { usualMinutes } from '../../components/running-day/words.ts'

export interface TaskRow {
  name: string
  module: string
  stop?: string
  minutes?: number
  earliest: string
  latest: string
  priority: Priority
}

export interface DisruptionForm {
  down: string[]
  until: string
  restored: string[]
  late: { task: string; minutes?: number }[]
  failed: string[]
  cancel: string[]
  add: TaskRow[]
}

export const readTime = (text: string): Reading<string | undefined> =>
  attempt(() => (text.trim() ? readClock(text.trim()) : undefined))

/** Starts from what the marks already say. */
export function formFor({ standing, evaluation, dispatch, now }: Shift): DisruptionForm {
  const marked = pendingMarks(standing, evaluation.robots, dispatch.amendments, now)
  return { down: [], until: '', restored: [], add: [], ...marked }
}

export function blankTask({ day, now }: Shift): TaskRow {
  const [{ id: module }] = day.modules
  const [earliest, latest] = [now, Math.min(now + 60, DAY - 1)].map((minute) => day.clock.time(minute))
  return { name: '', module, minutes: usualMinutes(day, module), earliest, latest, priority: 'normal' }
}

function taskOf(id: string, { name, module, stop, minutes, priority, ...row }: TaskRow): Task[] {
  const [earliest, latest] = [readTime(row.earliest).value, readTime(row.latest).value]
  if (!name.trim() || !minutes || !earliest || !latest) return []
  return [{ id, name: name.trim(), module, earliest, latest, priority, ...lengthFields({ stop, minutes }) }]
}

/** Undefined while anything is missing or unreadable. */
export function disruptionOf(form: DisruptionForm, { day, dispatch }: Shift): Disruption | undefined {
  const until = readTime(form.down.length ? form.until : '')
  const freshId = taskIdMaker(day, dispatch.amendments)
  const add = form.add.flatMap((row) => taskOf(freshId('extra-1'), row))
  const late = form.late.flatMap(({ task, minutes }) => (minutes ? { task, minutes } : []))
  if (until.problem || add.length < form.add.length || late.length < form.late.length) return undefined
  const { restored, failed, cancel } = form
  return {
    down: form.down.map((robot) => ({ robot, until: until.value })),
    restored,
    late,
    failed,
    cancel,
    add,
  }
}
