<script setup lang="ts">
import { computed } from 'vue'
import { ALGORITHM_NAMES } from '../../../shared/analysis/study.ts'
import type { Run } from '../../../shared/api/runs.ts'
import { formatInstant, formatNumber } from '../../components/common/format.ts'
import { t } from '../../i18n.ts'

const { run } = defineProps<{ run: Run }>()

const facts = computed(() => {
  const { seed, effort = 0, threads = 1 } = run.front
  const algorithm = ALGORITHM_NAMES[run.options.algorithm ?? 'hive']
  const took = t('common.seconds', { seconds: formatNumber(run.seconds, 1) })
  return {
    started: formatInstant(run.startedAt, run.scenario.timeZone),
    took: run.stopped ? `${took} · ${t('history.run.stopped')}` : took,
    method: t('history.run.settings', { algorithm, seed: seed ?? '', effort: formatNumber(effort), threads }),
  }
})
</script>

<template>
  <dl>
    <template v-for="(value, name) in facts" :key="name">
      <dt class="muted">{{ t(`history.run.${name}`) }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0.15rem var(--gap);
  margin-bottom: var(--gap);
}

dd {
  overflow-wrap: anywhere;
}
</style>
