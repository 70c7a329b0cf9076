// An order as an Open-RMF task, which has one start time and a phase for each step.
import type { OrderRecord } from '../../../shared/link/records.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import type { MissionStep } from '../../exchange/hand-over/robots/missions.ts'
import { rmfRequest } from '../../exchange/hand-over/robots/rmf-request.ts'
import type { FleetAccess, StepStatus } from '../fleet.ts'
import { heldSteps, type Order } from '../orders.ts'
import type { TaskState } from './states.ts'

const PHASES = 'phases='

/** The start time holds the first step. Each later one that could come too soon has a `wait` before it. */
export function taskRequest(order: Order, now: Instant, { names }: FleetAccess) {
  const held = new Set(heldSteps(order, now))
  const steps = order.steps.flatMap((step, at): MissionStep[] =>
    at > 0 && held.has(step)
      ? [{ ...step, id: `${step.id}-wait`, kind: 'wait', visitStarts: step.planned.opens, seconds: 0 }, step]
      : [step],
  )
  const task = rmfRequest(
    { ...order, steps },
    Math.round(Math.max(now, order.steps[0]?.planned.opens ?? now)),
    names,
  )
  task.request.labels.push(PHASES + steps.map(({ id }) => id).join(' '))
  return task
}

/** Phases are numbered from 1. One is the way to a place and the work there, so work is under way only `at` the place. */
export function statusesIn(
  task: TaskState,
  { steps }: OrderRecord,
  isAt: (place: string) => boolean,
): Map<string, StepStatus> {
  const { booking, status, completed, active } = task
  const label = booking.labels?.find((text) => text.startsWith(PHASES))
  const phases = label?.slice(PHASES.length).split(' ')
  // An exported task has no such label, and its waits are unknown here: it tells only how it ended.
  const hasFailed = ['failed', 'canceled', 'killed'].includes(status ?? '')
  const lastCompleted = Math.max(0, ...(completed ?? []))
  return new Map(
    steps.flatMap(({ id, place }): [string, StepStatus][] => {
      const phase = (phases?.indexOf(id) ?? -1) + 1
      // The phase in which a task broke off is listed as completed too.
      const isBrokenOff = hasFailed && phase === (active ?? lastCompleted)
      if (status === 'completed' || (completed?.includes(phase) && !isBrokenOff)) return [[id, 'finished']]
      return phase === active && !hasFailed && isAt(place) ? [[id, 'running']] : []
    }),
  )
}
