// Takes one robot through its duty. Each turn looks at how things stand and does the next thing, so a restart,
// a lost message and a new plan need no handling of their own.
import { isDeepStrictEqual } from 'node:util'
import { isFinished, isInHand, isOpen, type OrderRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import type { Instant } from '../../shared/model/clock.ts'
import type { RemoteRobot, Report } from './fleet.ts'
import { follow } from './follow.ts'
import { isSameWork, type Ledger } from './ledger.ts'
import {
  asRecorded,
  chargeFloor,
  homewardId,
  homewardOrder,
  isDown,
  isHomeward,
  recordOf,
  type Duty,
  type Order,
} from './orders.ts'
import { isAt, startOf } from './whereabouts.ts'

export interface DueTrip {
  order: Order
  /** Where that is later than the plan says: the operator asked for it, or it is the rest of a trip that changed. */
  dueAt?: Instant
  now: Instant
  /** Since when the link could have sent to this robot without a break. */
  ableSince: Instant
}

/** What a pilot is told by whoever runs the link. */
export interface Supervisor {
  ledger: Ledger
  now: () => Instant
  isSending: () => boolean
  /** Whether a trip that is due must wait for a person. */
  isOverdue: (trip: DueTrip) => boolean
  /** Whether a person has marked the trip's task as done, failed or cancelled. */
  markOf: (order: Order, task: string) => 'done' | 'off' | undefined
}

const NEARLY_FULL = 95

export class Pilot {
  readonly remote: RemoteRobot
  duty?: Duty
  heardAt?: Instant
  private readonly supervisor: Supervisor
  private readonly robot: string
  private ableSince?: Instant
  private hasMissedReports = true
  private wasToldToCharge = false

  constructor(robot: string, remote: RemoteRobot, supervisor: Supervisor) {
    this.robot = robot
    this.remote = remote
    this.supervisor = supervisor
  }

  /** The order that is with the robot, or on its way there. */
  get current(): OrderRecord | undefined {
    const last = this.supervisor.ledger.lastOf(this.robot)
    return last && isOpen(last) ? last : undefined
  }

  /** The trips that are still to be sent. */
  get unsent(): Order[] {
    const { ledger, markOf } = this.supervisor
    return (this.duty?.orders ?? []).filter(
      (order) =>
        (ledger.get(order.id)?.state ?? 'waiting') === 'waiting' &&
        order.steps.some(({ job }) => !markOf(order, job.id)),
    )
  }

  isOverdue(order: Order): boolean {
    const { ledger, isOverdue, now } = this.supervisor
    if (order.planned.leaves > now() || this.replaces(order)) return false
    const changes = ledger
      .forerunners(order)
      .map(({ endedAt = 0 }) => Math.max(endedAt, this.duty?.replannedAt ?? 0))
    const dueAt = ledger.get(order.id)?.approvedAt ?? (changes.length > 0 ? Math.max(...changes) : undefined)
    return isOverdue({ order, dueAt, now: now(), ableSince: this.ableSince ?? now() })
  }

  turn(): void {
    const { remote, supervisor } = this
    const report = remote.isCurrent ? remote.report : undefined
    const isSending = supervisor.isSending()
    this.ableSince = report && isSending ? (this.ableSince ?? supervisor.now()) : undefined
    if (report) this.reconcile(report)
    this.hasMissedReports = !report
    if (!isSending) return
    remote.prompt(this.current !== undefined)
    if (!report) return
    if (!this.current && report.isIdle && !report.hindrance) this.giveWork(report)
    if (this.current) this.carryOut(this.current, report)
  }

  private readonly isAt = (place: string): boolean => {
    const { duty, remote } = this
    return !!duty && !!remote.report && isAt(duty.day, place, remote.report)
  }

  private orderOf(record: OrderRecord): Order | undefined {
    const { id, dock, planned } = record
    const { duty, supervisor } = this
    if (!duty) return undefined
    const order = duty.orders.find((order) => order.id === id)
    if (!order && isHomeward(record))
      return this.mayGoHome(duty) ? homewardOrder(duty, id, dock, planned.leaves) : undefined
    return order?.steps.some(({ job }) => supervisor.markOf(order, job.id) !== 'off') ? order : undefined
  }

  /** A robot that is out of service stays where it is, unless its battery is the reason. */
  private mayGoHome(duty: Duty): boolean {
    const { charge = 100 } = this.remote.report ?? {}
    return !isDown(duty, this.supervisor.now()) || charge < chargeFloor(duty)
  }

  private replaces({ id, planned }: Order): boolean {
    const { current } = this
    return current?.state === 'running' && current.id !== id && current.planned.leaves === planned.leaves
  }

  private reconcile(report: Report): void {
    const { current } = this
    if (current) this.follow(current, report)
    if (!this.current) this.recognise(report)
  }

  private follow(record: OrderRecord, report: Report): void {
    const { duty, supervisor, remote, isAt } = this
    const next = follow(record, {
      progress: remote.progressOf(record, isAt),
      report,
      now: supervisor.now(),
      isAt,
      isWithdrawn: !!duty && !this.orderOf(record),
    })
    const kept = this.hasMissedReports && next.startedAt !== undefined ? { ...next, hasGap: true } : next
    if (!isDeepStrictEqual(kept, supervisor.ledger.get(record.id))) supervisor.ledger.put(kept)
  }

  /** A trip of which there is no news here may have been sent by someone else, or before a backup was restored. */
  private recognise(report: Report): void {
    const { ledger, isSending } = this.supervisor
    const known = ledger.get(report.order)
    if (known && known.state !== 'waiting' && (report.isIdle || known.state === 'done')) return
    const orders = this.duty?.orders ?? []
    const order = orders.find(({ id }) => id === report.order)
    const record = known ?? (order && recordOf(order))
    if (!record) return
    const { endedAt, reason, ...rest } = record
    const reopened: OrderRecord = { ...rest, state: 'running' }
    const { phase } = this.remote.progressOf(reopened, this.isAt)
    if (phase !== 'running' && (phase !== 'ended' || record.state !== 'waiting')) return
    if (!known && order && isSending())
      for (const passed of this.unsent.filter(({ planned }) => planned.leaves < order.planned.leaves))
        if (!ledger.get(passed.id))
          ledger.put({ ...recordOf(passed), state: 'unknown', reason: message('link.passed') })
    this.follow(reopened, report)
  }

  private giveWork(report: Report): void {
    const { duty, supervisor } = this
    const now = supervisor.now()
    if (!duty) return
    const due = this.unsent.find((order) => order.planned.leaves <= now && !this.isOverdue(order))
    if (due && !isDown(duty, now)) return this.begin(due, report)
    const { dock } = duty
    if (dock === undefined) return
    if (this.isAt(dock)) return this.keepCharged(duty, report)
    // Only a robot that one of our trips left standing is sent home: any other was put there by someone.
    const last = supervisor.ledger.lastOf(this.robot)
    const wasLeftStanding = last?.id === report.order && (last.steps.length > 0 || last.state === 'withdrawn')
    if (wasLeftStanding && this.mayGoHome(duty) && startOf(duty.day, dock, report))
      this.begin(homewardOrder(duty, homewardId(duty, last), dock, now), report)
  }

  /** Every trip ends by starting to charge. The day's first stay at the dock needs telling. */
  private keepCharged({ robot }: Duty, { isCharging, charge = 100 }: Report): void {
    if (this.wasToldToCharge || !robot.battery || isCharging || charge >= NEARLY_FULL) return
    this.wasToldToCharge = true
    this.remote.startCharging()
  }

  private begin(order: Order, report: Report): void {
    const { ledger, markOf, now } = this.supervisor
    const steps = ledger.stepsLeft(order).filter(({ job }) => !markOf(order, job.id))
    const { approvedAt, hasGap, steps: tried = [] } = ledger.get(order.id) ?? {}
    const fresh = recordOf({ ...order, steps })
    const kept = tried.filter(isFinished).map((step) => ({ ...step, isFromBefore: true }))
    const record = { ...fresh, steps: [...kept, ...fresh.steps], approvedAt, hasGap }
    const from = startOf(order.day, order.dock, report)
    const isOver = steps.length === 0 && (!from || this.isAt(order.dock))
    if (isOver) ledger.put({ ...record, state: 'done', endedAt: now() })
    else ledger.put({ ...record, state: 'sent', sentAt: now(), from, before: report.order })
  }

  private carryOut(record: OrderRecord, report: Report): void {
    const { remote, supervisor } = this
    const order = this.orderOf(record)
    if (!this.duty) return
    if (!order) return this.withdraw(record)
    const neverArrived =
      record.state === 'sent' &&
      record.steps.length > 0 &&
      remote.progressOf(record, this.isAt).phase === 'absent'
    if (neverArrived && this.isOverdue(order))
      return void supervisor.ledger.put({ ...record, state: 'waiting' })
    if (record.state === 'running' || (report.isIdle && !report.hindrance))
      remote.advance(asRecorded(order, record), record, supervisor.now())
  }

  /** Work in hand is finished first if the new plan still asks it of this robot. */
  private withdraw(record: OrderRecord): void {
    const inHand = record.steps.find(isInHand)
    const stands = inHand && this.unsent.some(({ steps }) => steps.some((step) => isSameWork(inHand, step)))
    if (record.state === 'running' && !stands) this.remote.cancel(record)
  }
}
