// Marking without a dialog: one key for a trip, and one button for all that should be done by now.
import { useEventListener } from '@vueuse/core'
import { computed } from 'vue'
import { canMark } from '../../../shared/operations/marks.ts'
import { tasksDueBy, toggleDone } from '../../../shared/operations/quick-marks.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { send } from '../../api/client.ts'
import { confirmAction, notify } from '../../components/common/feedback.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { t } from '../../i18n.ts'
import { useToday, type Shift } from './store.ts'

export const DONE_KEY = 'D'

/** `tripAt` gives the trip that a key pressed in that element is meant for. */
export function useQuickMarks(shift: () => Shift, tripAt: (element: Element) => Trip | undefined) {
  const today = useToday()
  const { run } = useBusy()
  const due = computed(() => tasksDueBy(shift().evaluation.robots, shift()))

  async function mark(tasks: string[], status: 'done' | 'planned'): Promise<void> {
    const operator = await today.signature()
    if (!operator) return
    await send('trips-mark-all', { dispatchId: shift().dispatch.id, tasks, status, operator })
    await today.load()
    notify(t(`today.quick.${status}`, { n: tasks.length }))
  }

  async function toggle(trip: Trip): Promise<void> {
    const { standing, now } = shift()
    if (!canMark('done', trip, now)) refuse(message('today.mark.notLeft'))
    const { tasks, status } = toggleDone(trip, standing)
    if (tasks.length === 0) refuse(message('today.quick.settled'))
    await mark(tasks, status)
  }

  async function markDue(): Promise<void> {
    const tasks = due.value
    const { day, now } = shift()
    const text = t('today.quick.confirm', { n: tasks.length, time: day.clock.time(now) })
    if (await confirmAction({ title: t('today.quick.all'), text, action: t('today.quick.action') }))
      await mark(tasks, 'done')
  }

  useEventListener('keydown', ({ key, target, repeat, ctrlKey, metaKey, altKey }) => {
    if (key?.toUpperCase() !== DONE_KEY || repeat || ctrlKey || metaKey || altKey) return
    if (!(target instanceof Element) || target.closest('input, textarea, [role=dialog]')) return
    const trip = tripAt(target)
    if (trip) void run(trip.jobs[0].id, () => toggle(trip))
  })

  return {
    due,
    markDue: () => run('all', markDue),
    markTrip: (trip: Trip) => run(trip.jobs[0].id, () => toggle(trip)),
  }
}
