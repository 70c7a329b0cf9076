<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import { computed } from 'vue'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { formatInstant } from '../../common/format.ts'
import { t } from '../../i18n.ts'

const { dispatch } = defineProps<{ dispatch: Dispatch }>()

const text = computed(() =>
  t('plan.dispatch.status', {
    operator: dispatch.operator,
    time: formatInstant(dispatch.dispatchedAt, dispatch.scenario.timeZone),
  }),
)
</script>

<template>
  <p class="dispatch-status" :title="text">
    <CircleCheck aria-hidden="true" /><span class="truncate">{{ text }}</span>
  </p>
</template>

<style scoped>
.dispatch-status {
  display: flex;
  flex: 1 1 6rem;
  align-items: center;
  gap: var(--gap-s);
  min-width: 0;
  max-width: fit-content;
  color: var(--good);
  font-size: var(--text-s);
}
</style>
