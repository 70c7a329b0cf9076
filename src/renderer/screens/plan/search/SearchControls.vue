<script setup lang="ts">
import { BellRing } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { hasRates } from '../../../../shared/model/call-rates.ts'
import CallsDialog from '../../../components/calls/CallsDialog.vue'
import { attempt } from '../../../components/common/feedback.ts'
import StartStopButton from '../../../components/common/StartStopButton.vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import AdvancedOptions from './AdvancedOptions.vue'

const runs = useRunStore()
const choice = useChoiceStore()
const drafts = useDraftStore()

const asking = ref<'calls' | 'beforeSearch'>()

/** A ward that plans for calls is first asked how many it gets. */
async function optimiseAfresh(): Promise<void> {
  const { planFor, modules } = drafts.draft
  if (planFor === 'calls' && !modules.some(hasRates)) asking.value = 'beforeSearch'
  else if (await choice.mayDropHandEdits()) await runs.optimise()
}
</script>

<template>
  <ElButton text :disabled="!drafts.session" @click="asking = 'calls'"
    ><BellRing aria-hidden="true" />{{ t('calls.dialog.open') }}</ElButton
  >
  <CallsDialog
    v-if="asking"
    :action="asking === 'beforeSearch' ? t('calls.dialog.saveAndOptimise') : undefined"
    @saved="asking === 'beforeSearch' && attempt(optimiseAfresh)"
    @close="asking = undefined"
  />
  <AdvancedOptions v-model="runs.advanced" />
  <StartStopButton
    class="optimise"
    :type="!runs.job && (!choice.plan || runs.stale) ? 'primary' : 'default'"
    :disabled="!runs.job && !drafts.scenario?.robots.length"
    :running="!!runs.job"
    :start="optimiseAfresh"
    :stop="runs.stop"
  >
    {{ t(runs.job ? 'plan.search.stop' : 'plan.search.start') }}
  </StartStopButton>
</template>
