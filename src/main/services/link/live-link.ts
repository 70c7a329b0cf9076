// The link while it is switched on, for one scenario and one address.
import type { LinkAlert, LinkState } from '../../../shared/api/link.ts'
import { byId, required } from '../../../shared/collections.ts'
import { MINUTE } from '../../../shared/hand-over/timetable.ts'
import { undoneTasks } from '../../../shared/link/records.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { momentAt } from '../../../shared/model/instants.ts'
import type { Scenario } from '../../../shared/model/scenario.ts'
import { refuse, type Problem } from '../../../shared/problem.ts'
import { alertsOf } from '../../link/alerts.ts'
import type { FleetAccess, Protocol } from '../../link/fleet.ts'
import { Link } from '../../link/link.ts'
import { isDown, recordOf, type Order } from '../../link/orders.ts'
import type { Supervisor, DueTrip } from '../../link/pilot.ts'
import { sense } from '../../link/sensing.ts'
import type { Context } from '../context.ts'
import { LinkedDays } from './linked-days.ts'

const TURN_MS = 200
/** A trip may leave this late without anyone being asked. */
const GRACE_MS = 5 * MINUTE
/** How long a fault is shown before the plan is read again. */
const FAULT_MS = 10_000

export const connectionAlert = ({ code, params }: Message): LinkAlert => ({
  id: 'connection',
  kind: 'connection',
  what: { code, params },
})

/** A trip that waited for its robot leaves while it can keep its window. One that waited for the link does not. */
function isOverdue({ order, dueAt, now, ableSince }: DueTrip): boolean {
  const dueBy = (dueAt ?? order.planned.leaves) + GRACE_MS
  return ableSince > dueBy || (dueAt === undefined && now > Math.max(dueBy, order.closes))
}

export interface LiveOptions {
  scenarioId: string
  access: FleetAccess
  /** For the planning day's start and time zone. */
  calendar: Pick<Scenario, 'dayStart' | 'timeZone'>
  isSending: () => boolean
  pause: () => void
}

export class LiveLink {
  readonly days: LinkedDays
  /** The dates whose orders have changed. Whoever announces them clears it. */
  readonly changedDates = new Set<string>()
  private readonly context: Context
  private readonly options: LiveOptions
  private readonly supervisor: Supervisor
  private readonly link: Link
  private readonly dismissed = new Set<string>()
  private rival?: string
  /** Until the plan has been read, nothing is sent. */
  private isLoaded = false
  private fault?: { problem: Problem; at: number }

  constructor(context: Context, protocol: Protocol, options: LiveOptions) {
    const { scenarioId, access } = options
    this.context = context
    this.options = options
    this.days = new LinkedDays(context, scenarioId, (date) => this.changedDates.add(date))
    const { ledger, markOf } = this.days
    const isSending = () => this.isLoaded && options.isSending()
    this.supervisor = { ledger, markOf, now: context.now, isOverdue, isSending }
    this.link = new Link(protocol, {
      ...this.supervisor,
      access,
      turnEveryMs: TURN_MS,
      log: (text) => context.log('warn', `Link: ${text}`),
      onRival: (robot) => this.noticeRival(robot),
      onFault: (thrown) => this.noticeFault(thrown),
    })
    this.reload()
  }

  close(): Promise<void> {
    return this.link.close()
  }

  /** After a new dispatch, and when the day changes. */
  reload(): void {
    this.isLoaded = false
    try {
      this.link.assign(this.days.load(this.dateNow))
      this.isLoaded = true
      this.changedDates.add(this.days.date)
    } catch (thrown) {
      this.noticeFault(thrown)
    }
  }

  followCalendar(): void {
    if (this.fault || (this.isLoaded && this.dateNow === this.days.date)) return
    this.dismissed.clear()
    this.reload()
  }

  /** The trips that wait for the operator, dismissed or not. */
  private undecided(...kinds: LinkAlert['kind'][]): Set<string> {
    const alerts = [...this.link.pilots.values()].flatMap((pilot) => alertsOf(pilot, this.supervisor))
    return new Set(alerts.flatMap(({ kind, undecided = [] }) => (kinds.includes(kind) ? undecided : [])))
  }

  get overdue(): Set<string> {
    return this.undecided('overdue')
  }

