// What a robot's report does to the record of its order.
import { isFinished, type OrderRecord, type StepRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import type { Instant } from '../../shared/model/clock.ts'
import type { Progress, Report, StepStatus } from './fleet.ts'

export interface Sighting {
  progress: Progress
  report: Report
  now: Instant
  isAt: (place: string) => boolean
  /** The plan no longer has the trip, so an end before its time is no failure. */
  isWithdrawn: boolean
}

function followSteps(
  steps: StepRecord[],
  statuses: Map<string, StepStatus>,
  { now, isAt }: Sighting,
): StepRecord[] {
  let isNext = true
  return steps.map((step) => {
    if (step.endedAt !== undefined) return step
    const status = statuses.get(step.id)
    const hasArrived = isNext && isAt(step.place)
    isNext = status === 'finished' || status === 'failed'
    // A cancellation fails the steps that were still waiting too.
    const hasBegun = status === 'running' || status === 'finished'
    return {
      ...step,
      ...((hasArrived || hasBegun) && { arrivedAt: step.arrivedAt ?? now }),
      ...(hasBegun && { startedAt: step.startedAt ?? now }),
      ...(isNext && { endedAt: now }),
      ...(status === 'failed' && { failed: true }),
    }
  })
}

function ending(record: OrderRecord, sighting: Sighting): Pick<OrderRecord, 'state' | 'reason'> {
  const { report, isAt, isWithdrawn } = sighting
  if (isWithdrawn) return { state: 'withdrawn' }
  if (record.steps.length > 0 ? record.steps.every(isFinished) : isAt(record.dock)) return { state: 'done' }
  const [why] = report.errors
  return { state: 'failed', reason: why ? message('link.robotSays', { why }) : message('link.endedEarly') }
}

export function follow(record: OrderRecord, sighting: Sighting): OrderRecord {
  const { progress, report, now, isWithdrawn } = sighting
  switch (progress.phase) {
    case 'pending':
      return record
    case 'absent':
      return isWithdrawn ? { ...record, state: 'waiting' } : record
    case 'refused': {
      const { why } = progress
      const reason = why ? message('link.refused', { why }) : message('link.notTaken')
      return { ...record, state: 'failed', endedAt: now, reason }
    }
    case 'lost': {
      const isDone = record.startedAt !== undefined && record.steps.every(isFinished)
      const end = isDone
        ? { state: 'done' as const }
        : { state: 'unknown' as const, reason: message('link.forgotten') }
      return { ...record, ...end, endedAt: now, hasGap: true }
    }
  }
  const { charge } = report
  const running: OrderRecord = {
    ...record,
    state: 'running',
    startedAt: record.startedAt ?? now,
    steps: followSteps(record.steps, progress.steps, sighting),
    ...(progress.reference && { reference: progress.reference }),
    ...(record.startedAt === undefined && charge !== undefined && { charge: { left: charge } }),
  }
  if (progress.phase === 'running') return running
  return {
    ...running,
    ...ending(running, sighting),
    endedAt: now,
    ...(running.charge && charge !== undefined && { charge: { ...running.charge, back: charge } }),
  }
}
