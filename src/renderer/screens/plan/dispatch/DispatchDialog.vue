<script setup lang="ts">
import { ElAlert, ElButton, ElDialog, ElForm, ElFormItem, ElInput } from 'element-plus'
import { computed, reactive, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { DispatchCheck, DispatchProposal } from '../../../../shared/api/dispatches.ts'
import type { Run } from '../../../../shared/api/runs.ts'
import type { Plan } from '../../../../shared/model/front.ts'
import { LIMITS } from '../../../../shared/model/limits.ts'
import { isError, Refusal, type Problem } from '../../../../shared/problem.ts'
import { send } from '../../../api/client.ts'
import { notify } from '../../../components/common/feedback.ts'
import { formatDate, formatDuration, formatInstant } from '../../../components/common/format.ts'
import ProblemList from '../../../components/common/ProblemList.vue'
import StatFigure from '../../../components/common/StatFigure.vue'
import { useBusy } from '../../../components/common/use-busy.ts'
import { measureOf } from '../../../components/plan/preparedness.ts'
import { t, textFor } from '../../../i18n.ts'
import { useSettings } from '../../../stores/settings.ts'
import { useWorkspace } from '../../../stores/workspace.ts'
import { useChoiceStore } from '../choice-store.ts'
import { useRunStore } from '../run-store.ts'
import DispatchCautions from './DispatchCautions.vue'
import TickList from './TickList.vue'

const { run, plan } = defineProps<{ run: Run; plan: Plan }>()
const open = defineModel<boolean>({ required: true })

const workspace = useWorkspace()
const settings = useSettings()
const choice = useChoiceStore()
const runs = useRunStore()
const { busy, run: once } = useBusy()
const formId = useId()
const operatorInput = useTemplateRef('operator')

const check = shallowRef<DispatchCheck>()
const refusal = shallowRef<Problem[]>([])
const form = reactive({ operator: '', note: '', reason: '' })
const ticked = reactive({ leftOut: [] as string[], dropped: [] as string[] })

const proposal = computed((): DispatchProposal => ({
  scenarioId: run.scenarioId,
  date: run.date,
  kind: 'plan',
  plan,
  amendments: run.amendments,
}))
const errors = computed(() => check.value?.problems.filter(isError) ?? [])

/** What still stands between the user and the button, in words. */
const blocker = computed(() => {
  if (!check.value) return busy.value ? t('plan.dispatch.checking') : t('plan.dispatch.cannot')
  if (errors.value.length) return t('plan.dispatch.cannot')
  if (check.value.leftOut.some(({ task }) => !ticked.leftOut.includes(task)))
    return t('plan.dispatch.needs.ticks')
  if (check.value.dropped.some(({ id }) => !ticked.dropped.includes(id))) return t('soFar.dropped.needsTicks')
  if (!form.operator.trim()) return t('plan.dispatch.needs.operator')
  return check.value.current && !form.reason.trim() ? t('plan.dispatch.needs.reason') : undefined
})

/** A refusal stays in the dialog, beside what was typed. */
async function refused(action: () => Promise<unknown>): Promise<boolean> {
  try {
    await action()
    return false
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure
    refusal.value = failure.problems
    return true
  }
}

async function recheck(): Promise<void> {
  await runs.saveEdits()
  check.value = await send('dispatches-check', proposal.value)
}

async function create({ plan: checked, current }: DispatchCheck): Promise<void> {
  await send('dispatches-create', {
    ...proposal.value,
    plan: checked,
    runId: run.id,
    operator: form.operator.trim(),
    note: form.note.trim(),
    acknowledged: [...ticked.leftOut, ...ticked.dropped],
    supersedes: current ? { id: current.id, reason: form.reason.trim() } : undefined,
  })
  open.value = false
  form.note = form.reason = ''
  notify(t('plan.dispatch.done', { date: formatDate(run.date) }))
}

async function confirm(): Promise<void> {
  const checked = check.value
  if (!open.value || !checked || blocker.value) return
  // Somebody else may have dispatched or edited meanwhile: show how things stand now.
  if (await refused(() => create(checked))) await refused(recheck)
}

/** Unless the user, quicker than the dialog's entrance, is in a field already. */
function focusName(): void {
  if (!document.activeElement?.closest('form')) operatorInput.value?.focus()
}

watch(open, (opened) => {
  if (!opened) return
  check.value = undefined
  refusal.value = []
  ticked.leftOut = []
  ticked.dropped = []
  form.operator = settings.values.operator
  void once('check', () => refused(recheck))
})
</script>

<template>
  <ElDialog
    v-model="open"
    :title="
      t('plan.dispatch.title', {
        name: workspace.name,
        plan: choice.title,
      })
    "
    :close-on-click-modal="false"
    width="36rem"
    align-center
    append-to-body
    @opened="focusName"
  >
    <ElForm
      :id="formId"
      class="confirmation stack"
      label-position="top"
      @submit.prevent="once('send', confirm)"
    >
      <div class="figures">
        <StatFigure :label="t('common.date.label')" :value="formatDate(run.date)" />
        <StatFigure :label="t('planView.workload')" :value="formatDuration((check?.plan ?? plan).workload)" />
        <StatFigure
          :label="measureOf(check?.plan ?? plan).words().name"
          :value="measureOf(check?.plan ?? plan).format(check?.plan ?? plan)"
        />
      </div>
      <ElAlert
        v-if="errors.length"
        type="error"
        :title="t('plan.adjust.broken', { n: errors.filter(({ code }) => code !== 'soFar.outdated').length })"
        :closable="false"
      >
        <ProblemList :problems="errors" />
        <p v-if="runs.stale">{{ t('plan.dispatch.outOfDate') }}</p>
      </ElAlert>
      <ElAlert v-else-if="refusal.length" type="error" :title="t('common.refused')" :closable="false">
        <ProblemList :problems="refusal" />
      </ElAlert>
      <template v-if="check && !errors.length">
        <DispatchCautions :run :check />
        <TickList
          v-if="check.dropped.length"
          v-model="ticked.dropped"
          :title="t('soFar.dropped.title', { n: check.dropped.length })"
          :text="t('soFar.dropped.text')"
          :items="check.dropped.map((entry) => ({ id: entry.id, label: textFor(entry.code, entry.params) }))"
        />
        <TickList
          v-if="check.leftOut.length"
          v-model="ticked.leftOut"
          :title="t('planView.leftOut', { n: check.leftOut.length })"
          :text="t('plan.dispatch.acknowledge')"
          :items="check.leftOut.map(({ task, label }) => ({ id: task, label }))"
        />
      </template>
      <template v-if="!errors.length">
        <ElFormItem :label="t('plan.dispatch.operator')">
          <ElInput
            ref="operator"
            v-model="form.operator"
            :maxlength="LIMITS.textLength"
            aria-required="true"
          />
        </ElFormItem>
        <ElFormItem v-if="check?.current" :label="t('plan.dispatch.reason')">
          <ElInput v-model="form.reason" :maxlength="LIMITS.entries" aria-required="true" />
          <p class="supersedes muted">
            {{
              t('plan.dispatch.supersedes', {
                operator: check.current.operator,
                time: formatInstant(check.current.dispatchedAt, run.scenario.timeZone),
              })
            }}
          </p>
        </ElFormItem>
        <ElFormItem :label="t('plan.dispatch.note')">
          <ElInput v-model="form.note" type="textarea" :rows="2" :maxlength="LIMITS.entries" />
        </ElFormItem>
      </template>
    </ElForm>
    <template #footer>
      <p class="blocker muted" role="status">{{ blocker }}</p>
      <ElButton @click="open = false">{{ t('common.cancel') }}</ElButton>
      <ElButton
        type="primary"
        native-type="submit"
        :form="formId"
        :disabled="!!blocker"
        :loading="busy === 'send'"
      >
        {{ t(check?.current ? 'plan.dispatch.replace' : 'plan.dispatch.confirm') }}
      </ElButton>
    </template>
  </ElDialog>
</template>

<style scoped>
.confirmation {
  max-height: calc(100vh - 12rem);
  overflow-y: auto;
}

.confirmation > * {
  flex: none;
}

.figures {
  display: flex;
  justify-content: space-between;
  gap: var(--gap);
}

.el-form-item {
  margin: 0;
}

.supersedes {
  margin-top: 0.25rem;
  font-size: var(--text-s);
  line-height: 1.4;
}

.blocker {
  flex: 1;
  align-self: center;
  text-align: start;
}
</style>
