// What the re-plan dialog holds while it is being filled in.
import { DAY } from '../../../shared/model/clock.ts'
import type { Priority, Task } from '../../../shared/model/scenario.ts'
import { lengthFields, taskIdMaker, usualMinutes } from '../../../shared/operations/calls.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { attempt, type Reading } from '../../../shared/cells/codec.ts'
import { readClock } from '../../../shared/cells/times.ts'
import { pendingIn, type Shift } from './store.ts'

export interface TaskRow {
  name: string
  module: string
  stop?: string
  to?: string
  minutes?: number
  earliest: string
  latest: string
  priority: Priority
}

export interface DisruptionForm {
  down: string[]
  until: string
  /** By robot that is down, where it stands, if that is known. */
  places: Map<string, string | undefined>
  charges: { robot: string; percent?: number }[]
  restored: string[]
  late: { task: string; minutes?: number }[]
  failed: string[]
  cancel: string[]
  add: TaskRow[]
}

export const readTime = (text: string): Reading<string | undefined> =>
  attempt(() => (text.trim() ? readClock(text.trim()) : undefined))

/** Starts from what the marks already say. */
export function formFor(shift: Shift): DisruptionForm {
  return { down: [], until: '', places: new Map(), charges: [], restored: [], add: [], ...pendingIn(shift) }
}

export function blankTask({ day, now }: Shift): TaskRow {
  const [{ id: module }] = day.modules
  const [earliest, latest] = [now, Math.min(now + 60, DAY - 1)].map((minute) => day.clock.time(minute))
  return { name: '', module, minutes: usualMinutes(day, { module }), earliest, latest, priority: 'normal' }
}

function taskOf(
  { day }: Shift,
  id: string,
  { name, module, stop, to, minutes, priority, ...row }: TaskRow,
): Task[] {
  const [earliest, latest] = [readTime(row.earliest).value, readTime(row.latest).value]
  if (!name.trim() || !minutes || !earliest || !latest) return []
  return [
    {
      id,
      name: name.trim(),
      module,
      earliest,
      latest,
      priority,
      ...lengthFields(day, { module, stop, to, minutes }),
    },
  ]
}

/** Undefined while anything is missing or unreadable. */
export function disruptionOf(form: DisruptionForm, shift: Shift): Disruption | undefined {
  const { day, dispatch } = shift
  const until = readTime(form.down.length ? form.until : '')
  const freshId = taskIdMaker(day, dispatch.amendments)
  const add = form.add.flatMap((row) => taskOf(shift, freshId('extra-1'), row))
  const late = form.late.flatMap(({ task, minutes }) => (minutes ? { task, minutes } : []))
  const charges = form.charges.flatMap(({ robot, percent }) =>
    typeof percent === 'number' ? { robot, percent } : [],
  )
  const isBlank =
    add.length + late.length + charges.length < form.add.length + form.late.length + form.charges.length
  if (until.problem || isBlank) return undefined
  const { restored, failed, cancel } = form
  return {
    down: form.down.map((robot) => ({ robot, until: until.value, place: form.places.get(robot) })),
    restored,
    late,
    failed,
    cancel,
    add,
    charges,
  }
}
