import type { EChartsCoreOption } from 'echarts/core'
import type { Day } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { hasNoReserve, namedOptions, optionAt, type OptionName } from '../../../shared/planning/options.ts'
import { chartColours } from '../charts/theme.ts'
import { tooltip } from '../charts/tooltip.ts'
import { formatDuration } from '../common/format.ts'
import { t, textFor } from '../../i18n.ts'
import { measureOf } from './preparedness.ts'
import { describeBound, type BoundedPoint } from './words.ts'

export interface FrontPicture {
  points: readonly BoundedPoint[]
  /** With it, calls that wait are given out of all that are expected. */
  day?: Day
  selected?: number
  edited?: Objectives
  dispatched?: Objectives
}

const LONG_FRONT = 40
const GRID = { left: 44, right: 44, top: 24, bottom: 36 }

const at = (plan: Objectives) => [plan.workload, measureOf(plan).plot(plan)]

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

const MINUTE_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 300]
const MOST_TICKS = 5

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

function describe(title: string, point: BoundedPoint, day?: Day): HTMLElement {
  const measure = measureOf(point)
  const bound = describeBound(point)
  return tooltip(title, [
    { label: t('planView.workload'), value: formatDuration(point.workload) },
    { label: measure.words().name, value: measure.format(point, day) },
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
    data: outline.slice(0, 1),
    renderItem: (_: unknown, api: { coord(value: number[]): number[] }) => ({
      type: 'polygon',
      shape: { points: outline.map((corner) => api.coord(corner)) },
      style: { fill: accent, stroke: accent, opacity: 0.18 },
    }),
  }
}

/** A plan's place on the chart, then its index on the front. */
export type PlanValue = [workload: number, preparedness: number, index: number]

/** Names are this close, as a share of the front's width and height, when they would touch. */
const CROWDED = 0.3

/** Nothing lies above and to the left of a front, so that is where the names go. Balanced steps aside from an end that is near. */
function namePlace(name: OptionName | undefined, values: number[][], index: number) {
  const [first, last] = [values[0], values[values.length - 1]]
  const isNear = (end: number[]) =>
    [0, 1].every(
      (axis) => Math.abs(values[index][axis] - end[axis]) < CROWDED * Math.abs(last[axis] - first[axis]),
    )
  if (name === 'mostPrepared') return { align: 'center' }
  if (name === 'balanced' && isNear(first)) return { align: 'center', distance: 18 }
  if (name === 'balanced' && isNear(last)) return { align: 'right', position: 'left', distance: 8 }
  return { align: 'right' }
}

type Box = Record<'x' | 'y' | 'width' | 'height', number>

/** A name that would reach the axis's figures goes to the right of its dot instead. */
function clearOfAxis({ rect: dot, labelRect: name }: { rect: Box; labelRect: Box }) {
  const beside = {
    x: dot.x + dot.width + 6,
    y: dot.y + dot.height - 2,
    align: 'left',
    verticalAlign: 'middle',
  }
  return { hideOverlap: true, ...(name.x < GRID.left && beside) }
}

function planSeries(points: readonly BoundedPoint[], day?: Day) {
  const { accent, bad } = chartColours.value
  const values = points.map((point, index) => [...at(point), index])
  const dots = {
    type: 'scatter',
    z: 3,
    itemStyle: { color: accent, opacity: 1 },
    tooltip: {
      formatter: ({ value: [, , index] }: { value: PlanValue }) =>
        describe(t('planView.planOf', { number: index + 1, count: points.length }), points[index], day),
    },
  }
  const named = [...new Set(namedOptions(points).map(({ index }) => index))].map((index) => {
    const name = optionAt(points, index)
    return {
      value: values[index],
      itemStyle: { color: hasNoReserve(points[index]) ? bad : accent },
      label: {
        ...caption(textFor(`planView.options.${name}`), 'top'),
        ...namePlace(name, values, index),
        show: points.length > 1,
      },
    }
  })
  const lineStyle = { width: 1, color: accent, opacity: 0.5 }
  return [
    { id: 'line', type: 'line', silent: true, symbol: 'none', lineStyle, data: values },
    // A long front is drawn as one shape: with one for each plan, a redraw takes several frames.
    {
      ...dots,
      id: 'plans',
      large: true,
      largeThreshold: LONG_FRONT,
      symbolSize: points.length < LONG_FRONT ? 7 : 5,
      data: values,
    },
    { ...dots, id: 'named', symbolSize: 10, labelLayout: clearOfAxis, data: named },
  ]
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

export function frontOption({
  points,
  day,
  selected = -1,
  edited,
  dispatched,
}: FrontPicture): EChartsCoreOption {
  const measure = measureOf(points[0])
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
    grid: GRID,
    tooltip: { trigger: 'item' },
    xAxis: {
      ...axis,
      name: t('planView.workload'),
      nameGap: 22,
      ...durationScale(workloads),
      axisLabel: { formatter: (minutes: number) => formatDuration(minutes), hideOverlap: true },
    },
    yAxis: { ...axis, name: measure.words().short, inverse: measure.lowerIsBetter, nameGap: 30 },
    series: [
      boundBand(points),
      ...planSeries(points, day),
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
