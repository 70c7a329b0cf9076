<script setup lang="ts">
import { ElProgress } from 'element-plus'
import { computed } from 'vue'
import { canonicalJson } from '../../../../shared/canonical-json.ts'
import { sum } from '../../../../shared/collections.ts'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import { callableTypes, ratesFor, statedRates, type CallRates } from '../../../../shared/simulation/calls.ts'
import type { PlayOptions } from '../../../../shared/simulation/playing.ts'
import { Simulation } from '../../../../shared/simulation/simulation.ts'
import type { WaitSummary } from '../../../../shared/simulation/waits.ts'
import { formatCalls } from '../../../components/calls/words.ts'
import { formatNumber } from '../../../components/common/format.ts'
import ModuleTag from '../../../components/common/ModuleTag.vue'
import ProblemList from '../../../components/common/ProblemList.vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'
import { useSimulation } from './use-simulation.ts'
import WaitCells from './WaitCells.vue'

const { day, plans, options } = defineProps<{
  day: Day
  plans: { title: string; evaluation: Evaluation }[]
  options: Required<PlayOptions>
}>()

const MEASURES = ['atOnce', 'within15', 'wait90'] as const

const drafts = useDraftStore()
/** The scenario's as they are now, so that other rates can be tried on plans already made. */
const stated = computed<CallRates>((before) => {
  const rates = statedRates(drafts.scenario ?? day.scenario, day.date)
  return before && canonicalJson(before) === canonicalJson(rates) ? before : rates
})
const callsADay = computed(() => sum(Object.values(ratesFor(day, stated.value)).flat()))
const types = computed(() => callableTypes(day))

const { results, problems, share } = useSimulation(
  () =>
    new Simulation(
      day,
      plans.map(({ evaluation }) => evaluation),
      { ...options, rates: stated.value },
    ),
)

const waiting = ({ calls, atOnce }: WaitSummary): string =>
  t('simulation.waiting', { count: formatCalls((calls * (1 - (atOnce?.value ?? 1))) / options.days) })
</script>

<template>
  <p v-if="types.length === 0" class="muted">{{ t('simulation.noCalls') }}</p>
  <template v-else>
    <p class="muted">
      {{ t('simulation.intro', { days: formatNumber(options.days), calls: formatCalls(callsADay) }) }}
      <template v-if="Object.keys(stated).length === 0">{{ t('simulation.assumed') }}</template>
    </p>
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
          <th v-for="({ title }, plan) in plans" :key="title" colspan="3" scope="colgroup" class="plan first">
            {{ title }} <span>· {{ waiting(results[plan].all) }}</span>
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
  </template>
</template>

<style scoped>
.data-table thead th {
  position: static;
  vertical-align: bottom;
  white-space: normal;
}

.data-table .plan {
  color: var(--text);
  font-weight: 600;
  text-align: center;
}

.plan > span {
  font-weight: 400;
}

.first {
  border-left: 1px solid var(--line);
}

.all {
  font-weight: 600;
}
</style>
