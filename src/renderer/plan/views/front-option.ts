import type { EChartsCoreOption } from 'echarts/core'
import { DAY } from '../../../shared/model/clock.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { namedOptions, optionAt } from '../../../shared/planning/options.ts'
import { chartColours } from '../../charts/theme.ts'
import { tooltip } from '../../charts/tooltip.ts'
import { formatDuration, formatReserve } from '../../common/format.ts'
import { t } from '../../i18n.ts'
import { describeBound, type BoundedPoint } from './words.ts'

export interface FrontPicture {
  points: readonly BoundedPoint[]
  selected?: number
  edited?: Objectives
  dispatched?: Objectives
}

const at = ({ workload, reserveMinutes }: Objectives) => [workload, reserveMinutes / DAY]

function caption(formatter: string, position: string) {
  const { text, surface } = chartColours.value
  return {
    show: true,
    formatter,
    position,
    color: text,
    fontSize: 11,
    textBorderColor: surface,
    textBorderWidth: 3,
  }
}

const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720]
const MOST_TICKS = 4

/** Ticks on round durations: left to itself, the axis counts minutes in fifties. */
function durationScale(workloads: number[]) {
  if (workloads.length === 0) return {}
  const [least, most] = [Math.min(...workloads), Math.max(...workloads)]
  const margin = Math.max(1, (most - least) / 20)
  const rough = (most - least + 2 * margin) / MOST_TICKS
  const interval = MINUTE_STEPS.find((step) => step >= rough) ?? 600 * Math.ceil(rough / 600)
  const min = Math.max(0, interval * Math.floor((least - margin) / interval))
  return { min, max: interval * Math.ceil((most + margin) / interval), interval }
}

function describe(title: string, point: BoundedPoint): HTMLElement {
  const bound = describeBound(point)
  return tooltip(title, [
    { label: t('planView.workload'), value: formatDuration(point.workload) },
    { label: t('planView.reserve'), value: formatReserve(point.reserveMinutes, 2) },
    ...(bound ? [bound] : []),
  ])
}

/** Between each plan and its proven bound: the best possible front lies inside. */
function boundBand(points: readonly BoundedPoint[]) {
  const bounded = points.flatMap((point) =>
    point.workloadBound === undefined ? [] : { point, bound: { ...point, workload: point.workloadBound } },
  )
  const outline = [
    ...bounded.map(({ bound }) => at(bound)),
    ...bounded.map(({ point }) => at(point)).reverse(),
  ]
  const { accent } = chartColours.value
  return {
    id: 'bounds',
    type: 'custom',
    silent: true,
    data: outline,
    renderItem: ({ dataIndex }: { dataIndex: number }, api: { coord(value: number[]): number[] }) =>
      dataIndex > 0
        ? undefined
        : {
            type: 'polygon',
            shape: { points: outline.map((corner) => api.coord(corner)) },
            style: { fill: accent, stroke: accent, opacity: 0.18 },
          },
  }
}

function plansLine(points: readonly BoundedPoint[]) {
  const { accent, bad } = chartColours.value
  const names = new Map(namedOptions(points).map(({ index }) => [index, optionAt(points, index)]))
  // Nothing lies above and to the left of a front, so that is where the names go.
  const label = (index: number) => {
    const name = names.get(index)
    const align = name === 'mostPrepared' ? 'center' : 'right'
    return !name || points.length === 1
      ? undefined
      : { ...caption(t(`planView.options.${name}`), 'top'), align }
  }
  return {
    id: 'plans',
    type: 'line',
    symbol: 'circle',
    showAllSymbol: true,
    labelLayout: { hideOverlap: true },
    lineStyle: { width: 1, color: accent, opacity: 0.5 },
    data: points.map((point, index) => ({
      value: at(point),
      symbolSize: names.has(index) ? 10 : points.length > 40 ? 4 : 7,
      itemStyle: { color: point.reserveMinutes === 0 ? bad : accent },
      label: label(index),
    })),
    tooltip: {
      formatter: ({ dataIndex }: { dataIndex: number }) =>
        describe(t('planView.planOf', { number: dataIndex + 1, count: points.length }), points[dataIndex]),
    },
  }
}

function marker(id: 'edited' | 'dispatched', point: Objectives | undefined, symbol: string, color: string) {
  const { text } = chartColours.value
  return {
    id,
    type: 'scatter',
    symbol,
    symbolSize: 12,
    z: 4,
    labelLayout: { hideOverlap: true },
    data: point ? [at(point)] : [],
    itemStyle: { color, borderColor: text, opacity: 1 },
    label: { ...caption(t(`planView.${id}`), 'bottom'), align: 'left' },
    tooltip: { formatter: () => point && describe(t(`planView.${id}`), point) },
  }
}

export function frontOption({ points, selected = -1, edited, dispatched }: FrontPicture): EChartsCoreOption {
  const { text, honey, good } = chartColours.value
  const drawn: (BoundedPoint | undefined)[] = [...points, edited, dispatched]
  const workloads = drawn.flatMap((point) =>
    point ? [point.workload, point.workloadBound ?? point.workload] : [],
  )
  const axis = {
    type: 'value',
    scale: true,
    splitNumber: 3,
    nameLocation: 'middle',
    axisLine: { onZero: false },
  }
  return {
    animation: false,
    grid: { left: 44, right: 44, top: 24, bottom: 36 },
    tooltip: { trigger: 'item' },
    xAxis: {
      ...axis,
      name: t('planView.workload'),
      nameGap: 22,
      ...durationScale(workloads),
      axisLabel: { formatter: (minutes: number) => formatDuration(minutes), hideOverlap: true },
    },
    yAxis: { ...axis, name: t('planView.reserveShort'), nameGap: 30 },
    series: [
      boundBand(points),
      plansLine(points),
      // Lets a click through to the plan beneath.
      { ...marker('dispatched', dispatched, 'rect', good), silent: true },
      marker('edited', edited, 'diamond', honey),
      {
        id: 'selected',
        type: 'scatter',
        silent: true,
        symbolSize: 19,
        data: points[selected] ? [at(points[selected])] : [],
        itemStyle: { color: 'transparent', borderColor: text, borderWidth: 2, opacity: 1 },
      },
    ],
  }
}
