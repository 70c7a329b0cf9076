import { BarChart, LineChart, ScatterChart } from 'echarts/charts'
import { use, type EChartsCoreOption } from 'echarts/core'
import type { HourDemand } from '../../../shared/editing/demand.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { DayClock } from '../../../shared/model/clock.ts'
import { chartColours } from '../../components/charts/theme.ts'
import { tooltip } from '../../components/charts/tooltip.ts'
import { formatNumber } from '../../components/common/format.ts'
import { moduleStyle } from '../../components/common/modules.ts'
import { t } from '../../i18n.ts'
import { hoursLabel, neededIn } from './demand-words.ts'

use([BarChart, LineChart, ScatterChart])

export function demandChart({ modules, dayStart }: Draft, hours: HourDemand[]): EChartsCoreOption {
  const { text, bad, surface } = chartColours.value
  const clock = new DayClock(dayStart)
  const looks = modules.map(({ id }) => moduleStyle(id, modules))

  const describe = (hour: HourDemand) =>
    tooltip(hoursLabel(clock, hour.span), [
      ...looks.flatMap(({ label, colour }, type) =>
        hour.byModule[type] > 0 ? { label, colour, value: formatNumber(hour.byModule[type], 1) } : [],
      ),
      { label: t('roster.demand.atOnce'), value: hour.atOnce },
      { label: t('roster.demand.available'), value: formatNumber(hour.available, 1) },
      ...(hour.overloaded ? [t('roster.demand.tooMuch')] : []),
    ])

  return {
    animation: false,
    grid: { left: 4, right: 8, top: 10, bottom: 0 },
    tooltip: {
      trigger: 'axis',
      axisPointer: { type: 'shadow' },
      formatter: ([{ dataIndex }]: { dataIndex: number }[]) => describe(hours[dataIndex]),
    },
    xAxis: {
      type: 'category',
      data: hours.map(({ span }) => clock.time(span[0])),
      axisLabel: { interval: 5 },
    },
    yAxis: { type: 'value', minInterval: 1, splitNumber: 3 },
    series: [
      ...looks.map(({ colour }, type) => ({
        type: 'bar',
        stack: 'demand',
        barCategoryGap: '15%',
        itemStyle: { color: colour, borderColor: surface, borderWidth: 0.5 },
        data: hours.map(({ byModule }) => byModule[type] || null),
      })),
      {
        type: 'line',
        step: 'middle',
        symbol: 'none',
        lineStyle: { color: text, type: 'dashed', width: 1.5 },
        data: hours.map(({ available }) => available),
      },
      {
        type: 'scatter',
        symbol: 'diamond',
        itemStyle: { color: bad, opacity: 1 },
        data: hours.map((hour) => (hour.overloaded ? neededIn(hour) : null)),
      },
    ],
  }
}
