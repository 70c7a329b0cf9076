<script setup lang="ts">
import { BellRing } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { shallowRef } from 'vue'
import type { ScenarioPeriod } from '../../../shared/api/history.ts'
import type { RateProposal } from '../../../shared/rates/learning.ts'
import { send } from '../../api/client.ts'
import ProposalDialog from '../../components/calls/ProposalDialog.vue'
import { proposedRows, writeRows } from '../../components/calls/rates-form.ts'
import { notify } from '../../components/common/feedback.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'

const { period } = defineProps<{ period: ScenarioPeriod }>()

const drafts = useDraftStore()
const { busy, run } = useBusy()
const proposal = shallowRef<RateProposal>()

async function propose(): Promise<void> {
  await drafts.flush()
  proposal.value = await send('history-rate-proposal', period)
}

async function adopt(proposed: RateProposal): Promise<void> {
  drafts.edit((draft) => writeRows(draft, proposedRows(draft, proposed)))
  proposal.value = undefined
  if (await drafts.flush()) notify(t(`calls.proposal.adopted.${drafts.draft.planFor ?? 'reserve'}`))
}
</script>

<template>
  <ElButton size="small" :aria-busy="Boolean(busy)" @click="run('propose', propose)">
    <BellRing aria-hidden="true" />{{ t('calls.proposal.propose') }}
  </ElButton>
  <ProposalDialog v-if="proposal" :proposal @close="proposal = undefined" @adopt="adopt(proposal)" />
</template>
