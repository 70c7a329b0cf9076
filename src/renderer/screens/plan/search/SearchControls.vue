<script setup lang="ts">
import StartStopButton from '../../../components/common/StartStopButton.vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import AdvancedOptions from './AdvancedOptions.vue'

const runs = useRunStore()
const choice = useChoiceStore()
const drafts = useDraftStore()

async function optimiseAfresh(): Promise<void> {
  if (await choice.mayDropHandEdits()) await runs.optimise()
}
</script>

<template>
  <AdvancedOptions v-model="runs.advanced" />
  <StartStopButton
    class="optimise"
    :type="!runs.job && (!choice.plan || runs.stale) ? 'primary' : 'default'"
    :disabled="!runs.job && !drafts.scenario"
    :running="!!runs.job"
    :start="optimiseAfresh"
    :stop="runs.stop"
  >
    {{ t(runs.job ? 'plan.search.stop' : 'plan.search.start') }}
  </StartStopButton>
</template>
