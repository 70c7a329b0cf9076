<script setup lang="ts">
import { ElProgress } from 'element-plus'
import type { RunJob } from '../../../shared/api/runs.ts'
import { t } from '../../i18n.ts'

defineProps<{ job?: RunJob }>()
</script>

<template>
  <ElProgress
    :percentage="Math.floor(100 * (job?.progress?.share ?? 0))"
    :aria-label="t('plan.search.running')"
  />
</template>
