<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import { computed, ref } from 'vue'
import { sum } from '../../../../shared/collections.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { evaluate } from '../../../../shared/model/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { callableTypes, ratesFor } from '../../../../shared/simulation/calls.ts'
import { DEFAULT_DAYS, MOST_DAYS, Simulation } from '../../../../shared/simulation/simulation.ts'
import { z } from '../../../../shared/zod.ts'
import { formatNumber } from '../../../components/common/format.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import NumberField from '../../../components/common/NumberField.vue'
import ProblemList from '../../../components/common/ProblemList.vue'
import { t } from '../../../i18n.ts'
import RatesDialog from './RatesDialog.vue'
import { useCallRates } from './use-call-rates.ts'
import { useSimulation } from './use-simulation.ts'
import WaitCells from './WaitCells.vue'

const { day, scenarioId, plans } = defineProps<{
  day: Day
  scenarioId: string
  plans: { title: string; plan: Plan }[]
}>()

const MEASURES = ['atOnce', 'within15', 'wait90'] as const
const daysSchema = z.int().min(1).max(MOST_DAYS)
const seedSchema = z.int().min(0).max(999_999)

const days = ref(DEFAULT_DAYS)
const seed = ref(1)
const editingRates = ref(false)
const { rates: given, save } = useCallRates(() => scenarioId)
const rates = computed(() => ratesFor(day, given.value))
const types = computed(() => callableTypes(day))

const { results, problems, share } = useSimulation(() => {
  if (!given.value) return undefined
  const evaluations = plans.map(({ plan }) => evaluate(day, plan))
  return new Simulation(day, evaluations, { days: days.value, seed: String(seed.value), rates: given.value })
})
</script>

<template>
  <p v-if="types.length === 0" class="simulation muted">{{ t('simulation.noCalls') }}</p>
  <div v-else class="simulation">
    <div class="row controls">
      <p class="muted">
        {{
          t('simulation.intro', {
            days: formatNumber(days),
            calls: formatNumber(sum(Object.values(rates).flat())),
          })
        }}
        <template v-if="given && Object.keys(given).length === 0">{{ t('simulation.assumed') }}</template>
      </p>
      <label class="row">
        {{ t('simulation.days') }}
        <NumberField
          :value="days"
          :schema="daysSchema"
          :label="t('simulation.days')"
          @commit="days = $event"
        />
      </label>
      <label class="row">
        {{ t('simulation.seed') }}
        <NumberField
          :value="seed"
          :schema="seedSchema"
          :label="t('simulation.seed')"
          @commit="seed = $event"
        />
      </label>
      <ElButton @click="editingRates = true">{{ t('simulation.rates.open') }}</ElButton>
    </div>

    <ProblemList v-if="problems.length" :problems />
    <ElProgress
      v-else-if="!results"
      :percentage="Math.round(100 * share)"
      :aria-label="t('simulation.playing')"
    />
    <table v-else class="data-table">
      <thead>
        <tr>
          <th rowspan="2">{{ t('simulation.call') }}</th>
          <th v-for="{ title } in plans" :key="title" colspan="3" scope="colgroup" class="plan first">
            {{ title }}
          </th>
        </tr>
        <tr>
          <template v-for="{ title } in plans" :key="title">
            <th
              v-for="measure in MEASURES"
              :key="measure"
              class="number"
              :class="{ first: measure === 'atOnce' }"
            >
              {{ t(`simulation.${measure}`) }}
            </th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr class="all">
          <th scope="row">{{ t('simulation.all') }}</th>
          <WaitCells v-for="({ all }, plan) in results" :key="plan" :summary="all" />
        </tr>
        <tr v-for="({ id }, row) in types" :key="id">
          <th scope="row"><ModuleTag :id :modules="day.scenario.modules" /></th>
          <WaitCells v-for="({ modules }, plan) in results" :key="plan" :summary="modules[row]" />
        </tr>
      </tbody>
    </table>

    <RatesDialog
      v-model="editingRates"
      :rates
      :modules="day.scenario.modules"
      @change="(module, hourly) => save({ ...given, [module]: hourly })"
      @reset="save({})"
    />
  </div>
</template>

<style scoped>
.simulation {
  padding: var(--gap-s) var(--gap);
}

.controls {
  flex-wrap: nowrap;
  margin-bottom: var(--gap-s);
}

.controls > p {
  flex: 1;
}

.controls > label {
  flex-wrap: nowrap;
  width: 8rem;
  white-space: nowrap;
}

.simulation thead th {
  position: static;
  vertical-align: bottom;
  white-space: normal;
}

.simulation .plan {
  color: var(--text);
  font-weight: 600;
  text-align: center;
}

.first {
  border-left: 1px solid var(--line);
}

.all {
  font-weight: 600;
}
</style>
