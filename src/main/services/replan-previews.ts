// Re-plans that have been worked out and not yet accepted. They live in memory: a restart outdates them anyway.
import { randomUUID } from 'node:crypto'
import type { Argument } from '../../shared/api.ts'
import type { Dispatch } from '../../shared/api/dispatches.ts'
import type { RecordedCall, ReplanPreview } from '../../shared/api/operations.ts'
import { message } from '../../shared/messages/index.ts'
import type { Day } from '../../shared/model/day.ts'
import { offeredPlans, type Plan } from '../../shared/model/front.ts'
import { taskFor } from '../../shared/operations/calls.ts'
import { lastMinuteFor } from '../../shared/operations/staleness.ts'
import { placementsOf } from '../../shared/planning/differences.ts'
import { refuse } from '../../shared/problem.ts'
import { replanInWorker } from '../solver/replan/in-worker.ts'
import type { Context } from './context.ts'
import { RunningDay } from './running-day.ts'

const MOST_KEPT = 8

interface Kept extends ReplanPreview {
  dispatchId: string
  /** How many marks the day had. */
  marks: number
  call?: RecordedCall
  acceptedAs?: string
}

function answerIn({ clock }: Day, plan: Plan, task: string, askedTime: string): RecordedCall['answer'] {
  const placement = placementsOf(plan).get(task)
  if (!placement) return null
  return {
    task,
    robot: placement.robot,
    waitMinutes: clock.minute(placement.start) - clock.minute(askedTime),
  }
}

export class ReplanPreviews {
  private readonly context: Context
  private kept: Kept[] = []

  constructor(context: Context) {
    this.context = context
  }

  async preview({ dispatchId, disruption, call }: Argument<'replans-preview'>): Promise<ReplanPreview> {
    const running = new RunningDay(this.context, dispatchId)
    const task = call && taskFor(running.day, running.dispatch.amendments, call, running.now)
    const add = [...(disruption.add ?? []), ...(task ? [task] : [])]
    const question = { situation: running.situation, disruption: { ...disruption, add } }
    const preview = {
      id: randomUUID(),
      front: await replanInWorker(question, this.context.closing),
      callTask: task?.id,
    }
    const kept = { ...preview, dispatchId, marks: running.marks.length, call: call && running.ask(call, '') }
    this.kept = [kept, ...this.kept].slice(0, MOST_KEPT)
    return preview
  }

  accept({ previewId, plan: index, ...order }: Argument<'replans-accept'>): Dispatch {
    const kept = this.kept.find(({ id }) => id === previewId) ?? refuse(message('today.stale'))
    if (kept.acceptedAs) return this.context.store.dispatches.get(kept.acceptedAs)
    const { front, call, callTask } = kept
    const running = new RunningDay(this.context, kept.dispatchId)
    const plan = offeredPlans(front)[index] ?? refuse(message('today.stale'))
    const change = { plan, amendments: front.amendments }
    const tooLate = running.now > lastMinuteFor(running.dispatch, { ...running.dispatch, ...change })
    if (tooLate || running.marks.length !== kept.marks) refuse(message('today.stale'))

    const answer = call && callTask ? answerIn(running.day, plan, callTask, call.askedTime) : null
    const dispatch = running.supersede(
      { ...order, ...change, kind: call ? 'call' : 'replan' },
      call && { ...call, answer, operator: order.operator },
    )
    kept.acceptedAs = dispatch.id
    return dispatch
  }
}
