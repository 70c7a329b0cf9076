<script setup lang="ts">
import { TrendingUp } from '@lucide/vue'
import { BarChart, HeatmapChart, LineChart } from 'echarts/charts'
import { VisualMapContinuousComponent } from 'echarts/components'
import { use } from 'echarts/core'
import { ElOption, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { addDays, mondayOf } from '../../../shared/model/clock.ts'
import { listen, send } from '../../api/client.ts'
import BaseChart from '../../components/charts/BaseChart.vue'
import EmptyState from '../../components/common/EmptyState.vue'
import NoScenario from '../../components/common/NoScenario.vue'
import PanelCard from '../../components/common/PanelCard.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import CallRatesButton from './CallRatesButton.vue'
import LoadState from './LoadState.vue'
import { trendOptions } from './trend-options.ts'
import TrendFigures from './TrendFigures.vue'
import { useLoaded } from '../../components/common/use-loaded.ts'
import ViewSwitch from './ViewSwitch.vue'

use([BarChart, HeatmapChart, LineChart, VisualMapContinuousComponent])

const WEEKS = { month: 4, quarter: 13, year: 52, all: undefined }

const workspace = useWorkspace()
const span = ref<keyof typeof WEEKS>('month')
const period = computed(() => {
  const { scenarioId, today } = workspace
  const weeks = WEEKS[span.value]
  const from = weeks === undefined ? undefined : addDays(mondayOf(today), -7 * weeks)
  return scenarioId === undefined ? undefined : { scenarioId, from, to: today }
})

const { answer, busy, failed, reload } = useLoaded(
  () => ({ asked: period.value, step: span.value === 'month' ? ('day' as const) : ('week' as const) }),
  async ({ asked, step }) => asked && { step, trends: await send('history-trends', { ...asked, step }) },
)
listen('dispatch-created', () => void reload())
listen('records-changed', () => void reload())

const points = computed(() => answer.value?.trends.points ?? [])
const scenario = computed(() => workspace.scenario ?? { robots: [], modules: [] })
const charts = computed(() => answer.value && trendOptions({ ...answer.value, scenario: scenario.value }))
/** A line for each robot's name, up to what a screen can hold. */
const robotsHeight = computed(
  () => `${Math.min(40, Math.max(10, (answer.value?.trends.robots.length ?? 0) * 1.1 + 2))}rem`,
)
</script>

<template>
  <ScreenLayout :title="t('nav.history')">
    <template #toolbar><ViewSwitch current="trends" /></template>
    <template #actions>
      <ElSelect v-model="span" :aria-label="t('history.trends.period')">
        <ElOption
          v-for="(_, name) in WEEKS"
          :key="name"
          :value="name"
          :label="t(`history.trends.periods.${name}`)"
        />
      </ElSelect>
    </template>
    <NoScenario v-if="!period" />
    <LoadState v-else-if="!answer || failed" :failed @retry="reload" />
    <EmptyState
      v-else-if="points.length === 0"
      :icon="TrendingUp"
      :title="t('history.trends.empty.title')"
      :text="t('history.trends.empty.text', { name: workspace.name })"
    />
    <div
      v-else
      class="charts"
      role="group"
      tabindex="0"
      :aria-label="t('history.views.trends')"
      :aria-busy="busy"
    >
      <PanelCard class="wide"><TrendFigures :points /></PanelCard>
      <PanelCard
        v-for="(option, name) in charts"
        :key="name"
        :class="{ wide: name === 'robots' }"
        :title="t(`history.trends.${name}`)"
      >
        <template v-if="name === 'calls' && points.some(({ calls }) => calls > 0)" #actions>
          <CallRatesButton :period />
        </template>
        <BaseChart
          :option
          :label="t(`history.trends.${name}`)"
          :style="{ height: name === 'robots' ? robotsHeight : '10rem' }"
        />
      </PanelCard>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.el-select {
  width: 13rem;
}

.charts {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--gap);
}

.wide {
  grid-column: span 2;
}
</style>
