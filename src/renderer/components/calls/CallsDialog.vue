<script setup lang="ts">
// What the open scenario's plans prepare for, and the calls that it expects.
import { FileUp, History } from '@lucide/vue'
import { ElButton, ElRadio, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import { IMPORT_EXTENSIONS } from '../../../shared/api/exchange.ts'
import type { CallLogReading } from '../../../shared/api/history.ts'
import { required } from '../../../shared/collections.ts'
import { hasRates } from '../../../shared/model/call-rates.ts'
import { addDays } from '../../../shared/model/clock.ts'
import type { PlanFor } from '../../../shared/model/scenario.ts'
import type { RateProposal } from '../../../shared/rates/learning.ts'
import { send } from '../../api/client.ts'
import { pickFile } from '../../api/host.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { warn } from '../common/feedback.ts'
import FormDialog from '../common/FormDialog.vue'
import { useBusy } from '../common/use-busy.ts'
import { useDraftStore } from '../editing/draft-store.ts'
import HourlyTable from './HourlyTable.vue'
import ProposalDialog from './ProposalDialog.vue'
import { proposedRows, rowsFor, writeRows, type RatesRow } from './rates-form.ts'
import RatesTable from './RatesTable.vue'

const AIMS = ['calls', 'reserve'] as const
const VIEWS = ['day', 'callsPerHour', 'weekendCallsPerHour'] as const
/** Older calls say little of the ward as it is now. */
const RECORD_DAYS = 91

defineProps<{ action?: string }>()
const emit = defineEmits<{ close: []; saved: [] }>()

const workspace = useWorkspace()
const drafts = useDraftStore()
const { busy, run } = useBusy()

const isAssumed = !drafts.draft.modules.some(({ callsPerHour }) => callsPerHour)
const opened = rowsFor(drafts.draft, drafts.day)
const rows = shallowRef(opened)
const planFor = ref<PlanFor>(drafts.draft.planFor ?? 'reserve')
const view = ref<(typeof VIEWS)[number]>('day')
const offer = shallowRef<{ proposal: RateProposal; log?: CallLogReading }>()
const lacksCalls = computed(() => planFor.value === 'calls' && !rows.value.some(hasRates))

function change(...changed: RatesRow[]): void {
  rows.value = rows.value.map((row) => ({ ...row, ...changed.find(({ id }) => id === row.id) }))
}

async function fromRecord(): Promise<void> {
  const period = { scenarioId: required(workspace.scenarioId), from: addDays(workspace.today, -RECORD_DAYS) }
  await drafts.flush()
  const proposal = await send('history-rate-proposal', period)
  if (proposal.modules.every(({ calls }) => calls === 0)) warn(t('calls.proposal.none'))
  else offer.value = { proposal }
}

async function fromLog(): Promise<void> {
  const file = await pickFile(IMPORT_EXTENSIONS)
  if (!file) return
  await run('log', async () => {
    await drafts.flush()
    const log = await send('history-call-log', { scenarioId: required(workspace.scenarioId), file })
    offer.value = { proposal: log.proposal, log }
  })
}

function adopt(proposal: RateProposal): void {
  change(...proposedRows(drafts.draft, proposal).map((row) => ({ weekendCallsPerHour: undefined, ...row })))
  offer.value = undefined
}

function save(): void {
  drafts.edit((draft) => {
    // Assumed rates become the ward's own only when they are changed or planned for.
    if (planFor.value === 'calls' || rows.value !== opened) writeRows(draft, rows.value)
    if (planFor.value === 'calls') draft.planFor = 'calls'
    else if (draft.planFor === 'calls') delete draft.planFor
  })
  emit('saved')
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('calls.dialog.title')" width="54rem" @close="emit('close')">
    <ElRadioGroup v-model="planFor" class="aims" :aria-label="t('calls.dialog.aim')">
      <ElRadio v-for="aim in AIMS" :key="aim" :value="aim" border>
        <strong>{{ t(`calls.aims.${aim}.title`) }}</strong>
        <span class="muted">{{ t(`calls.aims.${aim}.text`) }}</span>
      </ElRadio>
    </ElRadioGroup>
    <div class="row">
      <ElRadioGroup v-model="view" size="small" class="views" :aria-label="t('calls.dialog.view')">
        <ElRadioButton v-for="one in VIEWS" :key="one" :value="one">{{
          t(`calls.views.${one}`)
        }}</ElRadioButton>
      </ElRadioGroup>
      <ElButton size="small" :aria-busy="busy === 'record'" @click="run('record', fromRecord)">
        <History aria-hidden="true" />{{ t('calls.proposal.open') }}
      </ElButton>
      <ElButton size="small" :aria-busy="busy === 'log'" :title="t('calls.log.hint')" @click="fromLog">
        <FileUp aria-hidden="true" />{{ t('calls.log.open') }}
      </ElButton>
    </div>
    <p v-if="lacksCalls" class="lacking" role="alert">{{ t('calls.dialog.lacksCalls') }}</p>
    <p v-else class="muted">
      {{ t(isAssumed && rows === opened ? 'calls.dialog.assumed' : 'calls.dialog.hint') }}
    </p>
    <RatesTable v-if="view === 'day'" :rows @change="change" />
    <HourlyTable v-else :rows :field="view" @change="change" />
    <ProposalDialog v-if="offer" v-bind="offer" @close="offer = undefined" @adopt="adopt(offer.proposal)" />
    <template #footer>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :disabled="lacksCalls" @click="save">{{
        action ?? t('common.save')
      }}</ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.aims {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: stretch;
  gap: var(--gap-s);
}

.aims .el-radio {
  height: auto;
  margin: 0;
  padding-block: 0.5rem;
  white-space: normal;
}

.aims .muted {
  display: block;
  font-weight: 400;
  line-height: 1.35;
}

.views {
  margin-right: auto;
}

.lacking {
  color: var(--bad);
}
</style>
