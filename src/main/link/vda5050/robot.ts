// One robot as VDA 5050 shows it. Messages go at QoS 0, so only its state says that one has arrived.
import { randomUUID } from 'node:crypto'
import type { OrderRecord } from '../../../shared/link/records.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import { instantAction } from '../../exchange/hand-over/robots/vda5050-order.ts'
import type { FleetAccess, Progress, RemoteRobot, Report, StepStatus } from '../fleet.ts'
import type { Order } from '../orders.ts'
import { Presence, Repeats } from '../presence.ts'
import { firstMessage, nextUpdate, stage, type StagedOrder } from './staged-order.ts'
import { errorsAbout, errorText, hasEnded, reportOf, stepStatus, succession, type State } from './state.ts'

/** False where it could not be handed to the broker. */
export type Publish = (topic: 'order' | 'instantActions', body: object) => boolean

/** A state that comes sooner than this after a message may have crossed it. */
const CROSSING_MS = 700
const QUIET_MS = { underWay: 10_000, idle: 32_000 }
const CHARGER_MS = 3000
const MOST_TRIES = { order: 5, stopCharging: 3 }
/** In 3.0 a robot lists instant actions until it is told to clear them. */
const MOST_INSTANT_ACTIONS = 20

interface Sent {
  subject: string
  body: { orderId: string; orderUpdateId: number }
  at: number
  /** How many errors named the order beforehand. */
  complaints: number
}

/** Tells one message from another. An order that the operator asks for again is a new message. */
const subjectOf = ({ id, sentAt, approvedAt }: OrderRecord, update = 0): string =>
  [id, update, sentAt, approvedAt].join()

export class VdaRobot implements RemoteRobot {
  private readonly access: FleetAccess
  private readonly publish: Publish
  private readonly presence = new Presence()
  private readonly repeats = { order: new Repeats(), action: new Repeats(), prompt: new Repeats() }
  private last?: { state: State; report: Report; at: number }
  private isOffline = false
  /** It has reconnected, and may have restarted with its count and its clock set back. */
  private mayHaveRestarted = false
  /** The last state that was passed over as unclear. It is believed if the next one follows from it. */
  private unclear?: State
  private staged?: StagedOrder
  /** The last order or update, until the robot shows it. */
  private sent?: Sent
  /** A `startCharging` that the robot has not finished. An order would cross it. */
  private charger?: { actionId: string; at: number }

  constructor(access: FleetAccess, publish: Publish) {
    this.access = access
    this.publish = publish
  }

  get report(): Report | undefined {
    return this.last && this.isOffline ? { ...this.last.report, hindrance: 'offline' } : this.last?.report
  }

  get isCurrent(): boolean {
    return this.presence.isCurrent
  }

  get isSilent(): boolean {
    return this.presence.isSilent
  }

  /** False for a duplicate, or one that a later state has overtaken. */
  hearState(state: State): boolean {
    const { last, presence, sent } = this
    if (last && !this.isNews(state, last.state)) return false
    this.unclear = undefined
    this.last = { state, report: reportOf(state), at: performance.now() }
    this.isOffline = this.mayHaveRestarted = false
    presence.hear()
    if (this.charger && this.isOver(this.charger.actionId, state)) this.charger = undefined
    if (sent?.body.orderId === state.orderId && sent.body.orderUpdateId <= state.orderUpdateId)
      this.forgetSent()
    this.repeats.prompt.reset()
    return true
  }

  hearConnection(isOnline: boolean, isFresh: boolean): void {
    this.isOffline = !isOnline
    this.presence.setOffline(!isOnline)
    if (!isOnline || !isFresh) return
    this.mayHaveRestarted = true
    this.doubt()
  }

  doubt(): void {
    this.presence.doubt()
    this.repeats.prompt.reset()
  }

  progressOf(record: OrderRecord): Progress {
    const { id, before, steps } = record
    if (!this.last) return { phase: 'pending' }
    const { state, report } = this.last
    if (state.orderId === id)
      return { phase: report.isIdle ? 'ended' : 'running', steps: statusesIn(state, id, steps) }
    if (record.state !== 'sent' || state.orderId !== before) return { phase: 'lost' }
    const sent = this.sent?.subject === subjectOf(record) ? this.sent : undefined
    if (!sent) return { phase: 'absent' }
    const complaint = errorsAbout(state, id).slice(sent.complaints).at(-1)
    // A robot that has just begun to charge, or was stopped for a moment, may take it later.
    const wasAble = report.isIdle && !report.isCharging && !report.hindrance
    if (complaint && wasAble) return this.refusal(errorText(complaint))
    sent.complaints = errorsAbout(state, id).length
    if (this.isAwaited) return { phase: 'pending' }
    const isGivenUp =
      this.repeats.order.count(sent.subject) >= MOST_TRIES.order && this.repeats.order.isDue(sent.subject)
    return isGivenUp ? this.refusal(report.errors[0] ?? '') : { phase: 'absent' }
  }

