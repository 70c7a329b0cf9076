<script setup lang="ts">
// Rates learnt from a record or a log, beside those that the scenario has now.
import { computed } from 'vue'
import { sum } from '../../../shared/collections.ts'
import type { RateProposal } from '../../../shared/rates/learning.ts'
import { t } from '../../i18n.ts'
import { formatNumber } from '../common/format.ts'
import { moduleStyle } from '../common/modules.ts'
import ModuleTag from '../common/ModuleTag.vue'
import { useDraftStore } from '../editing/draft-store.ts'
import HourBars from './HourBars.vue'
import { proposedRows } from './rates-form.ts'
import { formatCalls } from './words.ts'

/** A count of this many is uncertain by about a fifth. */
const FEW_CALLS = 30

const { proposal } = defineProps<{ proposal: RateProposal }>()
const drafts = useDraftStore()

const total = computed(() => sum(proposal.modules.map(({ calls }) => calls)))
const rows = computed(() =>
  proposedRows(drafts.draft, proposal).map(({ id, callsPerHour, weekendCallsPerHour = callsPerHour }) => ({
    id,
    kinds: [callsPerHour, weekendCallsPerHour],
    colour: moduleStyle(id, drafts.draft.modules).colour,
    calls: proposal.modules.find((module) => module.id === id)?.calls ?? 0,
    now: drafts.draft.modules.find((module) => module.id === id)?.callsPerHour,
  })),
)
</script>

<template>
  <p>
    {{
      t('calls.proposal.restsOn', { n: total, weekdays: proposal.weekdays, weekend: proposal.weekendDays })
    }}
    <span class="muted">{{ t(total < FEW_CALLS ? 'calls.proposal.thin' : 'calls.proposal.smoothed') }}</span>
  </p>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('simulation.call') }}</th>
        <th class="number">{{ t('calls.proposal.recorded') }}</th>
        <th class="number">{{ t('calls.proposal.now') }}</th>
        <th colspan="2">{{ t('calls.dialog.weekday') }}</th>
        <th colspan="2">{{ t('calls.dialog.weekend') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ id, kinds, colour, calls, now } in rows" :key="id">
        <th scope="row"><ModuleTag :id :modules="drafts.draft.modules" /></th>
        <td class="number">{{ formatNumber(calls) }}</td>
        <td class="number muted">{{ now ? formatCalls(sum(now)) : '–' }}</td>
        <template v-for="(hourly, kind) in kinds" :key="kind">
          <td class="number total">{{ formatCalls(sum(hourly)) }}</td>
          <td class="bars"><HourBars :hourly :colour /></td>
        </template>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.total {
  width: 3rem;
  font-weight: 600;
}

.bars {
  width: 8rem;
}
</style>
