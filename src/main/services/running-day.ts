import type { Instant } from '../../shared/api/contract.ts'
import type { Dispatch, DispatchOrder } from '../../shared/api/dispatches.ts'
import type { RecordedCall } from '../../shared/api/operations.ts'
import { isFinished, tasksOf } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/timeline/day-of.ts'
import { frozenUntil, tasksFailed, type CarryOver } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../shared/timeline/evaluate.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Call } from '../../shared/operations/calls.ts'
import { heldUpJobs, withCarryOver } from '../../shared/operations/carry-over.ts'
import { droppedFrom } from '../../shared/operations/day-so-far.ts'
import type { Situation } from '../../shared/operations/disruption.ts'
import {
  tripsLateBack,
  situationOf,
  standingMarks,
  type StandingMark,
  type TripMark,
} from '../../shared/operations/marks.ts'
import { placementsOf } from '../../shared/planning/differences.ts'
import { refuse } from '../../shared/problem.ts'
import type { Trip } from '../../shared/timeline/trip.ts'
import type { Context } from './context.ts'
import { carryOverInto } from './day-record.ts'
import { createDispatch } from './dispatches.ts'

type Change = Pick<DispatchOrder, 'kind' | 'plan' | 'amendments' | 'operator'> & {
  reason: string
  acknowledged?: string[]
}

/** A dispatch as it stands at this moment. Refused unless it is the current one of the day now running. */
export class RunningDay {
  readonly dispatch: Dispatch
  readonly day: Day
  readonly evaluation: Evaluation
  readonly instant: Instant
  readonly now: number
  readonly marks: TripMark[]
  readonly standing: Map<string, StandingMark>
  private readonly carriedOver: CarryOver[]
  private readonly context: Context

  constructor(context: Context, dispatchId: string) {
    const dispatch = context.store.dispatches.get(dispatchId)
    if (dispatch.supersededBy !== null) refuse(message('today.superseded'))
    this.instant = context.now()
    const { date, minute } = momentAt(dispatch.scenario, this.instant)
    if (date !== dispatch.date) refuse(message('today.otherDay', { date: dispatch.date }))

    this.context = context
    this.dispatch = dispatch
    this.carriedOver = carryOverInto(context, dispatch, dispatch.scenario)
    this.day = dayOf(withCarryOver(dispatch, this.carriedOver))
    this.evaluation = evaluate(this.day, dispatch.plan)
    this.now = Math.max(minute, frozenUntil(this.day, dispatch.amendments))
    this.marks = context.store.records.marks(dispatch)
    this.standing = standingMarks(this.marks, dispatch.plan)
  }

  get trips(): Trip[] {
    return this.evaluation.robots.flatMap(({ trips }) => trips)
  }

  /** By robot, the trips that are marked late and not back. */
  get lateBack(): Map<string, Trip> {
    return tripsLateBack(this.standing, this.evaluation.robots, this.dispatch.amendments, this.now)
  }

  /** Whether a robot's trip from the day before is in the way of one of today's. */
  get isHeldUp(): boolean {
    return heldUpJobs(this.evaluation, this.standing).length > 0
  }

  get situation(): Situation {
    const { dispatch, day, evaluation, standing, now, carriedOver } = this
    return { ...situationOf(dispatch, day, evaluation.robots, standing, now), carriedOver }
  }

  /** The loads that robots have reported picking up on the trips that they are on. */
  get pickedUp(): string[] {
    const { scenarioId, date, plan, amendments } = this.dispatch
    const placements = placementsOf(plan)
    // The plan's pick-up of a task that has failed is its next attempt.
    const failed = new Set(tasksFailed(amendments).map(({ task }) => task))
    return this.context.store.link
      .orders(scenarioId, date)
      .filter(({ state }) => state === 'running')
      .flatMap(({ robot, steps }) => steps.filter(({ task }) => placements.get(task)?.robot === robot))
      .filter((step) => step.kind === 'pickUp' && isFinished(step) && !failed.has(step.task))
      .map(({ task }) => task)
  }

  /** Known only while the link sends: otherwise someone else may have sent the robots. */
  get neverSent(): string[] {
    const { link } = this.context.store
    const { scenarioId, date } = this.dispatch
    const { settings } = link.get()
    if (settings.mode !== 'send' || settings.scenarioId !== scenarioId) return []
    const sent = link
      .orders(scenarioId, date)
      .filter(({ state, startedAt }) => state !== 'waiting' || startedAt !== undefined)
    const begun = new Set(sent.flatMap(({ steps }) => tasksOf(steps)))
    return this.day.jobs.map(({ id }) => id).filter((task) => !begun.has(task))
  }

  /** A call that comes in now, not yet answered. */
  ask(call: Call, operator: string): RecordedCall {
    const asked = { askedAt: this.instant, askedTime: this.day.clock.time(this.now) }
    return { ...call, ...asked, dispatchId: this.dispatch.id, answer: null, operator }
  }

  recordMarks(marks: TripMark[]): void {
    const { store } = this.context
    store.transaction(() => marks.forEach((mark) => store.records.addMark(this.dispatch, mark)))
    this.announce()
  }

  recordCall(call: RecordedCall): void {
    this.context.store.records.addCall(this.dispatch, call)
    this.announce()
  }

  /** The new dispatch, and the call that it answers, are stored together or not at all. */
  supersede({ reason, acknowledged = [], ...change }: Change, call?: RecordedCall): Dispatch {
    const { id, scenarioId, date, plan } = this.dispatch
    const leftOutBefore = new Set(plan.unassigned?.map(({ task }) => task))
    const stillLeftOut = change.plan.unassigned
      ?.map(({ task }) => task)
      .filter((task) => leftOutBefore.has(task))
    // Such as a trip that could not leave after all: the change was worked out from the record, and corrects it.
    const corrected = droppedFrom(this.dispatch, dayOf({ ...this.dispatch, ...change }), change.amendments)
    const dispatch = this.context.store.transaction(() => {
      const created = createDispatch(this.context, {
        ...change,
        scenarioId,
        date,
        acknowledged: [...acknowledged, ...(stillLeftOut ?? []), ...corrected.map(({ id }) => id)],
        supersedes: { id, reason },
      })
      if (call) this.context.store.records.addCall(created, { ...call, dispatchId: created.id })
      return created
    })
    if (call) this.announce()
    return dispatch
  }

  private announce(): void {
    const { scenarioId, date } = this.dispatch
    this.context.emit('records-changed', { scenarioId, date })
  }
}
