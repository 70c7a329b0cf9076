<script setup lang="ts">
import { computed } from 'vue'
import type { TrendPoint } from '../../../shared/api/history.ts'
import { sum } from '../../../shared/collections.ts'
import { formatDuration, formatNumber, formatPercent, formatReserve } from '../../components/common/format.ts'
import StatFigure from '../../components/common/StatFigure.vue'
import { t } from '../../i18n.ts'

const { points } = defineProps<{ points: TrendPoint[] }>()

const figures = computed(() => {
  const total = (of: (point: TrendPoint) => number) => sum(points.map(of))
  const days = total((point) => point.days)
  const calls = total((point) => point.calls)
  const waited = calls - total((point) => point.atOnce)
  const answeredLate = total((point) => point.answered - point.atOnce)
  return {
    days: formatNumber(days),
    workload: formatDuration(total((point) => point.workload * point.days) / days),
    reserve: formatReserve(total((point) => point.reserveMinutes * point.days) / days),
    calls: formatNumber(calls),
    answered: calls ? formatPercent(total((point) => point.answered) / calls) : '–',
    waited: calls ? formatPercent(waited / calls) : '–',
    meanWait: answeredLate ? formatDuration(total((point) => point.waitMinutes) / answeredLate) : '–',
  }
})

const predicted = computed(() => {
  const total = (figure: 'calls' | 'waiting') =>
    sum(points.map(({ forecast, days }) => (forecast?.[figure] ?? 0) * days))
  return total('calls')
    ? t('calls.trends.predictedShare', { share: formatPercent(total('waiting') / total('calls')) })
    : undefined
})
</script>

<template>
  <div class="figures">
    <StatFigure
      v-for="(value, name) in figures"
      :key="name"
      :label="t(`history.trends.${name}`)"
      :value
      :hint="name === 'waited' ? predicted : undefined"
    />
  </div>
</template>

<style scoped>
.figures {
  display: grid;
  grid-auto-flow: column;
  gap: var(--gap-l);
}
</style>