  prompt(isUnderWay: boolean): void {
    const { presence, last, sent } = this
    const isOwed = sent && this.isAwaited && performance.now() - sent.at > CROSSING_MS
    const isQuiet = presence.quietFor > QUIET_MS[isUnderWay ? 'underWay' : 'idle']
    if ((!presence.isCurrent || isOwed || isQuiet || this.unclear) && this.repeats.prompt.isDue('state')) {
      const isCluttered = (last?.state.instantActionStates?.length ?? 0) > MOST_INSTANT_ACTIONS
      if (isCluttered) this.act('clearInstantActions')
      if (this.act('stateRequest')) this.repeats.prompt.take('state')
    }
  }

  advance(order: Order, record: OrderRecord, now: Instant): void {
    if (!this.last) return
    const { state } = this.last
    const isNew = state.orderId !== order.id
    if (isNew && !this.isOffCharger(order.id)) return
    const subject = subjectOf(record, isNew ? 0 : state.orderUpdateId + 1)
    const repeat = this.sent?.subject === subject ? this.sent : undefined
    if (repeat && (this.isAwaited || !this.repeats.order.isDue(subject))) return
    if (this.staged?.orderId !== order.id || (isNew && !repeat))
      this.staged = stage(order, record.sentAt ?? order.planned.leaves, this.access)
    // A robot refuses an update that it has had with other content, so a repeat is word for word.
    const body =
      repeat?.body ?? (isNew ? firstMessage(this.staged, now) : nextUpdate(this.staged, state, now))
    if (!body || !this.publish('order', body)) return
    this.repeats.order.take(subject)
    this.sent = { subject, body, at: performance.now(), complaints: errorsAbout(state, order.id).length }
  }

  cancel({ id }: OrderRecord): void {
    const isCancelling = this.actions.some(
      (action) => action.actionType === 'cancelOrder' && !hasEnded(action),
    )
    if (!isCancelling && this.repeats.action.take(`cancel ${id}`)) this.act('cancelOrder')
  }

  startCharging(): void {
    const actionId = this.act('startCharging')
    if (actionId) this.charger = { actionId, at: performance.now() }
  }

  private get actions(): State['actionStates'] {
    const { actionStates = [], instantActionStates } = this.last?.state ?? {}
    return [...actionStates, ...(instantActionStates ?? [])]
  }

  private isOver(actionId: string, state: State): boolean {
    const hasRun = this.actions.some((action) => action.actionId === actionId && hasEnded(action))
    return hasRun || errorsAbout(state, actionId).length > 0
  }

  private isNews(state: State, last: State): boolean {
    const { presence, unclear } = this
    const sequence = succession(state, last)
    if (sequence === 'later' || (presence.isSilent && !this.isOffline)) return true
    if (sequence === 'earlier' && !this.mayHaveRestarted) return false
    this.unclear = state
    const isFollowUp = !!unclear && succession(state, unclear) === 'later'
    return isFollowUp || (sequence === 'unclear' && !presence.isCurrent)
  }

  /** No state has come that must show the last message if it arrived. */
  private get isAwaited(): boolean {
    return !!this.sent && (this.last?.at ?? 0) < this.sent.at + CROSSING_MS
  }

  private forgetSent(): void {
    this.sent = undefined
    this.repeats.order.reset()
  }

  private refusal(why: string): Progress {
    this.forgetSent()
    return { phase: 'refused', why }
  }

  /** Many robots take no order while they charge. One that will not stop is given it all the same. */
  private isOffCharger(orderId: string): boolean {
    const { charger, repeats } = this
    if (charger && performance.now() - charger.at < CHARGER_MS) return false
    this.charger = undefined
    if (!this.last?.report.isCharging) return true
    const subject = `stopCharging ${orderId}`
    if (repeats.action.count(subject) >= MOST_TRIES.stopCharging) return true
    if (repeats.action.take(subject)) this.act('stopCharging')
    return false
  }

  private act(actionType: string): string | undefined {
    const actionId = `${actionType}-${randomUUID()}`
    return this.publish('instantActions', instantAction(actionId, actionType, this.access.names.vdaVersion))
      ? actionId
      : undefined
  }
}

/** Steps run in order, so those that a robot has dropped from its list, before one that it shows, are over. */
function statusesIn(
  { actionStates }: State,
  orderId: string,
  steps: OrderRecord['steps'],
): Map<string, StepStatus> {
  const listed = new Map(actionStates.map((action) => [action.actionId, action]))
  const shown = steps.map(({ id }) => listed.get(`${orderId}-${id}`))
  const firstShown = shown.findIndex(Boolean)
  return new Map(
    steps.flatMap(({ id }, at) => {
      const action = shown[at]
      const status = action ? stepStatus(action) : at < firstShown ? 'finished' : undefined
      return status ? [[id, status]] : []
    }),
  )
}
