// The records of the days in hand. Each change is on disk before anything acts on it.
import { isFinished, isOpen, type OrderRecord, type StepRecord } from '../../shared/link/records.ts'
import type { Order, OrderStep } from './orders.ts'

/** Must not return before the record is safely stored. */
export type SaveRecord = (record: OrderRecord, before?: OrderRecord) => void

export const isSameWork = (record: StepRecord, { job, kind, stop, place }: OrderStep): boolean =>
  record.task === job.id && record.kind === kind && record.stop === stop && record.place === place

export class Ledger {
  private readonly save: SaveRecord
  private readonly records = new Map<string, OrderRecord>()
  /** By robot, the order that it was given last. */
  private readonly latest = new Map<string, OrderRecord>()
  /** The orders that ran and are over. Work that they finished is not to be repeated. */
  private readonly ended = new Map<string, OrderRecord>()

  constructor(save: SaveRecord, records: Iterable<OrderRecord> = []) {
    this.save = save
    this.replaceAll(records)
  }

  replaceAll(records: Iterable<OrderRecord>): void {
    for (const index of [this.records, this.latest, this.ended]) index.clear()
    for (const record of records) this.index(record)
  }

  get all(): OrderRecord[] {
    return [...this.records.values()]
  }

  get(id: string): OrderRecord | undefined {
    return this.records.get(id)
  }

  lastOf(robot: string): OrderRecord | undefined {
    return this.latest.get(robot)
  }

  put(record: OrderRecord): OrderRecord {
    this.save(record, this.records.get(record.id))
    this.index(record)
    return record
  }

  /** For a trip that changed under way: the orders under which it left. */
  forerunners({ id, robot, planned }: Order): OrderRecord[] {
    return [...this.ended.values()].filter(
      (record) => record.id !== id && record.robot === robot.id && record.planned.leaves === planned.leaves,
    )
  }

  /** What is left of a trip: without what was done before it changed, and without any task that was done whole. */
  stepsLeft(order: Order): OrderStep[] {
    const own = this.records.get(order.id)
    const done = [...this.forerunners(order), ...(own ? [own] : [])].flatMap(({ steps }) =>
      steps.filter(isFinished),
    )
    const withdrawn = [...this.ended.values()].filter(
      ({ state, date }) => state === 'withdrawn' && date === order.day.date,
    )
    const isDoneIn = ({ steps }: OrderRecord, task: string) =>
      order.steps.every(
        (step) => step.job.id !== task || steps.some((old) => isFinished(old) && isSameWork(old, step)),
      )
    // Each piece of work that was done accounts for one step, so a failed attempt does not stand for its second try.
    const undone = order.allSteps.filter((step) => {
      const at = done.findIndex((old) => isSameWork(old, step))
      if (at >= 0) done.splice(at, 1)
      return at < 0
    })
    return undone.filter(
      (step) => order.steps.includes(step) && !withdrawn.some((record) => isDoneIn(record, step.job.id)),
    )
  }

  private index(record: OrderRecord): void {
    const { id, robot, sentAt, startedAt } = record
    this.records.set(id, record)
    if (startedAt !== undefined && !isOpen(record)) this.ended.set(id, record)
    else this.ended.delete(id)
    const last = this.latest.get(robot)
    const given = sentAt ?? startedAt
    const isLater = given !== undefined && given >= (last?.sentAt ?? last?.startedAt ?? -Infinity)
    if (last?.id === id || isOpen(record) || (isLater && !(last && isOpen(last))))
      this.latest.set(robot, record)
  }
}
