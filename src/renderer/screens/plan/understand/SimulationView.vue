<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import type { Run } from '../../../../shared/api/runs.ts'
import type { Day } from '../../../../shared/model/day.ts'
import { t } from '../../../i18n.ts'
import SimulationPanel from '../simulation/SimulationPanel.vue'
import { useChoiceStore } from '../choice-store.ts'
import { planTitle } from '../plan-title.ts'
import { useSelection } from '../selection-store.ts'

const { run } = defineProps<{ run: Run; day: Day }>()
const choice = useChoiceStore()
const selection = useSelection()

const named = computed(() =>
  [...new Set(choice.options.map(({ index }) => index))].map((index) => ({
    title: planTitle(run.front, index),
    plan: choice.plans[index],
  })),
)

/** The chosen plan joins the named options, unless it is one of them or could not be carried out. */
const extra = computed(() => {
  const { plan, title, broken } = choice
  return plan && broken.length === 0 && !named.value.some((option) => option.plan === plan)
    ? { title, plan }
    : undefined
})

const plans = computed(() => (extra.value ? [...named.value, extra.value] : named.value))

function show(place: number, task: string): void {
  if (place < named.value.length) choice.choose(choice.plans.indexOf(named.value[place].plan))
  selection.selectTask(task)
}
</script>

<template>
  <SimulationPanel :day :plans @show="show">
    <ElAlert
      v-if="choice.broken.length"
      type="warning"
      :title="t('simulation.broken')"
      :closable="false"
      show-icon
    />
  </SimulationPanel>
</template>
