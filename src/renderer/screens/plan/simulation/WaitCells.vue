<script setup lang="ts">
import { computed } from 'vue'
import type { Estimate, WaitSummary } from '../../../../shared/simulation/waits.ts'
import { formatDuration, formatNumber, formatPercent } from '../../../components/common/format.ts'
import { t } from '../../../i18n.ts'

const { summary } = defineProps<{ summary: WaitSummary }>()

const NO_CALLS = { text: '–', interval: '' }

const between = (low: string, high: string): string => (low === high ? '' : `${low}–${high}`)

const shareCell = (share: Estimate | null) =>
  share
    ? {
        text: formatPercent(share.value, 1),
        interval: between(formatNumber(100 * share.low, 1), formatNumber(100 * share.high, 1)),
      }
    : NO_CALLS

function waitCell(wait: WaitSummary['wait90']) {
  if (!wait) return NO_CALLS
  const time = (minutes: number | null) =>
    minutes === null ? t('simulation.never') : formatDuration(minutes)
  return { text: time(wait.value), interval: between(time(wait.low), time(wait.high)) }
}

const cells = computed(() => [
  shareCell(summary.atOnce),
  shareCell(summary.within15),
  waitCell(summary.wait90),
])
</script>

<template>
  <td
    v-for="({ text, interval }, column) in cells"
    :key="column"
    class="number"
    :class="{ first: column === 0, never: column === 2 && summary.wait90?.value === null }"
  >
    {{ text }}<small class="muted">{{ interval }}</small>
  </td>
</template>

<style scoped>
td {
  white-space: nowrap;
}

small {
  display: block;
  min-height: 1.2em;
  font-weight: 400;
  line-height: 1.2;
}

.first {
  border-left: 1px solid var(--line);
}

.never {
  color: var(--bad);
  font-weight: 600;
}
</style>
