<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'
import type { Day } from '../../../shared/model/day.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { PRIORITIES } from '../../../shared/model/scenario.ts'
import IconButton from '../../components/common/IconButton.vue'
import { t } from '../../i18n.ts'
import { useLink } from '../../stores/link.ts'
import ClockInput from './ClockInput.vue'
import type { TaskRow } from './disruption-form.ts'
import TripFields from './TripFields.vue'

defineProps<{ day: Day }>()
defineEmits<{ remove: [] }>()
const row = defineModel<TaskRow>({ required: true })

const link = useLink()
</script>

<template>
  <div class="added" role="group" :aria-label="row.name || t('today.replan.newTask')">
    <ElFormItem :label="t('today.replan.taskName')">
      <ElInput v-model="row.name" :maxlength="LIMITS.textLength" required />
    </ElFormItem>
    <TripFields
      v-model:module="row.module"
      v-model:stop="row.stop"
      v-model:to="row.to"
      v-model:minutes="row.minutes"
      :day
    />
    <ClockInput v-model="row.earliest" :label="t('today.replan.earliest')" />
    <ClockInput v-model="row.latest" :label="t('today.replan.latest')" />
    <ElFormItem :label="t('today.replan.priority')">
      <ElSelect v-model="row.priority">
        <ElOption
          v-for="value in PRIORITIES"
          :key="value"
          :value
          :label="t(`today.replan.priorities.${value}`)"
        />
      </ElSelect>
    </ElFormItem>
    <p v-if="link.isSendingHere && !row.stop" class="needs-place muted">{{ t('linkView.needsPlace') }}</p>
    <IconButton :icon="Trash2" :label="t('today.replan.removeTask')" @click="$emit('remove')" />
  </div>
</template>

<style scoped>
.added {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-items: start;
  gap: 0.5rem var(--gap);
  padding: 0.5rem var(--gap) var(--gap);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.needs-place {
  grid-column: 1 / 4;
  align-self: center;
}

.icon-button {
  grid-column: 4;
  place-self: end;
}
</style>
