<script setup lang="ts">
import { ShieldCheck } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { summariseGaps } from '../../../shared/analysis/gaps.ts'
import { whyNoBounds } from '../../../shared/analysis/provable.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { listen, send } from '../../api/client.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatMessage, formatPercent } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import StatFigure from '../../components/common/StatFigure.vue'
import { useBounds } from '../../components/plan/use-bounds.ts'
import { useLoaded } from '../../components/common/use-loaded.ts'
import { t } from '../../i18n.ts'
import FrontChart from '../../components/plan/FrontChart.vue'
import { useWorkspace } from '../../stores/workspace.ts'

const workspace = useWorkspace()
const { answer: run, reload } = useLoaded(
  () => ({ scenarioId: workspace.scenarioId, date: workspace.date }),
  async ({ scenarioId, date }) =>
    scenarioId === undefined ? null : send('runs-latest', { scenarioId, date }),
)
listen('run-ended', () => void reload())

const { plans, proving } = useBounds(() => run.value)
const noProof = computed(() => run.value && whyNoBounds(dayOf(run.value)))
const gaps = computed(() => summariseGaps(plans.value))
const isStale = computed(() => run.value?.fingerprint !== workspace.summary?.fingerprint)
const inWords = (percent: number) => (Number.isFinite(percent) ? formatPercent(percent / 100, 1) : '–')
</script>

<template>
  <EmptyState v-if="noProof" :icon="ShieldCheck" :title="t('calls.noProof')" :text="formatMessage(noProof)" />
  <template v-else-if="plans.length">
    <PanelCard>
      <div class="figures">
        <StatFigure
          :label="t('lab.bounds.median')"
          :value="inWords(gaps.median)"
          :hint="t('lab.bounds.gapHint')"
        />
        <StatFigure :label="t('lab.bounds.largest')" :value="inWords(gaps.largest)" />
        <StatFigure
          :label="t('lab.bounds.provenBest')"
          :value="t('lab.bounds.ofPlans', { count: gaps.provenBest, plans: plans.length })"
        />
        <div class="notes muted" role="status">
          <p v-if="proving">{{ t('lab.bounds.proving') }}</p>
          <p v-if="isStale">{{ t('lab.bounds.stale') }}</p>
        </div>
      </div>
    </PanelCard>
    <PanelCard :title="t('lab.bounds.title')" :hint="t('lab.bounds.hint')" fill>
      <FrontChart :points="plans" />
    </PanelCard>
  </template>
  <EmptyState
    v-else-if="run !== undefined"
    :icon="ShieldCheck"
    :title="t('lab.bounds.emptyTitle')"
    :text="t('lab.bounds.emptyText')"
  >
    <ElButton type="primary" @click="$router.push({ name: 'plan' })">{{ t('lab.bounds.toPlan') }}</ElButton>
  </EmptyState>
</template>

<style scoped>
.figures {
  display: flex;
  gap: calc(3 * var(--gap-l));
}

.notes {
  margin-left: auto;
}
</style>
