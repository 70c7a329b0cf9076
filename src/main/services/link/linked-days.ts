// The dispatches that the link is carrying out: today's, and what is left of yesterday's.
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { MINUTE } from '../../../shared/hand-over/timetable.ts'
import { isFinished, isOpen, tasksOf, undoneTasks, type OrderRecord } from '../../../shared/link/records.ts'
import { addDays } from '../../../shared/model/clock.ts'
import { standingMarks, type MarkStatus, type StandingMark } from '../../../shared/operations/marks.ts'
import { placementsOf } from '../../../shared/planning/differences.ts'
import { prepareHandOver } from '../../exchange/hand-over/hand-over.ts'
import { Ledger } from '../../link/ledger.ts'
import { dutiesOf, tasksIn, type Duty, type Order } from '../../link/orders.ts'
import type { Supervisor } from '../../link/pilot.ts'
import type { Context } from '../context.ts'
import { handOverSourceOf } from '../exchange.ts'

/** Yesterday's trips that were to end longer before the day began than this are left to history. */
const CARRY_OVER_MS = 60 * MINUTE

interface LinkedDay {
  dispatch: Dispatch
  duties: Map<string, Duty>
  placements: ReturnType<typeof placementsOf>
  marks?: Map<string, StandingMark>
}

export class LinkedDays {
  readonly ledger = new Ledger((record, before) => this.save(record, before))
  /** Today's planning day, as of the last `load`. */
  date = ''
  private readonly context: Context
  private readonly scenarioId: string
  private readonly onSaved: (date: string) => void
  private days = new Map<string, LinkedDay>()

  constructor(context: Context, scenarioId: string, onSaved: (date: string) => void) {
    this.context = context
    this.scenarioId = scenarioId
    this.onSaved = onSaved
  }

  get today(): Dispatch | undefined {
    return this.days.get(this.date)?.dispatch
  }

  /** Returns each robot's duty. */
  load(date: string): Map<string, Duty> {
    const { context, scenarioId } = this
    const yesterday = addDays(date, -1)
    const days = [yesterday, date].flatMap((date): [string, LinkedDay][] => {
      const dispatch = context.store.dispatches.current({ scenarioId, date })
      const known = this.days.get(date)
      if (!dispatch) return []
      if (known?.dispatch.id === dispatch.id) return [[date, known]]
      const duties = dutiesOf(prepareHandOver(handOverSourceOf(context, dispatch.id)))
      return [[date, { dispatch, duties, placements: placementsOf(dispatch.plan) }]]
    })
    this.ledger.replaceAll(context.store.link.orders(scenarioId, yesterday, date))
    ;[this.days, this.date] = [new Map(days), date]

    const carriesOver = ({ id, planned }: Order) => {
      const record = this.ledger.get(id)
      return (record && isOpen(record)) || planned.returns > context.now() - CARRY_OVER_MS
    }
    const duties = new Map(this.days.get(date)?.duties)
    for (const [robot, old] of this.days.get(yesterday)?.duties ?? []) {
      const duty = duties.get(robot) ?? { ...old, orders: [] }
      duties.set(robot, { ...duty, orders: [...old.orders.filter(carriesOver), ...duty.orders] })
    }
    return duties
  }

  ordersOn(date: string): Order[] {
    return [...(this.days.get(date)?.duties.values() ?? [])].flatMap(({ orders }) => orders)
  }

  forgetMarks(): void {
    for (const day of this.days.values()) day.marks = undefined
  }

  readonly markOf: Supervisor['markOf'] = ({ day: { date } }, task) => {
    const day = this.days.get(date)
    if (!day) return undefined
    day.marks ??= standingMarks(this.context.store.records.marks(day.dispatch), day.dispatch.plan)
    const status = day.marks.get(task)?.status
    return status === 'done' ? 'done' : status === 'failed' || status === 'cancelled' ? 'off' : undefined
  }

  /** Without an operator, the marks are signed with the robot's name. */
  mark(record: OrderRecord, tasks: string[], status: MarkStatus, operator?: string): void {
    const { store, now, emit } = this.context
    const day = this.days.get(record.date)
    if (!day || tasks.length === 0) return
    const { dispatch, placements, duties } = day
    for (const task of tasks) {
      const placement = placements.get(task)
      if (placement?.robot !== record.robot) continue
      store.records.addMark(dispatch, {
        dispatchId: dispatch.id,
        task,
        ...placement,
        status,
        lateMinutes: null,
        note: '',
        operator: operator ?? duties.get(record.robot)?.robot.label ?? record.robot,
        markedAt: now(),
      })
    }
    day.marks = undefined
    // By then the transaction has ended.
    queueMicrotask(() => emit('records-changed', { scenarioId: this.scenarioId, date: record.date }))
  }

  private save(record: OrderRecord, before?: OrderRecord): void {
    const { store } = this.context
    const doneIn = (one?: OrderRecord) =>
      one ? tasksOf(one.steps.filter(isFinished)).filter((task) => !undoneTasks(one).includes(task)) : []
    const doneBefore = doneIn(before)
    // A task that has been planned again in the meantime must not be marked for this attempt.
    const order = this.days
      .get(record.date)
      ?.duties.get(record.robot)
      ?.orders.find(({ id }) => id === record.id)
    const isStillAsked = (task: string) => !!order && tasksIn(order).includes(task)
    store.transaction(() => {
      store.link.putOrder(this.scenarioId, record)
      this.mark(
        record,
        doneIn(record).filter((task) => !doneBefore.includes(task)),
        'done',
      )
      if (record.state === 'failed' && before?.state !== 'failed')
        this.mark(record, undoneTasks(record).filter(isStillAsked), 'failed')
    })
    this.onSaved(record.date)
  }
}
