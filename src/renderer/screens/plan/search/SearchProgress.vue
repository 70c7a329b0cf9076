<script setup lang="ts">
import { computed } from 'vue'
import type { RunJob } from '../../../../shared/api/runs.ts'
import PanelCard from '../../../components/common/PanelCard.vue'
import { t } from '../../../i18n.ts'
import FrontChart from '../../../components/plan/FrontChart.vue'
import JobProgress from '../../../components/common/JobProgress.vue'

const { job } = defineProps<{ job: RunJob }>()

const points = computed(() => job.progress?.points ?? [])
const status = computed(() =>
  job.state === 'waiting'
    ? t('plan.search.waiting')
    : t('plan.search.found', { seconds: Math.floor(job.progress?.seconds ?? 0), n: points.value.length }),
)
</script>

<template>
  <PanelCard :title="t('plan.search.running')" :hint="status" fill>
    <div class="search stack">
      <JobProgress :job />
      <p class="muted">{{ t('plan.search.advice') }}</p>
      <FrontChart v-if="points.length" :points />
    </div>
  </PanelCard>
</template>

<style scoped>
.search {
  height: 100%;
}
</style>
