// A plan's parts and figures in ward words.
import { whyNoBounds } from '../../../shared/analysis/provable.ts'
import type { Day, DayModule } from '../../../shared/model/day.ts'
import type { Plan } from '../../../shared/model/front.ts'
import type { Job, VisitKind } from '../../../shared/model/jobs.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import type { Violation } from '../../../shared/model/violations.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import { excessPercent, type Trade } from '../../../shared/planning/trade.ts'
import { formatDuration, formatList, formatMessage, formatNumber } from '../common/format.ts'
import { moduleStyle } from '../common/modules.ts'
import { t } from '../../i18n.ts'
import type { TaskStatus } from '../timeline/rows.ts'
import { measureOf } from './preparedness.ts'

export const moduleLabel = (day: Day, { id }: Pick<DayModule, 'id'>): string =>
  moduleStyle(id, day.scenario.modules).label

export const robotLabel = (day: Day, id: string): string => day.robotById.get(id)?.label ?? id

/** Each with where it is going, since loads often share a name. */
export const describeLoads = (day: Day, loads: readonly Job[]): string =>
  t('planView.onBoard', {
    loads: formatList(loads.map(({ label, task }) => `${label} → ${placeLabel(day, task.stops?.at(-1))}`)),
  })

/** The tasks that a broken rule is about. */
export function tasksIn(violation: Violation): string[] {
  if (violation.rule === 'overlap') return [violation.task, violation.other]
  return 'task' in violation ? [violation.task] : []
}

export const VISIT_GLYPHS: Partial<Record<VisitKind, string>> = { pickUp: '↑', dropOff: '↓' }

/** One task of a trip, and the trip around it. */
export function describeTrip(day: Day, trip: Trip, job: Job, mark?: TaskStatus): string {
  const time = (minute: number) => day.clock.time(minute)
  const visits = trip.visits.filter((visit) => visit.job === job)
  return [
    t('planView.task', { task: job.label, module: moduleLabel(day, day.modules[job.module]) }),
    ...visits.map(({ step, start }) => t(`planView.visitAt.${step.kind}`, { time: time(start) })),
    t('planView.window', { earliest: time(job.earliest), latest: time(job.latest) }),
    t('planView.trip', { n: trip.jobs.length, left: time(trip.leaves), back: time(trip.returns) }),
    ...(mark ? [t(`planView.marks.${mark}`)] : []),
  ].join(' · ')
}

/** Rounded down, so that a battery just under its lowest allowed charge never reads as on it. */
export const formatCharge = (percent: number): string => `${formatNumber(Math.floor(percent))}%`

export function describeRobot({ day, robot, station, modules, workload, charge }: Timeline): string {
  const lowest = charge?.lowest()
  return [
    t('planView.robotDay', {
      robot: robot.label,
      station: station.label,
      modules: formatList(modules.map((module) => moduleLabel(day, module))) || t('planView.noModules'),
      work: formatDuration(workload),
    }),
    robot.energy < Infinity && t('planView.dailyLimit', { time: formatDuration(robot.energy) }),
    lowest &&
      t('planView.lowestCharge', { percent: formatCharge(lowest.percent), time: day.clock.time(lowest.at) }),
  ]
    .filter(Boolean)
    .join(' · ')
}

export const describeMoveKeys = ({ chaining }: Day): string =>
  [t('planView.moveKeys'), ...(chaining ? [t('planView.chainKeys')] : [])].join(' ')

/** "12 h of work · 2 or 3 robots free" or "12 h of work · 2 of 60 calls wait" of each plan. */
export const describeFigures = (plans: readonly Objectives[], day?: Day): string[] =>
  measureOf(plans[0]).figures(plans, day)

/** "35 min more robot work keeps one more robot free for Cleaning calls." */
export function describeTrade(day: Day, trade: Trade): string {
  const direction = trade.workload > 0 ? 'moreWork' : trade.workload < 0 ? 'lessWork' : 'sameWork'
  const work = t(`planView.trade.${direction}`, { time: formatDuration(Math.abs(trade.workload)) })
  return measureOf(trade).trade(day, trade, work)
}

export type BoundedPoint = Objectives & Pick<Plan, 'workloadBound' | 'namedAs'>

/** A plan's bound, or why its day has none. */
export function describeProof(day: Day, point: BoundedPoint): string | undefined {
  const noProof = whyNoBounds(day)
  return noProof ? formatMessage(noProof) : describeBound(point)
}

/** Undefined without a bound, or with a bound of zero, which proves nothing. */
export function describeBound({ workload, workloadBound }: BoundedPoint): string | undefined {
  if (workloadBound === undefined) return undefined
  const percent = excessPercent(workload, workloadBound)
  if (percent === Infinity) return undefined
  if (percent === 0) return t('planView.provenBest')
  return t('planView.atMost', { percent: formatNumber(percent, Number.isInteger(percent) ? 0 : 1) })
}
