<script setup lang="ts">
import { LineChart, ScatterChart } from 'echarts/charts'
import { use } from 'echarts/core'
import { computed } from 'vue'
import { crowdingDistances } from '../../../shared/analysis/crowding.ts'
import { deviation, mean } from '../../../shared/analysis/statistics.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import BaseChart from '../../components/charts/BaseChart.vue'
import { chartColours } from '../../components/charts/theme.ts'
import { tooltip } from '../../components/charts/tooltip.ts'
import { formatNumber } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import { t } from '../../i18n.ts'
import { objectiveChart, objectiveRows, placeOf } from './objective-chart.ts'

use([LineChart, ScatterChart])

const MOST_LABELS = 16

const { title, front, kept } = defineProps<{ title: string; front: Objectives[]; kept: Objectives[] }>()

const distances = computed(() => crowdingDistances(kept))
const spread = computed(() => {
  const inner = distances.value.slice(1, -1)
  return t('lab.thinning.spread', {
    deviation: formatNumber(deviation(inner), 2),
    mean: formatNumber(mean(inner), 2),
  })
})

const option = computed(() => {
  const { accent, bad, muted } = chartColours.value
  const distance = ({ dataIndex }: { dataIndex: number }) =>
    Number.isFinite(distances.value[dataIndex])
      ? formatNumber(distances.value[dataIndex], 2)
      : t('lab.thinning.end')
  const formatter = (point: { value: number[]; dataIndex: number }) =>
    tooltip(t('lab.thinning.keptPlan'), [
      ...objectiveRows(point.value),
      { label: t('lab.thinning.distance'), value: distance(point) },
    ])
  return {
    ...objectiveChart(),
    series: [
      {
        name: t('lab.thinning.keptPlan'),
        type: 'line',
        color: accent,
        symbol: 'circle',
        symbolSize: 10,
        data: kept.map(placeOf),
        label: { show: kept.length <= MOST_LABELS, position: 'top', color: muted, formatter: distance },
        tooltip: { formatter },
      },
      {
        name: t('lab.thinning.droppedPlan'),
        type: 'scatter',
        color: bad,
        symbol: 'diamond',
        symbolSize: 11,
        silent: true,
        data: front.filter((point) => !kept.includes(point)).map(placeOf),
      },
    ],
  }
})
</script>

<template>
  <PanelCard :title :hint="spread" fill><BaseChart :option :label="`${title}. ${spread}`" /></PanelCard>
</template>
