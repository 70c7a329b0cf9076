<script setup lang="ts">
import { computed } from 'vue'
import { minBy } from '../../shared/collections.ts'
import { demandByHour } from '../../shared/editing/demand.ts'
import { merge } from '../../shared/model/spans.ts'
import BaseChart from '../charts/BaseChart.vue'
import { formatNumber } from '../common/format.ts'
import ModuleTag from '../common/ModuleTag.vue'
import PanelCard from '../common/PanelCard.vue'
import { useDraftStore } from '../editing/draft-store.ts'
import { nameSome } from '../editing/wording.ts'
import { t } from '../i18n.ts'
import { demandChart, hoursLabel, neededIn } from './demand-chart.ts'

const store = useDraftStore()

const demand = computed(() => {
  const { day } = store
  const hours = day ? demandByHour(day) : []
  if (!day || hours.every((hour) => neededIn(hour) === 0)) return undefined
  const crunches = merge(hours.filter(({ crunch }) => crunch).map(({ span }) => span))
  const peak = minBy(hours, (hour) => -neededIn(hour)) ?? hours[0]
  const verdict =
    crunches.length > 0
      ? t('roster.demand.crunch', { hours: nameSome(crunches.map((span) => hoursLabel(day, span))) })
      : t('roster.demand.peak', {
          hours: hoursLabel(day, peak.span),
          needed: formatNumber(neededIn(peak), 1),
          robots: formatNumber(peak.available),
        })
  const used = day.modules.filter(({ index }) => hours.some(({ byModule }) => byModule[index] > 0))
  const leftOut = store.checked.tasks.length - day.scenario.tasks.length
  return {
    option: demandChart(day, hours),
    verdict,
    crunch: crunches.length > 0,
    used,
    leftOut,
    trips: day.jobs.length,
  }
})

const whyNone = computed(() => {
  if (store.day?.jobs.length === 0) return 'noTasks'
  return store.day?.stations.length === 0 ? 'noStations' : 'blocked'
})
</script>

<template>
  <PanelCard
    class="demand"
    :title="t('roster.demand.title')"
    :hint="demand && t('roster.demand.trips', { count: formatNumber(demand.trips) }, demand.trips)"
  >
    <div v-if="demand" class="figure">
      <BaseChart class="bars" :option="demand.option" :label="demand.verdict" />
      <div class="legend">
        <ModuleTag v-for="{ id } in demand.used" :id :key="id" :modules="store.draft.modules" />
        <span><span class="fleet-line" />{{ t('roster.demand.available') }}</span>
      </div>
      <p class="verdict" :class="{ crunch: demand.crunch }">
        {{ demand.verdict }}
        <span v-if="demand.leftOut > 0" class="muted">{{ t('roster.demand.leftOut', demand.leftOut) }}</span>
      </p>
    </div>
    <p v-else class="muted">{{ t(`roster.demand.${whyNone}`) }}</p>
  </PanelCard>
</template>

<style scoped>
.beside > .demand {
  flex: 1 0 auto;
  max-height: 26rem;
}

.figure {
  display: flex;
  flex-direction: column;
  gap: var(--gap-s);
  height: 100%;
  font-size: var(--text-s);
}

.bars {
  flex: 1 0 7rem;
  height: auto;
}

.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0.125rem 0.625rem;
}

.fleet-line {
  display: inline-block;
  width: 1rem;
  margin-right: 0.25rem;
  border-top: 2px dashed var(--text);
  vertical-align: middle;
}

.crunch {
  color: var(--bad);
}

.crunch::before {
  content: '◆ ' / '';
}
</style>
