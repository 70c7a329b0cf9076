<script setup lang="ts">
import { ElProgress } from 'element-plus'
import { computed } from 'vue'
import type { RunJob } from '../../../shared/api/runs.ts'
import PanelCard from '../../common/PanelCard.vue'
import { t } from '../../i18n.ts'
import FrontChart from '../views/FrontChart.vue'

const { job } = defineProps<{ job: RunJob }>()

const points = computed(() => job.progress?.points ?? [])
const status = computed(() =>
  job.state === 'waiting'
    ? t('plan.search.waiting')
    : t('plan.search.found', { seconds: Math.floor(job.progress?.seconds ?? 0) }, points.value.length),
)
</script>

<template>
  <PanelCard :title="t('plan.search.running')" :hint="status" fill>
    <div class="search stack">
      <ElProgress
        :percentage="Math.floor(100 * (job.progress?.share ?? 0))"
        :aria-label="t('plan.search.running')"
      />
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
