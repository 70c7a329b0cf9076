// Re-plans that have been worked out and not yet accepted. They live in memory: a restart outdates them anyway.
import { randomUUID } from 'node:crypto'
import type { Argument } from '../../shared/api.ts'
import type { Dispatch } from '../../shared/api/dispatches.ts'
import type { RecordedCall, ReplanPreview } from '../../shared/api/operations.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { newRefits } from '../../shared/model/amendments.ts'
import { evaluate } from '../../shared/timeline/evaluate.ts'
import { offeredPlans } from '../../shared/model/front.ts'
import { answerIn, taskFor } from '../../shared/operations/calls.ts'
import { isOutdatedBy, lastMinuteFor } from '../../shared/operations/staleness.ts'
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

  accept({ previewId, plan: index, setUpConfirmed, ...order }: Argument<'replans-accept'>): Dispatch {
    const kept = this.kept.find(({ id }) => id === previewId) ?? refuse(message('today.stale'))
    if (kept.acceptedAs) return this.context.store.dispatches.get(kept.acceptedAs)
    const { front, call, callTask } = kept
    const running = new RunningDay(this.context, kept.dispatchId)
    const plan = offeredPlans(front)[index] ?? refuse(message('today.stale'))
    const change = { plan, amendments: front.amendments }
    const tooLate = running.now > lastMinuteFor(running.dispatch, { ...running.dispatch, ...change })
    if (tooLate || isOutdatedBy(running.marks.slice(kept.marks), running.dispatch.plan, plan))
      refuse(message('today.stale'))
    if (newRefits(running.dispatch.amendments, front.amendments).length > 0 && !setUpConfirmed)
      refuse(message('replan.confirmSetUp'))

    const day = dayOf({ ...running.dispatch, ...change })
    const answer =
      call && callTask ? answerIn(evaluate(day, plan), callTask, day.clock.minute(call.askedTime)) : null
    const dispatch = running.supersede(
      { ...order, ...change, kind: call ? 'call' : 'replan' },
      call && { ...call, answer, operator: order.operator },
    )
    kept.acceptedAs = dispatch.id
    return dispatch
  }
}
