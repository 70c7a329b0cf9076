<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { DayClock } from '../../../shared/model/clock.ts'
import { formatNumber } from '../../components/common/format.ts'
import ModuleTag from '../../components/common/ModuleTag.vue'
import PanelCard from '../../components/common/PanelCard.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { describeDemand, neededIn } from './demand-words.ts'

// The chart library loads while the draft is being checked, and the rows wait for neither.
const loading = import('./DemandChart.vue')
const DemandChart = defineAsyncComponent(() => loading)

const drafts = useDraftStore()

const demand = computed(() => {
  const { draft, demand } = drafts.checked ?? {}
  if (!draft || !demand || demand.hours.every((hour) => neededIn(hour) === 0)) return undefined
  const { hours } = demand
  return {
    ...demand,
    draft,
    conclusion: describeDemand(new DayClock(draft.dayStart), hours, demand.isChained),
    overloaded: hours.some(({ overloaded }) => overloaded),
    used: draft.modules.filter((_, type) => hours.some(({ byModule }) => byModule[type] > 0)),
  }
})

const whyNone = computed(() => {
  const { checked } = drafts
  if (!checked) return t('editing.checking')
  if (checked.demand?.trips === 0) return t('roster.demand.noTasks')
  return t(checked.draft.stations.length === 0 ? 'roster.demand.noStations' : 'roster.demand.blocked')
})
</script>

<template>
  <PanelCard
    class="demand"
    :title="t('roster.demand.title')"
    :hint="
      demand &&
      t(demand.isChained ? 'roster.demand.tasks' : 'roster.demand.trips', {
        count: formatNumber(demand.trips),
      })
    "
  >
    <div v-if="demand" class="figure">
      <div class="bars">
        <DemandChart :draft="demand.draft" :hours="demand.hours" :label="demand.conclusion" />
      </div>
      <div class="legend">
        <ModuleTag v-for="{ id } in demand.used" :id :key="id" :modules="drafts.draft.modules" />
        <span><span class="fleet-line" />{{ t('roster.demand.available') }}</span>
      </div>
      <p class="conclusion" :class="{ overloaded: demand.overloaded }">
        {{ demand.conclusion }}
        <span v-if="demand.isChained" class="muted">{{ t('roster.demand.chained') }}</span>
        <span v-if="demand.tasksLeftOut > 0" class="muted">{{
          t('roster.demand.leftOut', { n: demand.tasksLeftOut })
        }}</span>
      </p>
    </div>
    <p v-else class="muted">{{ whyNone }}</p>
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
  display: grid;
  flex: 1 0 7rem;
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

.overloaded {
  color: var(--bad);
}

.overloaded::before {
  content: '◆ ' / '';
}
</style>
