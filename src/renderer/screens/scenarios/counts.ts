import type { ScenarioCounts } from '../../../shared/api/scenarios.ts'
import { t } from '../../i18n.ts'

/** "24 tasks · 6 robots · 3 stations" */
export const describeCounts = (counts: ScenarioCounts): string =>
  (['tasks', 'robots', 'stations'] as const)
    .map((kind) => t(`scenarios.counts.${kind}`, { n: counts[kind] }))
    .join(' · ')