  dismiss(alert: string): void {
    if (alert === 'rival') this.rival = undefined
    else this.dismissed.add(alert)
  }

  decide(trips: string[], decision: 'send' | 'skip' | 'done', operator: string): void {
    const { days, context } = this
    const undecided = this.undecided('overdue', 'unknown', 'failed')
    const known = byId([...this.link.pilots.values()].flatMap(({ duty }) => duty?.orders ?? []))
    const orders = trips.map((id) => (undecided.has(id) && known.get(id)) || refuse(message('link.decided')))
    for (const order of decision === 'send' ? this.sendable(orders) : orders) {
      const { reason, endedAt, ...record } = days.ledger.get(order.id) ?? recordOf(order)
      const tasks = undoneTasks(record).filter((task) => days.markOf(order, task) !== 'done')
      context.store.transaction(() => {
        if (decision !== 'send')
          days.mark(record, tasks, decision === 'done' ? 'done' : 'cancelled', operator)
        else if (record.state === 'failed') days.mark(record, tasks, 'planned', operator)
        if (decision === 'send') days.ledger.put({ ...record, state: 'waiting', approvedAt: context.now() })
        else days.ledger.put({ ...record, state: decision === 'done' ? 'done' : 'skipped', hasGap: true })
      })
    }
  }

  /** A trip that was approved for a robot out of service would vanish, and leave unasked once it was mended. */
  private sendable(orders: Order[]): Order[] {
    const dutyOf = ({ robot }: Order) => required(this.link.pilots.get(robot.id)?.duty)
    const sendable = orders.filter((order) => !isDown(dutyOf(order), this.context.now()))
    if (orders.length > 0 && sendable.length === 0)
      refuse(message('link.outOfService', { robot: dutyOf(orders[0]).robot.label }))
    return sendable
  }

  state(): Pick<LinkState, 'connection' | 'robots' | 'alerts'> {
    const { fleet, pilots } = this.link
    const now = this.context.now()
    if (this.fault && performance.now() - this.fault.at > FAULT_MS) this.fault = undefined
    const problem = this.fault?.problem ?? (fleet.isConnected ? undefined : fleet.problem)
    const { rival: robot } = this
    const name = robot && (pilots.get(robot)?.duty?.robot.label ?? robot)
    return {
      connection: fleet.isConnected ? 'connected' : fleet.problem ? 'failed' : 'connecting',
      robots: [...pilots].flatMap(([id, pilot]) => sense(id, pilot, now)),
      alerts: [
        ...(problem ? [connectionAlert(problem)] : []),
        ...(name
          ? [{ id: 'rival', kind: 'rival' as const, what: message('link.rival', { robot: name }) }]
          : []),
        ...(fleet.isConnected ? this.robotAlerts() : []),
      ],
    }
  }

  private get dateNow(): string {
    return momentAt(this.options.calendar, this.context.now()).date
  }

  private robotAlerts(): LinkAlert[] {
    const dispatchId = this.days.today?.id
    return [...this.link.pilots].flatMap(([robot, pilot]) => {
      const alerts = alertsOf(pilot, this.supervisor).map(({ cause, disruption, ...alert }) => ({
        ...alert,
        id: [alert.kind, robot, cause].filter(Boolean).join(' '),
        robot,
        replan: dispatchId && disruption ? { dispatchId, disruption } : undefined,
      }))
      // A condition that has cleared is raised anew when it comes back.
      for (const id of ['fault', 'silent', 'low'].map((kind) => `${kind} ${robot}`))
        if (!alerts.some((alert) => alert.id === id)) this.dismissed.delete(id)
      return alerts.find(({ id }) => !this.dismissed.has(id)) ?? []
    })
  }

  /** Two senders would undo each other's work, so this one stands back until a person has looked. */
  private noticeRival(robot: string): void {
    if (!this.options.isSending()) return
    this.rival = robot
    this.context.log('warn', 'Link: another sender gave one of our robots an order; sending is paused')
    try {
      this.options.pause()
    } catch (thrown) {
      this.noticeFault(thrown)
    }
  }

  /** The same fault comes back on every turn, so it is logged now and then. */
  noticeFault(thrown: unknown): void {
    this.fault ??= { problem: this.context.failureOf(thrown).problems[0], at: performance.now() }
  }
}
