<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import { evaluate } from '../../../../shared/timeline/evaluate.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { DEFAULT_DAYS, MOST_DAYS } from '../../../../shared/simulation/playing.ts'
import { MOST_DELAY_PERCENT } from '../../../../shared/simulation/slow-travel.ts'
import { z } from '../../../../shared/zod.ts'
import NumberField from '../../../components/common/NumberField.vue'
import { t } from '../../../i18n.ts'
import CallWaits from './CallWaits.vue'
import LateTasks from './LateTasks.vue'

const { day, plans } = defineProps<{ day: Day; plans: { title: string; plan: Plan }[] }>()
defineEmits<{ show: [plan: number, task: string] }>()

const KINDS = ['calls', 'delay'] as const
const daysSchema = z.int().min(1).max(MOST_DAYS)
const seedSchema = z.int().min(0).max(999_999)
const delaySchema = z.number().min(0).max(MOST_DELAY_PERCENT)

const kind = ref<(typeof KINDS)[number]>('calls')
const days = ref(DEFAULT_DAYS)
const seed = ref(1)
const delay = ref(20)

const options = computed(() => ({ days: days.value, seed: String(seed.value) }))
const played = computed(() => plans.map(({ title, plan }) => ({ title, evaluation: evaluate(day, plan) })))
</script>

<template>
  <div class="simulation">
    <div class="row controls">
      <ElRadioGroup v-model="kind" size="small" :aria-label="t('simulation.kind')">
        <ElRadioButton v-for="one in KINDS" :key="one" :value="one">{{
          t(`simulation.kinds.${one}`)
        }}</ElRadioButton>
      </ElRadioGroup>
      <label v-if="kind === 'delay'" class="row">
        {{ t('simulation.delay.percent') }}
        <NumberField
          :value="delay"
          :schema="delaySchema"
          :label="t('simulation.delay.percent')"
          @commit="delay = $event"
        />
      </label>
      <label class="row days">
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
    </div>
    <slot />
    <CallWaits v-if="kind === 'calls'" :day :plans="played" :options />
    <LateTasks
      v-else
      :day
      :plans="played"
      :options
      :delay
      @show="(plan, task) => $emit('show', plan, task)"
    />
  </div>
</template>

<style scoped>
.simulation {
  display: grid;
  gap: 0.25rem;
  padding: var(--gap-s) var(--gap);
}

.controls {
  gap: var(--gap);
}

.controls > label {
  flex-wrap: nowrap;
  white-space: nowrap;
}

.controls > label > :deep(*) {
  width: 5rem;
}

.days {
  margin-left: auto;
}
</style>
