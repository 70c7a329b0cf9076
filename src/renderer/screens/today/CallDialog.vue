<script setup lang="ts">
import { ElAlert, ElButton, ElForm, ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'
import { computed, reactive, ref } from 'vue'
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { rankRobots, taskFor, usualMinutes, type Call } from '../../../shared/operations/calls.ts'
import { send } from '../../api/client.ts'
import { notify } from '../../components/common/feedback.ts'
import { formatDuration } from '../../components/common/format.ts'
import { useBusy } from '../../components/common/use-busy.ts'
import { useLink } from '../../stores/link.ts'
import { t } from '../../i18n.ts'
import OfferTable from './OfferTable.vue'
import OperatorField from './OperatorField.vue'
import ReviewDialog from './ReviewDialog.vue'
import { useToday, type Shift } from './store.ts'
import FormDialog from '../../components/common/FormDialog.vue'
import TripFields from './TripFields.vue'
import { nameOfCall } from '../../components/running-day/words.ts'

const WITHIN_MINUTES = [0, 5, 10, 15, 30, 60, 120, 240]
const MOST_OFFERS = 6

const { shift } = defineProps<{ shift: Shift }>()
const emit = defineEmits<{ close: []; dispatched: [Dispatch] }>()

const link = useLink()
const today = useToday()
const { busy, run } = useBusy()
const reshuffling = ref(false)
const { id: module } = shift.day.modules.find(({ counts }) => counts) ?? shift.day.modules[0]
const form = reactive({
  module,
  stop: undefined as string | undefined,
  to: undefined as string | undefined,
  minutes: usualMinutes(shift.day, { module }) as number | undefined,
  withinMinutes: 15,
  name: '',
})

const call = computed((): Call | undefined => {
  const name = (form.name.trim() || nameOfCall(shift.day, form)).slice(0, LIMITS.textLength)
  return form.minutes ? { ...form, name, minutes: form.minutes } : undefined
})

const offers = computed(() => {
  const { day, evaluation, dispatch, now, lateBack, standing } = shift
  if (!call.value) return []
  return rankRobots(day, evaluation, taskFor(day, dispatch.amendments, call.value, now), now, standing)
    .filter(({ after }) => !lateBack.has(after.robot.id) && !link.unable.includes(after.robot.id))
    .slice(0, MOST_OFFERS)
})

const needsPlace = computed(
  () => link.isSendingHere && !!shift.day.scenario.site?.locations.length && !form.stop,
)
const blocked = computed(() => !!busy.value || !today.operator.trim())
const order = (call: Call) => ({ dispatchId: shift.dispatch.id, call, operator: today.operator.trim() })

async function answer(call: Call, robot: string): Promise<void> {
  emit('dispatched', await send('calls-answer', { ...order(call), robot, reason: call.name ?? '' }))
}

async function decline(call: Call): Promise<void> {
  await send('calls-decline', order(call))
  notify(t('today.call.declined'))
  emit('close')
}
</script>

<template>
  <ReviewDialog
    v-if="reshuffling && call"
    :shift
    :call
    @back="reshuffling = false"
    @close="emit('close')"
    @dispatched="emit('dispatched', $event)"
  />
  <FormDialog v-else :title="t('today.call.title')" width="54rem" @close="emit('close')">
    <ElForm class="fields" label-position="top" @submit.prevent>
      <TripFields
        v-model:module="form.module"
        v-model:stop="form.stop"
        v-model:to="form.to"
        v-model:minutes="form.minutes"
        :day="shift.day"
      />
      <ElFormItem :label="t('today.call.howSoon')">
        <ElSelect v-model="form.withinMinutes">
          <ElOption
            v-for="value in WITHIN_MINUTES"
            :key="value"
            :value
            :label="value ? t('today.call.within', { time: formatDuration(value) }) : t('today.call.now')"
          />
        </ElSelect>
      </ElFormItem>
      <ElFormItem :label="t('today.call.description')">
        <ElInput
          v-model="form.name"
          :maxlength="LIMITS.textLength"
          :placeholder="nameOfCall(shift.day, form)"
        />
      </ElFormItem>
    </ElForm>
    <ElAlert
      v-if="link.isSendingHere && link.isPaused"
      type="warning"
      :title="t('linkView.callPaused')"
      :closable="false"
      show-icon
    />
    <div class="results" aria-live="polite">
      <p v-if="!call" class="muted">{{ t('today.call.needsMinutes') }}</p>
      <p v-else-if="needsPlace" class="muted">{{ t('linkView.needsPlace') }}</p>
      <OfferTable
        v-else-if="offers.length"
        :day="shift.day"
        :now="shift.now"
        :offers
        :disabled="blocked"
        @choose="(robot) => run('answer', async () => call && answer(call, robot))"
      />
      <div v-else class="stack">
        <ElAlert type="warning" :title="t('today.call.noneFits')" :closable="false" show-icon />
        <p>
          <ElButton type="primary" @click="reshuffling = true">{{ t('today.call.reshuffle') }}</ElButton>
        </p>
      </div>
    </div>
    <template #footer>
      <OperatorField />
      <ElButton :disabled="blocked || !call" @click="run('decline', async () => call && decline(call))">
        {{ t('today.call.decline') }}
      </ElButton>
      <ElButton @click="emit('close')">{{ t('common.cancel') }}</ElButton>
    </template>
  </FormDialog>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
  gap: 0.5rem var(--gap);
}

/* With a map, the description has the rest of the second row. */
.fields > :nth-child(6) {
  grid-column: span 3;
}

.results {
  min-height: 10rem;
}
</style>
