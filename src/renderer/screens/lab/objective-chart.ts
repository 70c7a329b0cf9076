// What this screen's charts of workload against reserve have in common.
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { TooltipRow } from '../../components/charts/tooltip.ts'
import { formatNumber } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'

export const placeOf = ({ workload, reserveMinutes }: Objectives): number[] => [workload, reserveMinutes]

export const objectiveRows = ([workload, reserveMinutes]: number[]): TooltipRow[] => [
  { label: t('lab.axes.workload'), value: formatNumber(workload) },
  { label: t('lab.axes.reserve'), value: formatNumber(reserveMinutes) },
]

export const namedAxis = (name: string, nameGap: number) => ({
  type: 'value',
  scale: true,
  name,
  nameLocation: 'middle',
  nameGap,
  axisLine: { onZero: false },
})

export const chartFrame = () => ({
  animation: false,
  grid: { left: 64, right: 24, top: 32, bottom: 40 },
  legend: { top: 0 },
  tooltip: { trigger: 'item' },
})

export const objectiveChart = () => ({
  ...chartFrame(),
  xAxis: namedAxis(t('lab.axes.workload'), 26),
  yAxis: namedAxis(t('lab.axes.reserve'), 50),
})
