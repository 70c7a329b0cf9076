<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import {
  ElButton,
  ElForm,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElRadioButton,
  ElRadioGroup,
} from 'element-plus'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { canMark, MARK_STATUSES, type MarkStatus } from '../../../shared/operations/marks.ts'
import { send } from '../../api/client.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import TripVisits from '../../components/plan/TripVisits.vue'
import WhyThisRobot from '../../components/plan/WhyThisRobot.vue'
import { describeTrip } from '../../components/plan/words.ts'
import ReportedTimes from './live/ReportedTimes.vue'
import OperatorField from './OperatorField.vue'
import { useToday, type Shift } from './store.ts'
import FormDialog from '../../components/common/FormDialog.vue'

const { shift, trip, task: given } = defineProps<{ shift: Shift; trip: Trip; task: string }>()
const emit = defineEmits<{ close: [] }>()

const today = useToday()
const { busy, run } = useBusy()
const task = ref(given)
const jobs = computed(() => trip.jobs.filter(({ attemptOf }) => !attemptOf))
const job = computed(() => jobs.value.find(({ id }) => id === task.value) ?? jobs.value[0])
const explaining = ref(false)
// The answer comes late, and at the foot of a dialog that may be full.
useResizeObserver(useTemplateRef('answer'), ([{ target }]) => target.scrollIntoView({ block: 'nearest' }))
const possible = (status: MarkStatus) => canMark(status, trip, shift.now)
const status = ref<MarkStatus>('planned')
const lateMinutes = ref<number>()
const note = ref('')
watch(
  () => job.value.id,
  (id) => {
    const earlier = shift.standing.get(id)
    status.value = earlier?.status ?? (possible('done') ? 'done' : 'planned')
    lateMinutes.value = earlier?.lateMinutes ?? 10
    note.value = earlier?.note ?? ''
  },
  { immediate: true },
)
const complete = computed(() => today.operator.trim() && (status.value !== 'late' || lateMinutes.value))

async function save(): Promise<void> {
  if (!complete.value) return
  await send('trips-mark', {
    dispatchId: shift.dispatch.id,
    task: job.value.id,
    status: status.value,
    lateMinutes: lateMinutes.value ?? undefined,
    note: note.value.trim(),
    operator: today.operator.trim(),
  })
  emit('close')
}

/** In a Chinese input method, Enter first accepts the characters. */
function saveOnEnter(event: KeyboardEvent): void {
  if (event.isComposing) return
  event.preventDefault()
  void run('save', save)
}
</script>

<template>
  <FormDialog
    :title="t(jobs.length > 1 ? 'underWay.mark.title' : 'today.mark.title')"
    width="34rem"
    @close="emit('close')"
  >
    <template v-if="jobs.length > 1">
      <p class="muted">{{ t('underWay.mark.pick', { n: jobs.length }) }}</p>
      <TripVisits :day="shift.day" :trip :selected="job.id" @select="task = $event" />
    </template>
    <p>{{ describeTrip(shift.day, trip, job) }}</p>
    <ReportedTimes :shift :task="job.id" />
    <ElForm class="stack" label-position="top" @submit.prevent @keydown.enter="saveOnEnter">
      <ElFormItem :label="t('today.mark.status')">
        <ElRadioGroup v-model="status">
          <ElRadioButton v-for="value in MARK_STATUSES" :key="value" :value :disabled="!possible(value)">
            {{ value === 'planned' ? t('today.mark.planned') : t(`planView.marks.${value}`) }}
          </ElRadioButton>
        </ElRadioGroup>
      </ElFormItem>
      <p v-if="!possible('done')" class="muted">{{ t('today.mark.notLeft') }}</p>
      <ElFormItem v-if="status === 'late'" :label="t('today.mark.lateBy')">
        <ElInputNumber v-model="lateMinutes" :min="1" :max="DAY" :step="5" :precision="0" />
      </ElFormItem>
      <ElFormItem :label="t('today.mark.note')">
        <ElInput v-model="note" :maxlength="LIMITS.entries" />
      </ElFormItem>
    </ElForm>
    <details v-if="!possible('done')" @toggle="explaining = !explaining">
      <summary>{{ t('plan.whyNot.title') }}</summary>
      <WhyThisRobot
        v-if="explaining"
        ref="answer"
        :day="shift.day"
        :plan="shift.dispatch.plan"
        :task="job.id"
        :now="shift.now"
      />
    </details>
    <template #footer>
      <OperatorField />
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :loading="!!busy" :disabled="!complete" @click="run('save', save)">
        {{ t('common.save') }}
      </ElButton>
    </template>
  </FormDialog>
</template>
