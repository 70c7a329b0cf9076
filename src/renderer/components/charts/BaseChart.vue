<script setup lang="ts">
import { useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components'
import { init, use, type ECElementEvent, type EChartsCoreOption, type EChartsType } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { CanvasRenderer } from 'echarts/renderers'
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watch } from 'vue'
import { scale } from '../common/scale.ts'
import { chartTheme } from './theme.ts'

// A chart registers its own series and further components, so that each screen loads only what it draws.
use([CanvasRenderer, GridComponent, LabelLayout, LegendComponent, TooltipComponent])

const { option, merge } = defineProps<{
  option: EChartsCoreOption
  /** What the chart says, for those who cannot see it. */
  label: string
  /** Keeps the axes and an open tooltip across options; the series are still replaced. */
  merge?: boolean
}>()

const emit = defineEmits<{ pick: [event: ECElementEvent] }>()

const frame = useTemplateRef('frame')
const canvas = useTemplateRef('canvas')
const chart = shallowRef<EChartsType>()
const { width, height } = useElementSize(frame)
const { pixelRatio } = useDevicePixelRatio()

// Drawn at desk size and magnified, so that pixel sizes in options grow with the rest of the console.
const size = computed(() => ({ width: width.value / scale.value, height: height.value / scale.value }))
const hasRoom = computed(() => width.value > 0 && height.value > 0)

function draw(): void {
  chart.value?.setOption(option, merge ? { replaceMerge: ['series'] } : { notMerge: true })
}

function create(): void {
  chart.value?.dispose()
  chart.value = undefined
  if (!canvas.value || !hasRoom.value) return
  const devicePixelRatio = pixelRatio.value * scale.value
  chart.value = init(canvas.value, chartTheme.value, { ...size.value, devicePixelRatio })
  chart.value.on('click', (event) => emit('pick', event))
  draw()
}

watch([hasRoom, chartTheme, scale, pixelRatio], create, { flush: 'post' })
watch(() => option, draw)
watch(size, () => hasRoom.value && chart.value?.resize(size.value))
onBeforeUnmount(() => chart.value?.dispose())
</script>

<template>
  <div ref="frame" class="chart" role="img" :aria-label="label">
    <div class="chart-magnifier" :style="{ transform: `scale(${scale})` }"><div ref="canvas" /></div>
  </div>
</template>

<style>
/* No specificity, so that any height given by the parent wins. */
:where(.chart) {
  position: relative;
  height: 100%;
  min-height: 4rem;
  overflow: hidden;
}

.chart-magnifier {
  position: absolute;
  transform-origin: 0 0;
}
</style>
