<script setup lang="ts">
import { Play, Square } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { confirmAction } from '../../common/feedback.ts'
import { useBusy } from '../../common/use-busy.ts'
import { useDraftStore } from '../../editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import AdvancedOptions from './AdvancedOptions.vue'

const runs = useRunStore()
const choice = useChoiceStore()
const drafts = useDraftStore()
const { run } = useBusy()

async function optimiseAfresh(): Promise<void> {
  const handWork = choice.pinCount > 0 || (choice.edit && !choice.isDispatched)
  const question = {
    title: t('plan.afresh.title'),
    text: t('plan.afresh.text'),
    action: t('plan.afresh.action'),
  }
  if (!handWork || (await confirmAction(question))) await runs.optimise()
}

/** One button starts and stops, so that the keyboard keeps its place. A double click only starts. */
function startOrStop({ detail: clicks }: MouseEvent): void {
  if (clicks < 2) void run('search', runs.job ? runs.stop : optimiseAfresh)
}
</script>

<template>
  <AdvancedOptions v-model="runs.advanced" />
  <ElButton
    class="optimise"
    :type="!runs.job && (!choice.plan || runs.stale) ? 'primary' : 'default'"
    :disabled="!runs.job && !drafts.scenario"
    @click="startOrStop"
  >
    <component :is="runs.job ? Square : Play" />{{ t(runs.job ? 'plan.search.stop' : 'plan.search.start') }}
  </ElButton>
</template>
