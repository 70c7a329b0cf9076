import type { Objectives } from '../../shared/model/pareto.ts'
import { optionAt } from '../../shared/planning/options.ts'
import { t } from '../i18n.ts'

/** "Balanced", or "Plan 7 of 40" for one with no name. */
export function planTitle(front: readonly Objectives[], index: number): string {
  if (front.length === 1) return t('plan.choose.only')
  const name = optionAt(front, index)
  return name
    ? t(`planView.options.${name}`)
    : t('planView.planOf', { number: index + 1, count: front.length })
}
