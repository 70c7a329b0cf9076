import type { EChartsCoreOption } from 'echarts/core'
import type { TrendPoint, Trends, TrendStep } from '../../../shared/api/history.ts'
import { addDays, DAY } from '../../../shared/model/clock.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import { chartColours } from '../../components/charts/theme.ts'
import { tooltip } from '../../components/charts/tooltip.ts'
import {
  formatDate,
  formatDuration,
  formatNumber,
  formatPercent,
  formatReserve,
} from '../../components/common/format.ts'
import { formatCalls } from '../../components/calls/words.ts'
import { moduleStyle } from '../../components/common/modules.ts'
import { t } from '../../i18n.ts'

export interface TrendPicture {
  trends: Trends
  step: TrendStep
  /** For names. Robots and module types that have since gone are shown by id. */
  scenario: Pick<Scenario, 'robots' | 'modules'>
}

interface Series {
  name: string
  colour: string
  /** Stands at the line's end, so that colour is not the only cue. */
  glyph?: string
  dashed?: boolean
  of: (point: TrendPoint) => number | null
}

/** What one unit on the value axis is, and how a value reads. */
interface Scale {
  unit: number
  tick: (units: number) => string
  words: (value: number) => string
}

const HOURS: Scale = { unit: 60, tick: (hours) => t('common.hours', { hours }), words: formatDuration }
const ROBOTS: Scale = { unit: DAY, tick: String, words: (minutes) => formatReserve(minutes) }
const COUNT: Scale = { unit: 1, tick: String, words: (count) => formatNumber(count) }
const CALLS: Scale = { unit: 1, tick: String, words: (calls) => formatCalls(calls) }
/** Beyond this, symbols would hide the line. */
const MOST_SYMBOLS = 60

/** Every day or week from the first to the last, so that one with no dispatch shows as a gap. */
function slotsOf({ trends: { points }, step }: TrendPicture): { date: string; point?: TrendPoint }[] {
  const byDate = new Map(points.map((point) => [point.date, point]))
  const last = points[points.length - 1].date
  const slots = []
  for (let date = points[0].date; date <= last; date = addDays(date, step === 'week' ? 7 : 1)) {
    slots.push({ date, point: byDate.get(date) })
  }
  return slots
}

const titleOf = (date: string, step: TrendStep): string =>
  step === 'week' ? t('history.trends.weekOf', { date: formatDate(date) }) : formatDate(date)

function timeAxis(slots: { date: string }[]) {
  const parts = slots.length > 53 ? ({ year: 'numeric' } as const) : ({ day: 'numeric' } as const)
  return { type: 'category', data: slots.map(({ date }) => formatDate(date, { ...parts, month: 'short' })) }
}

function overTime(
  picture: TrendPicture,
  type: 'line' | 'bar',
  scale: Scale,
  series: Series[],
): EChartsCoreOption {
  const slots = slotsOf(picture)
  const valueAt = (index: number, { of }: Series) => {
    const { point } = slots[index]
    return point ? of(point) : null
  }
  const describe = ([{ dataIndex }]: { dataIndex: number }[]) =>
    tooltip(
      titleOf(slots[dataIndex].date, picture.step),
      series.map((one) => {
        const value = valueAt(dataIndex, one)
        return { label: one.name, colour: one.colour, value: value === null ? '–' : scale.words(value) }
      }),
    )
  const hasLegend = series.length > 1
  return {
    animation: false,
    grid: { left: 4, right: 20, top: hasLegend ? 32 : 10, bottom: 4 },
    legend: { show: hasLegend, type: 'scroll', top: 0, itemWidth: 14, itemHeight: 8 },
    tooltip: { trigger: 'axis', formatter: describe },
    xAxis: timeAxis(slots),
    yAxis: {
      type: 'value',
      splitNumber: 3,
      minInterval: type === 'bar' ? 1 : 0,
      axisLabel: { formatter: scale.tick },
    },
    series: series.map((one) => ({
      type,
      name: one.name,
      color: one.colour,
      stack: type === 'bar' ? 'all' : undefined,
      endLabel: { show: one.glyph !== undefined, formatter: one.glyph, color: one.colour },
      lineStyle: { type: one.dashed ? 'dashed' : 'solid' },
      barMaxWidth: 24,
      showSymbol: slots.length <= MOST_SYMBOLS,
      data: slots.map((_, index) => {
        const value = valueAt(index, one)
        return value === null ? null : value / scale.unit
      }),
    })),
  }
}

function robotUse(picture: TrendPicture): EChartsCoreOption {
  const { trends, step, scenario } = picture
  const slots = slotsOf(picture)
  const names = trends.robots.map((id) => labelOf(scenario.robots.find((robot) => robot.id === id) ?? { id }))
  const describe = ({ value: [slot, robot, share] }: { value: number[] }) =>
    tooltip(titleOf(slots[slot].date, step), [{ label: names[robot], value: formatPercent(share) }])
  return {
    animation: false,
    grid: { left: 4, right: 64, top: 4, bottom: 4 },
    tooltip: { formatter: describe },
    xAxis: timeAxis(slots),
    yAxis: { type: 'category', data: names, inverse: true, axisLabel: { width: 110, overflow: 'truncate' } },
    visualMap: {
      min: 0,
      max: 1,
      right: 0,
      top: 0,
      itemWidth: 10,
      itemHeight: 80,
      text: [formatPercent(1), formatPercent(0)],
      formatter: (share: number) => formatPercent(share),
      inRange: { color: [chartColours.value.hover, chartColours.value.accent] },
    },
    series: {
      type: 'heatmap',
      itemStyle: {
        borderColor: chartColours.value.surface,
        borderWidth: slots.length <= MOST_SYMBOLS ? 1 : 0,
      },
      data: slots.flatMap(({ point }, slot) =>
        (point?.robotUse ?? []).flatMap((share, robot) => (share === null ? [] : [[slot, robot, share]])),
      ),
    },
  }
}

export function trendOptions(picture: TrendPicture) {
  const { accent, honey, bad, text } = chartColours.value
  const modules = picture.trends.modules.map((id, index): Series => {
    const { label, glyph, colour } = moduleStyle(id, picture.scenario.modules)
    return { name: `${glyph} ${label}`, colour, glyph, of: (point) => point.moduleMinutes[index] }
  })
  return {
    workload: overTime(picture, 'line', HOURS, [
      { name: t('planView.workload'), colour: accent, of: (point) => point.workload },
    ]),
    reserve: overTime(picture, 'line', ROBOTS, [
      { name: t('planView.reserve'), colour: accent, of: (point) => point.reserveMinutes },
    ]),
    calls: overTime(picture, 'bar', COUNT, [
      { name: t('history.trends.answered'), colour: accent, of: (point) => point.answered },
      { name: t('history.calls.unanswered'), colour: honey, of: (point) => point.calls - point.answered },
    ]),
    waits: overTime(picture, 'line', CALLS, [
      {
        name: t('calls.trends.real'),
        colour: accent,
        of: ({ calls, atOnce, days }) => (calls - atOnce) / days,
      },
      {
        name: t('calls.trends.predicted'),
        colour: text,
        dashed: true,
        of: (point) => point.forecast?.waiting ?? null,
      },
    ]),
    mishaps: overTime(picture, 'bar', COUNT, [
      { name: t('planView.marks.late'), colour: honey, of: (point) => point.lateTasks },
      { name: t('planView.marks.failed'), colour: bad, of: (point) => point.failedTasks },
    ]),
    modules: overTime(picture, 'line', HOURS, modules),
    robots: robotUse(picture),
  }
}
