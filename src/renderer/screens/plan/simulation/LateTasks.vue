<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import type { Day } from '../../../../shared/model/day.ts'
import type { Evaluation } from '../../../../shared/timeline/evaluate.ts'
import type { PlayOptions } from '../../../../shared/simulation/playing.ts'
import { SlowTravel, type TripAtRisk } from '../../../../shared/simulation/slow-travel.ts'
import { formatNumber, formatPercent } from '../../../components/common/format.ts'
import { robotLabel } from '../../../components/plan/words.ts'
import { t } from '../../../i18n.ts'
import { useSimulation } from './use-simulation.ts'

const { day, plans, options, delay } = defineProps<{
  day: Day
  plans: { title: string; evaluation: Evaluation }[]
  options: Required<PlayOptions>
  delay: number
}>()
defineEmits<{ show: [plan: number, task: string] }>()

const { results, share } = useSimulation(
  () =>
    new SlowTravel(
      plans.map(({ evaluation }) => evaluation),
      delay,
      options,
    ),
)

const tasksOf = ({ tasks }: TripAtRisk): string =>
  [...new Set(tasks.map((id) => day.jobById.get(id)?.label ?? id))].join(', ')
/** A share that is not quite all never reads as 100%. */
const shareInWords = (value: number): string =>
  formatPercent(Math.floor(1000 * value) / 1000, value < 1 ? 1 : 0)
</script>

<template>
  <p class="muted">{{ t('simulation.delay.intro', { days: formatNumber(options.days), percent: delay }) }}</p>
  <ElProgress v-if="!results" :percentage="Math.round(100 * share)" :aria-label="t('simulation.playing')" />
  <div v-else class="plans">
    <section v-for="({ onTime, tripsAtRisk }, plan) in results" :key="plan" :aria-label="plans[plan].title">
      <h3>
        {{ plans[plan].title }}
        <span>{{ onTime ? t('simulation.delay.onTime', { share: shareInWords(onTime.value) }) : '–' }}</span>
      </h3>
      <p v-if="tripsAtRisk.length === 0" class="muted">{{ t('simulation.delay.noRisk') }}</p>
      <table v-else class="data-table">
        <thead>
          <tr>
            <th>{{ t('simulation.delay.atRisk') }}</th>
            <th class="number late">{{ t('simulation.delay.late') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="trip in tripsAtRisk" :key="trip.tasks[0]">
            <td class="truncate" :title="tasksOf(trip)">
              <ElButton link type="primary" @click="$emit('show', plan, trip.tasks[0])">
                {{ trip.leaves }} {{ robotLabel(day, trip.robot) }}
              </ElButton>
              {{ tasksOf(trip) }}
            </td>
            <td class="number">{{ formatPercent(trip.late, trip.late < 0.01 ? 1 : 0) }}</td>
          </tr>
        </tbody>
      </table>
    </section>
  </div>
</template>

<style scoped>
.plans {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--gap-l);
}

h3 {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  padding-block: 0.25rem;
}

table {
  table-layout: fixed;
}

.late {
  width: 6rem;
}

.el-button {
  vertical-align: baseline;
}
</style>
