// One robot as rmf-web shows it. The server makes each task's id and takes the same request twice, so a request
// whose answer did not come is looked for by its label before it is made again.
import type { OrderRecord } from '../../../shared/link/records.ts'
import type { Instant } from '../../../shared/model/clock.ts'
import { Refusal } from '../../../shared/problem.ts'
import type { FleetAccess, Progress, RemoteRobot, Report } from '../fleet.ts'
import type { Order } from '../orders.ts'
import { Presence, Repeats } from '../presence.ts'
import type { ApiServer } from './server.ts'
import {
  isOver,
  issueTexts,
  reportOf,
  taskReplySchema,
  tripOf,
  type RobotState,
  type TaskState,
} from './states.ts'
import { statusesIn, taskRequest } from './task.ts'

/** How long a request that got no answer may take to show as a task. The server waits 5 s for Open-RMF. */
const SETTLE_MS = 7000

/** The order that the core last asked about. */
export interface Followed {
  id: string
  sentAt?: Instant
  reference?: string
  task?: TaskState
  /** When it may last have been requested with no answer; undefined if it cannot have been. */
  doubtSince?: number
  /** When a search last found no task for it. */
  missedAt?: number
  isPosting?: boolean
  refusal?: string
}

export class RmfRobot implements RemoteRobot {
  report?: Report
  followed?: Followed
  /** The last task that it was seen to run, whoever asked for it. */
  seen?: TaskState
  private readonly access: FleetAccess
  private readonly server: ApiServer
  private readonly presence = new Presence()
  private readonly cancels = new Repeats()
  private readonly openedAt = performance.now()
  private reportedAt = -Infinity
  /** Until it has been seen with no order open, one may have been on its way when WardHive last stopped. */
  private mayHaveOrderAstray = true

  constructor(access: FleetAccess, server: ApiServer) {
    this.access = access
    this.server = server
  }

  get isCurrent(): boolean {
    return this.presence.isCurrent
  }

  get isSilent(): boolean {
    return this.presence.isSilent
  }

  /** The server repeats a fleet's last state after the fleet has gone, so only a new time is news. */
  hear(state: RobotState): boolean {
    const time = state.unix_millis_time
    if (time === this.reportedAt) return false
    this.reportedAt = time ?? -Infinity
    this.report = reportOf(state, this.report, (this.seen && tripOf(this.seen)) ?? '')
    this.presence.hear()
    this.presence.setOffline(this.report.hindrance === 'offline')
    return true
  }

  doubt(): void {
    this.presence.doubt()
  }

  progressOf(record: OrderRecord, isAt: (place: string) => boolean): Progress {
    const followed = this.follow(record)
    const { task, doubtSince, missedAt, isPosting, refusal } = followed
    if (task)
      return {
        phase: isOver(task) ? 'ended' : 'running',
        steps: statusesIn(task, record, isAt),
        reference: task.booking.id,
      }
    if (refusal !== undefined) {
      this.followed = undefined
      return { phase: 'refused', why: refusal }
    }
    if (isPosting || missedAt === undefined || missedAt < (doubtSince ?? -Infinity) + SETTLE_MS)
      return { phase: 'pending' }
    return { phase: record.state === 'sent' ? 'absent' : 'lost' }
  }

  /** The server is asked in any case. */
  prompt(isUnderWay: boolean): void {
    if (!isUnderWay) this.mayHaveOrderAstray = false
  }

  advance(order: Order, record: OrderRecord, now: Instant): void {
    if (this.progressOf(record, () => false).phase === 'absent')
      void this.post(this.follow(record), taskRequest(order, now, this.access))
  }

  cancel({ id, reference }: OrderRecord): void {
    if (!reference || !this.cancels.take(id)) return
    const request = { type: 'cancel_task_request', task_id: reference, labels: ['requester=WardHive'] }
    // The task's state says whether it worked.
    this.server.request('/tasks/cancel_task', request).catch(() => undefined)
  }

  /** Open-RMF sees to that itself. */
  startCharging(): void {}

  private follow({ id, reference, state, sentAt }: OrderRecord): Followed {
    const isAgain = state === 'sent' && this.followed?.sentAt !== sentAt
    if (this.followed?.id === id && !isAgain) return this.followed
    const task = this.seen && tripOf(this.seen) === id && state !== 'sent' ? this.seen : undefined
    const doubtSince = this.mayHaveOrderAstray ? this.openedAt : undefined
    return (this.followed = { id, reference, sentAt, task, doubtSince })
  }

  private async post(followed: Followed, request: object): Promise<void> {
    followed.isPosting = true
    try {
      const { status, json } = await this.server.request('/tasks/robot_task', request)
      const reply = taskReplySchema.safeParse(json).data
      if (reply?.success && reply.state) followed.task = reply.state
      else if (status >= 400 && status < 500)
        followed.refusal = issueTexts(reply?.errors)[0] ?? `HTTP ${status}`
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
    } finally {
      ;[followed.isPosting, followed.doubtSince] = [false, performance.now()]
    }
  }
}
