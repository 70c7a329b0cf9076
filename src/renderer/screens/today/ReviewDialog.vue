<script setup lang="ts">
import { ElAlert, ElButton, ElCheckbox, ElForm, ElFormItem, ElInput, ElSkeleton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Call } from '../../../shared/operations/calls.ts'
import { combined, USUAL_SET_UP_MINUTES, type Disruption } from '../../../shared/operations/disruption.ts'
import { changesOf, noticesOf } from '../../../shared/operations/notices.ts'
import { send } from '../../api/client.ts'
import { formatList, formatMessage } from '../../components/common/format.ts'
import ProblemList from '../../components/common/ProblemList.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import { robotLabel } from '../../components/plan/words.ts'
import DifferenceTable from '../../components/plan/DifferenceTable.vue'
import PlanShortfalls from '../../components/plan/PlanShortfalls.vue'
import OperatorField from './OperatorField.vue'
import RepairOptions from './RepairOptions.vue'
import SetUpSteps from './SetUpSteps.vue'
import { pendingIn, useToday, type Shift } from './store.ts'
import FormDialog from '../../components/common/FormDialog.vue'
import { usePreview } from './use-preview.ts'
import { describeDisruption, taskLabel } from '../../components/running-day/words.ts'

const {
  shift,
  disruption: given,
  call,
} = defineProps<{ shift: Shift; disruption?: Disruption; call?: Call }>()
const emit = defineEmits<{ back: []; close: []; dispatched: [Dispatch] }>()

// No work must go to a robot that is known to be late.
const disruption = combined({ late: useLink().delays }, given ?? { late: pendingIn(shift).late })
const setUpMinutes = ref<number | undefined>(USUAL_SET_UP_MINUTES)
const today = useToday()
const { busy, run } = useBusy()
const { preview, problems, working, renewed, chosen, before, plans, plan, day, workOut, renewIfStale } =
  usePreview(
    () => shift,
    () => ({ disruption: { ...disruption, setUpMinutes: setUpMinutes.value }, call }),
    () => !!busy.value,
  )

const happened = [...(call?.name ? [call.name] : []), ...describeDisruption(shift.day, disruption)]
const reason = ref(
  (happened.join(t('today.happened.separator')) || t('today.review.noCause')).slice(0, LIMITS.entries),
)

const changes = computed(() => plan.value && changesOf(before.value.dispatch.plan, plan.value))
const newlyLost = computed(() => {
  const known = new Set(before.value.dispatch.plan.unassigned?.map(({ task }) => task))
  return (plan.value?.unassigned ?? []).map(({ task }) => task).filter((task) => !known.has(task))
})
const noRoom = computed(() => newlyLost.value.some((task) => task === preview.value?.callTask))
const acknowledged = ref(false)
watch(
  () => JSON.stringify(newlyLost.value),
  () => (acknowledged.value = false),
)

const notices = computed(() =>
  noticesOf(day.value, before.value.dispatch.amendments, preview.value?.front.amendments),
)
const cautions = computed(() => [
  ...(preview.value?.alsoDown ?? []).map((id) =>
    t('linkView.alsoDown', { robot: robotLabel(day.value, id) }),
  ),
  ...notices.value.cautions.map((caution) => formatMessage(caution)),
])
const setUpConfirmed = ref(false)
// The steps' times move with the clock; only another robot or module needs confirming again.
watch(
  () =>
    JSON.stringify(notices.value.setUp.map(({ params: { robot, module, donor } }) => [robot, module, donor])),
  () => (setUpConfirmed.value = false),
)
watch(setUpMinutes, workOut)

const acceptable = computed(
  () =>
    plan.value &&
    !working.value &&
    !noRoom.value &&
    (acknowledged.value || newlyLost.value.length === 0) &&
    (setUpConfirmed.value || notices.value.setUp.length === 0) &&
    reason.value.trim() &&
    today.operator.trim(),
)

async function accept(): Promise<void> {
  if (!preview.value) return
  const dispatch = await send('replans-accept', {
    previewId: preview.value.id,
    plan: chosen.value,
    operator: today.operator,
    reason: reason.value,
    acknowledged: newlyLost.value,
    setUpConfirmed: setUpConfirmed.value,
  }).catch(renewIfStale)
  emit('dispatched', dispatch)
}
</script>

<template>
  <FormDialog
    :title="t(call ? 'today.review.callTitle' : 'today.review.title')"
    width="54rem"
    @close="emit('close')"
  >
    <template v-if="plan && changes && !noRoom">
      <p role="status">
        <strong>{{ t('today.review.changes', { n: changes.trips.length }) }}</strong>
        {{ changes.trips.length ? t('today.review.moved', { n: plan.moved ?? 0 }) : '' }}
        <span v-if="renewed" class="renewed">
          {{ t('today.review.renewed', { time: preview?.front.amendments?.at ?? '' }) }}
        </span>
      </p>
      <ElForm label-position="top" @submit.prevent>
        <ElFormItem :label="t('today.review.reason')">
          <ElInput v-model="reason" :maxlength="LIMITS.entries" required />
        </ElFormItem>
      </ElForm>
      <RepairOptions v-model="chosen" :day :plans />
      <SetUpSteps
        v-if="notices.setUp.length && setUpMinutes"
        v-model="setUpConfirmed"
        :steps="notices.setUp"
        :minutes="setUpMinutes"
        @minutes="setUpMinutes = $event"
      />
      <div v-if="cautions.length" class="shortfalls" role="status">
        <p v-for="(caution, place) in cautions" :key="place">{{ caution }}</p>
      </div>
      <div v-if="plan.unassigned" class="shortfalls">
        <PlanShortfalls :day :plan />
        <ElCheckbox v-if="newlyLost.length" v-model="acknowledged">
          {{
            t('today.review.acknowledge', { tasks: formatList(newlyLost.map((id) => taskLabel(day, id))) })
          }}
        </ElCheckbox>
      </div>
      <DifferenceTable v-if="changes.trips.length" :day :before-day="before.day" :differences="changes" />
    </template>
    <template v-else-if="plan && noRoom">
      <ElAlert type="error" :title="t('today.review.noRoom')" :closable="false" show-icon />
      <PlanShortfalls
        :day
        :plan="{
          ...plan,
          uncovered: [],
          unassigned: plan.unassigned?.filter(({ task }) => task === preview?.callTask),
        }"
      />
    </template>
    <template v-else-if="working">
      <p role="status" class="muted">{{ t('today.review.working') }}</p>
      <ElSkeleton :rows="4" animated />
    </template>
    <ProblemList v-else-if="problems.length" :problems role="alert" />
    <p v-else>
      <ElButton @click="workOut">{{ t('common.retry') }}</ElButton>
    </p>
    <template #footer>
      <OperatorField />
      <ElButton @click="emit('back')">{{ t('today.review.back') }}</ElButton>
      <ElButton type="primary" :loading="!!busy" :disabled="!acceptable" @click="run('accept', accept)">
        {{ t('today.review.accept') }}
      </ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.renewed {
  color: var(--warn);
}

.shortfalls {
  padding: 0.5rem var(--gap);
  border-radius: var(--radius);
  background: var(--warn-soft);
}

.el-checkbox {
  height: auto;
  padding: 0.25rem;
  white-space: normal;
}

.el-checkbox :deep(.el-checkbox__label) {
  line-height: 1.4;
}
</style>
