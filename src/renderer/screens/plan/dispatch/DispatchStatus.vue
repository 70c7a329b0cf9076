<script setup lang="ts">
import { CircleCheck } from '@lucide/vue'
import type { Dispatch } from '../../../../shared/api/dispatches.ts'
import { formatInstant } from '../../../components/common/format.ts'
import { t } from '../../../i18n.ts'

defineProps<{ dispatch: Dispatch }>()
</script>

<template>
  <RouterLink class="dispatch-status" :to="{ name: 'history', query: { dispatch: dispatch.id } }">
    <CircleCheck aria-hidden="true" />
    <span class="truncate">{{ t('plan.dispatch.status', { operator: dispatch.operator }) }}</span>
    <span class="truncate muted">{{ formatInstant(dispatch.dispatchedAt, dispatch.scenario.timeZone) }}</span>
  </RouterLink>
</template>

<style scoped>
.dispatch-status {
  display: grid;
  flex: 1 1 6rem;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  column-gap: var(--gap-s);
  min-width: 0;
  max-width: fit-content;
  color: var(--good);
  font-size: var(--text-s);
  line-height: 1.3;
  text-decoration: none;
}

.dispatch-status:hover {
  text-decoration: underline;
}

svg {
  grid-row: span 2;
  font-size: var(--text-l);
}
</style>
