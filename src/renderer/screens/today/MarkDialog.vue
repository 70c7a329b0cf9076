<script setup lang="ts">
import {
  ElButton,
  ElForm,
  ElFormItem,
  ElInput,
  ElInputNumber,
  ElRadioButton,
  ElRadioGroup,
} from 'element-plus'
import { computed, ref } from 'vue'
import { DAY } from '../../../shared/model/clock.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Trip } from '../../../shared/timeline/trip.ts'
import { canMark, MARK_STATUSES, type MarkStatus } from '../../../shared/operations/marks.ts'
import { send } from '../../api/client.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import { describeTrip } from '../../components/plan/words.ts'
import OperatorField from './OperatorField.vue'
import { useToday, type Shift } from './store.ts'
import FormDialog from '../../components/common/FormDialog.vue'

const { shift, trip } = defineProps<{ shift: Shift; trip: Trip }>()
const emit = defineEmits<{ close: [] }>()

const today = useToday()
const { busy, run } = useBusy()
const earlier = shift.standing.get(trip.job.id)
const possible = (status: MarkStatus) => canMark(status, trip, shift.now)
const status = ref<MarkStatus>(earlier?.status ?? (possible('done') ? 'done' : 'planned'))
const lateMinutes = ref<number | undefined>(earlier?.lateMinutes ?? 10)
const note = ref(earlier?.note ?? '')
const complete = computed(() => today.operator.trim() && (status.value !== 'late' || lateMinutes.value))

async function save(): Promise<void> {
  if (!complete.value) return
  await send('trips-mark', {
    dispatchId: shift.dispatch.id,
    task: trip.job.id,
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
  <FormDialog :title="t('today.mark.title')" width="34rem" @close="emit('close')">
    <p>{{ describeTrip(shift.day, trip) }}</p>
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
    <template #footer>
      <OperatorField />
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
      <ElButton type="primary" :loading="!!busy" :disabled="!complete" @click="run('save', save)">
        {{ t('common.save') }}
      </ElButton>
    </template>
  </FormDialog>
</template>
