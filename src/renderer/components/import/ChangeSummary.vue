<script setup lang="ts">
import type { ImportChange } from '../../../shared/api/exchange.ts'
import { formatNumber } from '../common/format.ts'
import { partLabel } from '../editing/words.ts'
import { t } from '../../i18n.ts'

const CHANGE_KINDS = ['added', 'changed', 'removed'] as const

defineProps<{ changes: ImportChange[]; errors: number; blocked: boolean }>()

const describe = (change: ImportChange): string =>
  CHANGE_KINDS.filter((kind) => change[kind] > 0)
    .map((kind) => t(`import.changes.${kind}`, { count: formatNumber(change[kind]) }))
    .join(t('import.changes.separator'))
</script>

<template>
  <p class="summary row" role="status">
    <span v-if="blocked" class="loss">{{ t('import.changes.blocked') }}</span>
    <template v-else>
      <span v-if="changes.length === 0">{{ t('import.changes.none') }}</span>
      <span v-for="change in changes" :key="change.kind" :class="{ loss: change.removed > 0 }">
        <strong>{{ partLabel(change.kind) }}</strong> {{ describe(change) }}
      </span>
      <span v-if="errors > 0" class="loss">{{ t('import.changes.errors', { n: errors }) }}</span>
    </template>
  </p>
</template>

<style scoped>
.summary {
  gap: 0 1rem;
}

.loss {
  color: var(--bad);
}
</style>
