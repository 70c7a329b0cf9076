<script setup lang="ts">
import { FlaskConical } from '@lucide/vue'
import { ElProgress } from 'element-plus'
import { computed } from 'vue'
import EmptyState from '../../components/common/EmptyState.vue'
import { formatDate } from '../../components/common/format.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ProblemList from '../../components/common/ProblemList.vue'
import { t } from '../../i18n.ts'
import { useLab } from './lab-store.ts'
import StudyForm from './StudyForm.vue'
import StudyResults from './StudyResults.vue'

const lab = useLab()
const subject = computed(() =>
  lab.job ? `${lab.job.scenarioName || t('nav.untitled')} · ${formatDate(lab.job.date)}` : '',
)
const progress = computed(() => {
  if (lab.job?.state !== 'running') return undefined
  const { finishedRuns: finished, options } = lab.job
  const total = options.runs * options.algorithms.length
  return { percentage: (100 * finished) / total, text: t('lab.study.progress', { finished, total }) }
})
</script>

<template>
  <StudyForm />
  <PanelCard v-if="progress" :title="progress.text" :hint="subject">
    <ElProgress :percentage="progress.percentage" :show-text="false" :aria-label="progress.text" />
  </PanelCard>
  <StudyResults v-else-if="lab.study" :study="lab.study" :subject />
  <PanelCard v-else-if="lab.job?.state === 'failed'" :title="t('lab.study.failed')" :hint="subject">
    <ProblemList :problems="lab.job.failure.problems" />
  </PanelCard>
  <EmptyState
    v-else
    :icon="FlaskConical"
    :title="t('lab.study.emptyTitle')"
    :text="t('lab.study.emptyText')"
  />
</template>
