// What the Lab's charts of workload against preparedness have in common.
import { preparedness, type Objectives } from '../../../shared/model/pareto.ts'
import type { PlanFor } from '../../../shared/model/scenario.ts'
import type { TooltipRow } from '../../components/charts/tooltip.ts'
import { formatNumber } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'

export const placeOf = (point: Objectives): number[] => [point.workload, Math.abs(preparedness(point))]

const secondAxis = (planFor: PlanFor): string =>
  t(planFor === 'calls' ? 'calls.measure.name' : 'lab.axes.reserve')

export const objectiveRows = ([workload, second]: number[], planFor: PlanFor = 'reserve'): TooltipRow[] => [
  { label: t('lab.axes.workload'), value: formatNumber(workload) },
  { label: secondAxis(planFor), value: formatNumber(second, Number.isInteger(second) ? 0 : 3) },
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

export const objectiveChart = (planFor: PlanFor = 'reserve') => ({
  ...chartFrame(),
  xAxis: namedAxis(t('lab.axes.workload'), 26),
  yAxis: { ...namedAxis(secondAxis(planFor), 50), inverse: planFor === 'calls' },
})
