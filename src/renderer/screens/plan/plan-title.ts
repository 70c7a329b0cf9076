import type { Front } from '../../../shared/model/front.ts'
import { optionAt } from '../../../shared/planning/options.ts'
import { t } from '../../i18n.ts'

/** "Balanced", or "Plan 7 of 40" for one with no name. */
export function planTitle(front: Front, index: number): string {
  if (front.plans.length === 0) return t('plan.partial.best')
  if (front.plans.length === 1) return t('plan.choose.only')
  const name = optionAt(front.plans, index)
  return name
    ? t(`planView.options.${name}`)
    : t('planView.planOf', { number: index + 1, count: front.plans.length })
}
