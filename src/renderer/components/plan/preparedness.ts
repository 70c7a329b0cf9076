// How prepared a plan is, in words and on charts. Screens ask `measureOf`, and need not know what the day aims at.
import { daysBetween, expectedCalls } from '../../../shared/rates/forecast.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { plannedFor, type Objectives } from '../../../shared/model/pareto.ts'
import type { PlanFor } from '../../../shared/model/scenario.ts'
import type { Trade } from '../../../shared/planning/trade.ts'
import { t } from '../../i18n.ts'
import { formatCalls, formatEstimate } from '../calls/words.ts'
import { formatDuration, formatReserve, isUnderOneRobot } from '../common/format.ts'
import { moduleStyle } from '../common/modules.ts'

type Figures = Omit<Objectives, 'workload'>

interface Measure {
  words(): Record<'name' | 'short' | 'better' | 'best' | 'noTrade', string>
  /** The name of a chart of so many plans. */
  front(plans: number): string
  /** On a chart's axis, which is turned so that better is always up. */
  plot(plan: Figures): number
  lowerIsBetter: boolean
  /** Rounded as people say it, under `name`. */
  format(plan: Figures, day?: Day): string
  /** Finely enough to compare two plans. */
  exact(plan: Figures): string
  /** With its unit, where no heading says what it is. */
  alone(plan: Figures): string
  hint(day: Day, evaluation: Evaluation): string | undefined
  /** Each plan's work and preparedness in a line, finely enough to tell them apart. */
  figures(plans: readonly Objectives[], day?: Day): string[]
  /** A whole sentence, from the words for the change in work. */
  trade(day: Day, trade: Trade, work: string): string
}

const labelOf = (day: Day, id: string): string => moduleStyle(id, day.scenario.modules).label

const tellsApart = (values: number[], format: (value: number) => string): boolean =>
  new Set(values.map((value) => format(value))).size === new Set(values).size

function reserveChange(day: Day, { reserveMinutes, module, moduleMinutes }: Trade): string {
  if (reserveMinutes === 0) return t('planView.trade.sameReserve')
  const size = Math.abs(module ? moduleMinutes : reserveMinutes)
  const robots = formatReserve(size)
  const unit = robots === formatReserve(DAY) ? 'robot' : size < DAY ? 'minutes' : 'robots'
  const kind = module ? labelOf(day, module.id) : t('planView.trade.scarcest')
  const words = { robots, time: formatDuration(size), module: kind }
  return t(`planView.trade.${reserveMinutes > 0 ? 'gains' : 'loses'}.${unit}`, words)
}

const reserve: Measure = {
  words: () => ({
    name: t('planView.reserve'),
    short: t('planView.reserveShort'),
    better: t('plan.choose.moreReserve'),
    best: t('ahead.cost.rows.mostReserve'),
    noTrade: t('plan.choose.noTrade'),
  }),
  front: (n) => t('planView.front', { n }),
  plot: ({ reserveMinutes }) => reserveMinutes / DAY,
  lowerIsBetter: false,
  format: ({ reserveMinutes }) => formatReserve(reserveMinutes),
  exact: ({ reserveMinutes }) => t('planView.free.inAll', { time: formatDuration(reserveMinutes) }),
  alone: ({ reserveMinutes }) => t('calls.measure.free', { robots: formatReserve(reserveMinutes) }),
  hint(day, { scarcest, reserveMinutes }) {
    if (!scarcest) return undefined
    const words = { module: labelOf(day, scarcest.id), time: formatDuration(reserveMinutes) }
    return t(isUnderOneRobot(reserveMinutes) ? 'planView.scarcestFor' : 'planView.scarcest', words)
  },
  figures(plans) {
    const distinct = tellsApart(
      plans.map(({ reserveMinutes }) => reserveMinutes),
      formatReserve,
    )
    return plans.map(({ workload, reserveMinutes }) => {
      const work = formatDuration(workload)
      if (reserveMinutes === 0) return t('planView.figures.none', { work })
      if (!distinct) return t('planView.figures.time', { work, time: formatDuration(reserveMinutes) })
      const n = reserveMinutes <= 1.25 * DAY ? 1 : 2
      return t('planView.figures.robots', { work, robots: formatReserve(reserveMinutes), n })
    })
  },
  trade: (day, trade, work) =>
    t(`planView.trade.${trade.workload > 0 && trade.reserveMinutes > 0 ? 'buys' : 'comesWith'}`, {
      work,
      reserve: reserveChange(day, trade),
    }),
}

const waiting = ({ missedCalls = 0 }: Figures): number => missedCalls
const outOf = (count: string, day?: Day): string =>
  day ? t('calls.measure.outOf', { count, calls: formatCalls(expectedCalls(day)) }) : count
/** The estimate runs low when so few calls wait, so a smaller figure is only given as "under" this. */
const FEW = 0.1
const roughly = (count: number): string =>
  count < FEW ? t('calls.measure.under', { count: formatCalls(FEW) }) : formatEstimate(count)
const NEGLIGIBLE = 1 / 200

const calls: Measure = {
  words: () => ({
    name: t('calls.measure.name'),
    short: t('calls.measure.short'),
    better: t('calls.measure.better'),
    best: t('calls.measure.best'),
    noTrade: t('calls.measure.noTrade'),
  }),
  front: (n) => t('calls.measure.front', { n }),
  plot: waiting,
  lowerIsBetter: true,
  format: (plan, day) =>
    t(waiting(plan) < FEW ? 'calls.measure.few' : 'calls.measure.about', {
      count: outOf(roughly(waiting(plan)), day),
    }),
  exact: (plan) => formatCalls(waiting(plan), true),
  alone: (plan) => t('calls.measure.waiting', { count: roughly(waiting(plan)) }),
  hint: (day) => t(expectedCalls(day) > 0 ? 'calls.measure.hint' : 'calls.measure.noCalls'),
  figures(plans, day) {
    const oneDecimal = (count: number) => (count < FEW ? roughly(count) : formatCalls(count))
    const format =
      [roughly, oneDecimal].find((format) => tellsApart(plans.map(waiting), format)) ??
      ((count: number) => formatCalls(count, true))
    return plans.map((plan) =>
      t('calls.measure.figures', {
        work: formatDuration(plan.workload),
        count: outOf(format(waiting(plan)), day),
      }),
    )
  },
  trade(_, trade, work) {
    const size = Math.abs(waiting(trade))
    const way = waiting(trade) < 0 ? 'fewer' : 'more'
    if (size < NEGLIGIBLE) return t('calls.trade.same', { work })
    const days = daysBetween(size)
    if (days) return t(`calls.trade.${way}.rarely`, { work, days })
    return t(`calls.trade.${way}.daily`, { work, n: formatEstimate(size) })
  },
}

const MEASURES: Record<PlanFor, Measure> = { reserve, calls }

/** The measure that a plan was made for. Without a plan, it is the reserve. */
export const measureOf = (plan: Pick<Figures, 'missedCalls'> = {}): Measure => MEASURES[plannedFor(plan)]
