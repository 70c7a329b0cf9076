<script setup lang="ts">
// Reads the evaluation itself, so that a drag redraws this much of the screen and no more.
import type { Day } from '../../../../shared/model/day.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useSelection } from '../selection-store.ts'
import PlanTimeline from '../../../components/timeline/PlanTimeline.vue'
import PlanInspector from './PlanInspector.vue'

defineProps<{
  day: Day
  plan: Plan
  /** Where the figures are not on show elsewhere. */
  withSummary: boolean
}>()
const choice = useChoiceStore()
const selection = useSelection()
</script>

<template>
  <template v-if="choice.evaluation">
    <PlanTimeline
      v-model:selected="selection.task"
      v-model:selected-robot="selection.robot"
      :day
      :evaluation="choice.evaluation"
      :pinned="choice.pinned"
      editable
      @preview="choice.preview = $event"
      @move="choice.move"
    />
    <PlanInspector :day :plan :with-summary :evaluation="choice.evaluation" />
  </template>
</template>
