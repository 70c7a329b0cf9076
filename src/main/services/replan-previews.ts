// Re-plans that have been worked out and not yet accepted. They live in memory: a restart outdates them anyway.
import { randomUUID } from 'node:crypto'
import type { Argument } from '../../shared/api.ts'
import type { Dispatch } from '../../shared/api/dispatches.ts'
import type { LinkState } from '../../shared/api/link.ts'
import type { RecordedCall, ReplanPreview } from '../../shared/api/operations.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { newRefits } from '../../shared/model/amendments.ts'
import { evaluate } from '../../shared/timeline/evaluate.ts'
import { offeredPlans } from '../../shared/model/front.ts'
import { answerIn, taskFor } from '../../shared/operations/calls.ts'
import { combined, type Disruption, type Situation } from '../../shared/operations/disruption.ts'
import { isOutdatedBy, lastMinuteFor } from '../../shared/operations/staleness.ts'
import { placementsOf } from '../../shared/planning/differences.ts'
import { refuse } from '../../shared/problem.ts'
import { replanInWorker } from '../solver/replan/in-worker.ts'
import type { Context } from './context.ts'
import { breakdownOf, unableGivenWork } from './link/unable-robots.ts'
import { RunningDay } from './running-day.ts'

const MOST_KEPT = 8

interface Kept extends ReplanPreview {
  dispatchId: string
  /** How many marks the day had. */
  marks: number
  pickedUp: string[]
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
    const link = await this.context.send('link-state')
    const running = new RunningDay(this.context, dispatchId)
    const task = call && taskFor(running.day, running.dispatch.amendments, call, running.now)
    const add = [...(disruption.add ?? []), ...(task ? [task] : [])]
    const { pickedUp, neverSent } = running
    const situation = { ...running.situation, pickedUp, neverSent }
    const repairs = await this.repair(running.dispatch, link, situation, { ...disruption, add })
    const preview = { id: randomUUID(), ...repairs, callTask: task?.id }
    const known = { marks: running.marks.length, pickedUp }
    const kept = { ...preview, ...known, dispatchId, call: call && running.ask(call, '') }
    this.kept = [kept, ...this.kept].slice(0, MOST_KEPT)
    return preview
  }

  async accept({
    previewId,
    plan: index,
    setUpConfirmed,
    ...order
  }: Argument<'replans-accept'>): Promise<Dispatch> {
    const link = await this.context.send('link-state')
    const kept = this.kept.find(({ id }) => id === previewId) ?? refuse(message('today.stale'))
    if (kept.acceptedAs) return this.context.store.dispatches.get(kept.acceptedAs)
    const { front, call, callTask } = kept
    const running = new RunningDay(this.context, kept.dispatchId)
    const plan = offeredPlans(front)[index] ?? refuse(message('today.stale'))
    const change = { plan, amendments: front.amendments }
    const tooLate = running.now > lastMinuteFor(running.dispatch, { ...running.dispatch, ...change })
    const [was, is] = [placementsOf(running.dispatch.plan), placementsOf(plan)]
    const isOutdated =
      isOutdatedBy(running.marks.slice(kept.marks), running.dispatch.plan, plan) ||
      running.pickedUp.some(
        (task) => !kept.pickedUp.includes(task) && is.get(task)?.robot !== was.get(task)?.robot,
      ) ||
      unableGivenWork(link, running.dispatch, [plan], front.amendments).length > 0
    if (tooLate || isOutdated) refuse(message('today.stale'))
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

  /** A robot that cannot work may soon be mended, so it is taken out of service only if it would be given more. */
  private async repair(
    dispatch: Dispatch,
    link: LinkState,
    situation: Situation,
    given: Disruption,
  ): Promise<Pick<ReplanPreview, 'front' | 'alsoDown'>> {
    const alsoDown: string[] = []
    for (;;) {
      const disruption = alsoDown.map((robot) => breakdownOf(link, robot)).reduce(combined, given)
      const front = await replanInWorker({ situation, disruption }, this.context.closing)
      const unable = unableGivenWork(link, dispatch, offeredPlans(front), front.amendments)
      if (unable.every((robot) => alsoDown.includes(robot))) return { front, alsoDown }
      alsoDown.push(...unable.filter((robot) => !alsoDown.includes(robot)))
    }
  }
}
