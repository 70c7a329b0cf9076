import type { Instant } from '../../shared/api/contract.ts'
import type { Dispatch, DispatchOrder } from '../../shared/api/dispatches.ts'
import type { RecordedCall } from '../../shared/api/operations.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf, frozenUntil } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, type Evaluation } from '../../shared/model/evaluate.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Trip } from '../../shared/model/robot-day.ts'
import type { Call } from '../../shared/operations/calls.ts'
import type { Situation } from '../../shared/operations/disruption.ts'
import { overdueTrips, standingMarks, type TripMark } from '../../shared/operations/marks.ts'
import { hasLeft } from '../../shared/operations/trips.ts'
import { refuse } from '../../shared/problem.ts'
import type { Context } from './context.ts'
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
  private readonly context: Context

  constructor(context: Context, dispatchId: string) {
    const dispatch = context.store.dispatches.get(dispatchId)
    if (dispatch.supersededBy !== null) refuse(message('today.superseded'))
    this.instant = context.now()
    const { date, minute } = momentAt(dispatch.scenario, this.instant)
    if (date !== dispatch.date) refuse(message('today.otherDay', { date: dispatch.date }))

    this.context = context
    this.dispatch = dispatch
    this.day = dayOf(dispatch)
    this.evaluation = evaluate(this.day, dispatch.plan)
    this.now = Math.max(minute, frozenUntil(this.day, dispatch.amendments))
    this.marks = context.store.records.marks(dispatch)
  }

  get trips(): Trip[] {
    return this.evaluation.robots.flatMap(({ trips }) => trips)
  }

  /** By robot, the trips that are marked late and not back. */
  get overdue(): Map<string, Trip> {
    const { plan, amendments } = this.dispatch
    return overdueTrips(standingMarks(this.marks, plan), this.evaluation.robots, amendments, this.now)
  }

  get situation(): Situation {
    const { scenario, date, amendments, plan } = this.dispatch
    const standing = standingMarks(this.marks, plan)
    const done = this.trips.filter(
      (trip) => hasLeft(trip, this.now) && standing.get(trip.job.id)?.status === 'done',
    )
    return {
      source: { scenario, date, amendments },
      plan,
      at: this.day.clock.time(this.now),
      done: done.map(({ job }) => job.id),
    }
  }

  /** A call that comes in now, not yet answered. */
  ask(call: Call, operator: string): RecordedCall {
    const asked = { askedAt: this.instant, askedTime: this.day.clock.time(this.now) }
    return { ...call, ...asked, dispatchId: this.dispatch.id, answer: null, operator }
  }

  recordMark(mark: TripMark): void {
    this.context.store.records.addMark(this.dispatch, mark)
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
    const dispatch = this.context.store.transaction(() => {
      const created = createDispatch(this.context, {
        ...change,
        scenarioId,
        date,
        acknowledged: [...acknowledged, ...(stillLeftOut ?? [])],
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
