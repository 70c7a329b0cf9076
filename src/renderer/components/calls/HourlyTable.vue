<script setup lang="ts">
// Each type's calls in each hour, of weekdays or of weekends.
import { range } from '../../../shared/collections.ts'
import type { ModuleRates } from '../../../shared/model/call-rates.ts'
import { formatClock } from '../../../shared/model/clock.ts'
import { HOURS, MOST_CALLS_AN_HOUR } from '../../../shared/simulation/calls.ts'
import { z } from '../../../shared/zod.ts'
import { t } from '../../i18n.ts'
import { moduleStyle } from '../common/modules.ts'
import ModuleTag from '../common/ModuleTag.vue'
import NumberField from '../common/NumberField.vue'
import { useDraftStore } from '../editing/draft-store.ts'
import type { RatesRow } from './rates-form.ts'

const { field } = defineProps<{ rows: RatesRow[]; field: keyof ModuleRates }>()
const emit = defineEmits<{ change: [row: RatesRow] }>()

const drafts = useDraftStore()
const hourly = z.number().min(0).max(MOST_CALLS_AN_HOUR)

const hoursOf = (row: RatesRow) => row[field] ?? row.callsPerHour
const labelOf = (id: string, hour: number) =>
  t('calls.dialog.cell', {
    module: moduleStyle(id, drafts.draft.modules).label,
    what: formatClock(60 * hour),
  })
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('calls.dialog.hour') }}</th>
        <th v-for="{ id } in rows" :key="id"><ModuleTag :id :modules="drafts.draft.modules" /></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="hour in range(HOURS)" :key="hour">
        <th scope="row">{{ formatClock(60 * hour) }}</th>
        <td v-for="row in rows" :key="row.id">
          <NumberField
            :value="hoursOf(row)[hour]"
            :schema="hourly"
            :label="labelOf(row.id, hour)"
            @commit="emit('change', { ...row, [field]: hoursOf(row).with(hour, $event) })"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.data-table td {
  min-width: 6rem;
  padding-block: 0.125rem;
}

th {
  white-space: nowrap;
}
</style>
