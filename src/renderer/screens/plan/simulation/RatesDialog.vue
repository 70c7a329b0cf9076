<script setup lang="ts">
import { ElButton, ElDialog } from 'element-plus'
import { range, sum } from '../../../../shared/collections.ts'
import { formatClock } from '../../../../shared/model/clock.ts'
import type { Module } from '../../../../shared/model/scenario.ts'
import {
  HOURS,
  MOST_CALLS_AN_HOUR,
  steadyRates,
  type CallRates,
} from '../../../../shared/simulation/calls.ts'
import { z } from '../../../../shared/zod.ts'
import { moduleStyle } from '../../../components/common/modules.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import NumberField from '../../../components/common/NumberField.vue'
import { t } from '../../../i18n.ts'

const { rates, modules } = defineProps<{ rates: CallRates; modules: Module[] }>()
const emit = defineEmits<{ change: [module: string, hourly: number[]]; reset: [] }>()
const open = defineModel<boolean>({ required: true })

const hourly = z.number().min(0).max(MOST_CALLS_AN_HOUR)
const daily = z
  .number()
  .min(0)
  .max(HOURS * MOST_CALLS_AN_HOUR)

const labelOf = (id: string, time: string) =>
  t('simulation.rates.cell', { module: moduleStyle(id, modules).label, time })

function setTotal(id: string, total: number): void {
  const before = sum(rates[id])
  const scaled = before === 0 ? steadyRates(total) : rates[id].map((rate) => (rate * total) / before)
  emit(
    'change',
    id,
    scaled.map((rate) => Math.min(rate, MOST_CALLS_AN_HOUR)),
  )
}
</script>

<template>
  <ElDialog v-model="open" :title="t('simulation.rates.title')" width="46rem" align-center append-to-body>
    <p class="muted">{{ t('simulation.rates.hint') }}</p>
    <div class="sheet">
      <table class="data-table">
        <thead>
          <tr>
            <th>{{ t('simulation.rates.hour') }}</th>
            <th v-for="(_, id) in rates" :key="id"><ModuleTag :id :modules /></th>
          </tr>
        </thead>
        <tbody>
          <tr class="total">
            <th scope="row">{{ t('simulation.rates.total') }}</th>
            <td v-for="(hours, id) in rates" :key="id">
              <NumberField
                :value="sum(hours)"
                :schema="daily"
                :label="labelOf(id, t('simulation.rates.total'))"
                @commit="setTotal(id, $event)"
              />
            </td>
          </tr>
          <tr v-for="hour in range(HOURS)" :key="hour">
            <th scope="row">{{ formatClock(60 * hour) }}</th>
            <td v-for="(hours, id) in rates" :key="id">
              <NumberField
                :value="hours[hour]"
                :schema="hourly"
                :label="labelOf(id, formatClock(60 * hour))"
                @commit="emit('change', id, hours.with(hour, $event))"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <template #footer>
      <div class="row buttons">
        <ElButton @click="emit('reset')">{{ t('simulation.rates.reset') }}</ElButton>
        <ElButton type="primary" @click="open = false">{{ t('simulation.rates.done') }}</ElButton>
      </div>
    </template>
  </ElDialog>
</template>

<style scoped>
.sheet {
  max-height: 58vh;
  margin-top: var(--gap-s);
  overflow: auto;
}

.sheet td {
  min-width: 6rem;
  padding-block: 0.125rem;
}

.sheet th {
  white-space: nowrap;
}

.total {
  background: var(--accent-soft);
}

.buttons {
  justify-content: space-between;
}
</style>
