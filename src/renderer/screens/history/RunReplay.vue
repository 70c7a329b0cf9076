<script setup lang="ts">
import { Repeat } from '@lucide/vue'
import { ElAlert } from 'element-plus'
import { computed, onMounted, shallowRef } from 'vue'
import type { RunEnding, RunJob } from '../../../shared/api/runs.ts'
import { PRODUCT_VERSION } from '../../../shared/version.ts'
import { listen, send } from '../../api/client.ts'
import ProblemList from '../../components/common/ProblemList.vue'
import StartStopButton from '../../components/common/StartStopButton.vue'
import { t } from '../../i18n.ts'
import JobProgress from '../../components/common/JobProgress.vue'

const { runId } = defineProps<{ runId: string }>()

const job = shallowRef<RunJob>()
const ending = shallowRef<RunEnding>()
const isOurs = ({ replayOf }: RunJob): boolean => replayOf === runId

const resultAlert = computed(() => {
  if (ending.value?.status !== 'replayed') return undefined
  const { same, productVersion: version } = ending.value
  if (same) return { type: 'success', title: t('history.replay.same') } as const
  const why = version === PRODUCT_VERSION ? 'differs' : 'otherVersion'
  return { type: 'warning', title: t(`history.replay.${why}`, { version: version ?? '' }) } as const
})

listen('run-progressed', (progressed) => {
  if (isOurs(progressed)) [job.value, ending.value] = [progressed, undefined]
})
listen('run-ended', (ended) => {
  if (isOurs(ended.job)) [job.value, ending.value] = [undefined, ended]
})
onMounted(async () => {
  const active = (await send('runs-active')).find(isOurs)
  if (!ending.value) job.value ??= active
})

const start = () => send('runs-replay', { id: runId })
const stop = async () => job.value && send('runs-stop', { id: job.value.id })
</script>

<template>
  <div class="stack">
    <div class="row">
      <StartStopButton :running="!!job" :icon="Repeat" :start :stop>
        {{ t(job ? 'history.replay.stop' : 'history.replay.start') }}
      </StartStopButton>
      <span v-if="job?.state === 'waiting'" class="muted">{{ t('history.replay.waiting') }}</span>
      <JobProgress v-else-if="job" :job />
    </div>
    <ElAlert v-if="resultAlert" v-bind="resultAlert" :closable="false" show-icon />
    <ProblemList v-else-if="ending?.status === 'failed'" :problems="ending.failure.problems" />
    <p v-else class="muted">{{ t('history.replay.hint') }}</p>
  </div>
</template>

<style scoped>
.stack {
  gap: var(--gap-s);
}

.el-progress {
  flex: 1;
}

p {
  font-size: var(--text-s);
}
</style>
