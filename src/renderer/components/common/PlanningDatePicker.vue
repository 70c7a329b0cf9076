<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { ElButton, ElDatePicker } from 'element-plus'
import { addDays, isDate, weekdayOf } from '../../../shared/model/clock.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { formatWeekday } from './format.ts'
import IconButton from './IconButton.vue'
import { labelledPopup } from './labelled-popup.ts'

defineProps<{ disabled?: boolean }>()
const date = defineModel<string>({ required: true })
const workspace = useWorkspace()

function pick(picked: unknown): void {
  if (typeof picked === 'string' && isDate(picked)) date.value = picked
}
</script>

<template>
  <div class="planning-date">
    <IconButton
      :icon="ChevronLeft"
      :disabled
      :label="t('common.date.previous')"
      @click="pick(addDays(date, -1))"
    />
    <span class="weekday muted">{{ formatWeekday(weekdayOf(date)) }}</span>
    <ElDatePicker
      :model-value="date"
      :disabled
      :clearable="false"
      :aria-label="t('common.date.label')"
      :popper-options="labelledPopup(t('common.date.label'))"
      value-format="YYYY-MM-DD"
      style="width: 8rem"
      @update:model-value="pick"
    />
    <IconButton
      :icon="ChevronRight"
      :disabled
      :label="t('common.date.next')"
      @click="pick(addDays(date, 1))"
    />
    <ElButton text :disabled="disabled || date === workspace.today" @click="pick(workspace.today)">
      {{ t('common.date.today') }}
    </ElButton>
  </div>
</template>

<style scoped>
.planning-date {
  display: inline-flex;
  align-items: center;
  gap: 0.125rem;
}

.el-button {
  padding-inline: 0.5rem;
}

.weekday {
  width: 2.125rem;
}
</style>
