import { callsAhead, roundCalls } from '../../../shared/rates/forecast.ts'
import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { t } from '../../i18n.ts'
import { formatNumber } from '../common/format.ts'

/** `finely`, to all the decimals that a plan states. */
export function formatCalls(calls: number, finely = false): string {
  const [, decimals = ''] = String(finely ? Number(calls.toFixed(3)) : roundCalls(calls)).split('.')
  return formatNumber(calls, decimals.length)
}

/** Calls that will wait. From two up they are whole, since the estimate is no finer than that. */
export const formatEstimate = (calls: number): string => formatCalls(calls < 2 ? calls : Math.round(calls))

/** "About 0.8 of the 21 calls still expected today will have to wait"; nothing where no more are expected. */
export function describeCallsAhead(day: Day, evaluation: Evaluation, now: number): string | undefined {
  const { calls, waiting } = callsAhead(day, evaluation, now)
  if (calls < 0.5) return undefined
  const n = Math.round(calls)
  return waiting < 0.25
    ? t('calls.noneAhead', { n })
    : t('calls.ahead', { count: formatEstimate(waiting), n })
}
