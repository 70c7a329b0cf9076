import type { EChartsCoreOption } from 'echarts/core'
import { median } from '../../../shared/analysis/statistics.ts'
import { ALGORITHM_NAMES, type Contender, type StudyRun } from '../../../shared/analysis/study.ts'
import { range } from '../../../shared/collections.ts'
import type { Algorithm } from '../../../shared/model/front.ts'
import { MODULE_LOOKS } from '../../../shared/module-looks.ts'
import { tooltip } from '../../components/charts/tooltip.ts'
import { formatNumber } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'
import { chartFrame, namedAxis, objectiveChart, objectiveRows, placeOf } from './objective-chart.ts'

export const EFFORTS = ['generated', 'seconds'] as const
export type Effort = (typeof EFFORTS)[number]

const CURVE_POINTS = 24

/** No module types are drawn here, so their colour-blind-safe colours are free; the symbol is the second cue. */
const LOOKS: Record<Algorithm, { look: number; symbol: string }> = {
  hive: { look: 0, symbol: 'diamond' },
  ibba: { look: 2, symbol: 'circle' },
  bba: { look: 5, symbol: 'triangle' },
  nsga2: { look: 3, symbol: 'rect' },
  spea2: { look: 1, symbol: 'emptyCircle' },
}

function seriesOf(algorithm: Algorithm) {
  const { look, symbol } = LOOKS[algorithm]
  return { name: ALGORITHM_NAMES[algorithm], color: MODULE_LOOKS[look].colour, symbol, symbolSize: 7 }
}

export const medianRun = ({ runs }: Contender): StudyRun =>
  runs.toSorted((a, b) => a.s - b.s)[runs.length >> 1]

export function frontsOption(contenders: readonly Contender[]): EChartsCoreOption {
  const series = contenders.flatMap((contender) => {
    const look = seriesOf(contender.algorithm)
    const typical = medianRun(contender)
    const others = contender.runs.flatMap((run) => (run === typical ? [] : run.points.map(placeOf)))
    const formatter = ({ value }: { value: number[] }) =>
      tooltip(`${look.name} ${typical.seed}`, objectiveRows(value))
    return [
      {
        ...look,
        type: 'line',
        step: 'end',
        z: 3,
        showAllSymbol: true,
        data: typical.points.map(placeOf),
        tooltip: { formatter },
      },
      { ...look, type: 'scatter', symbolSize: 5, silent: true, itemStyle: { opacity: 0.25 }, data: others },
    ]
  })
  return { ...objectiveChart(), series }
}

/** The median over the runs of the score so far, at even steps of a logarithmic axis. A run that has ended keeps its last. */
function convergenceCurve(runs: readonly StudyRun[], effort: Effort): number[][] {
  const first = Math.min(...runs.map(({ progress }) => progress[0][effort]))
  const last = Math.max(...runs.map((run) => run[effort]))
  return range(CURVE_POINTS).map((step) => {
    const spent = step === CURVE_POINTS - 1 ? last : first * (last / first) ** (step / (CURVE_POINTS - 1))
    return [
      spent,
      median(runs.map(({ progress }) => progress.findLast((moment) => moment[effort] <= spent)?.s ?? 0)),
    ]
  })
}

export function convergenceOption(contenders: readonly Contender[], effort: Effort): EChartsCoreOption {
  const decimals = effort === 'seconds' ? 2 : 0
  const axisName = t(`lab.study.${effort}`)
  const formatter = ({ seriesName, value: [spent, s] }: { seriesName: string; value: number[] }) =>
    tooltip(seriesName, [
      { label: axisName, value: formatNumber(spent, decimals) },
      { label: t('lab.study.score'), value: formatNumber(s, 3) },
    ])
  return {
    ...chartFrame(),
    xAxis: {
      ...namedAxis(axisName, 26),
      type: 'log',
      min: 'dataMin',
      max: 'dataMax',
      axisLabel: { hideOverlap: true, formatter: (spent: number) => formatNumber(spent, decimals) },
    },
    yAxis: { ...namedAxis(t('lab.study.score'), 40), max: 1 },
    series: contenders.map(({ algorithm, runs }) => ({
      ...seriesOf(algorithm),
      type: 'line',
      showAllSymbol: true,
      data: convergenceCurve(runs, effort),
      tooltip: { formatter },
    })),
  }
}
