<script setup lang="ts">
// Shown in place of a run's plans once the day has moved on from them.
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import { evaluate } from '../../../shared/timeline/evaluate.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import PlanShortfalls from '../../components/plan/PlanShortfalls.vue'
import AmendmentList from '../../components/running-day/AmendmentList.vue'
import { describeAmendments } from '../../components/running-day/words.ts'
import PlanTimeline from '../../components/timeline/PlanTimeline.vue'
import { t } from '../../i18n.ts'

const { dispatch } = defineProps<{ dispatch: Dispatch }>()

const day = computed(() => dayOf(dispatch))
const evaluation = computed(() => evaluate(day.value, dispatch.plan))
const amended = computed(() => describeAmendments(day.value, dispatch.amendments ?? {}).length > 0)
</script>

<template>
  <ElAlert type="info" :title="t('soFar.title')" :description="t('soFar.text')" :closable="false" show-icon />
  <div class="under-way">
    <div class="chart"><PlanTimeline :day :evaluation /></div>
    <PanelCard :title="t('today.log.changes')" fill>
      <div class="stack">
        <AmendmentList v-if="amended" :day :amendments="dispatch.amendments" />
        <p v-else class="muted">{{ t('today.log.noChanges') }}</p>
        <PlanShortfalls :day :plan="dispatch.plan" />
      </div>
    </PanelCard>
  </div>
</template>

<style scoped>
.under-way {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 22em;
  gap: var(--gap);
  min-height: 18rem;
}

.chart {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
