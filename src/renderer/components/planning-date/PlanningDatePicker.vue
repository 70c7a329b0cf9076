<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { ElButton, ElDatePicker } from 'element-plus'
import { addDays, isDate, weekdayOf } from '../../../shared/model/clock.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { formatWeekday } from '../common/format.ts'
import IconButton from '../common/IconButton.vue'
import { labelledPopup } from '../common/labelled-popup.ts'

const workspace = useWorkspace()

function pick(picked: unknown): void {
  if (typeof picked === 'string' && isDate(picked)) workspace.date = picked
}
</script>

<template>
  <div class="planning-date">
    <IconButton
      :icon="ChevronLeft"
      :label="t('common.date.previous')"
      @click="pick(addDays(workspace.date, -1))"
    />
    <span class="weekday muted">{{ formatWeekday(weekdayOf(workspace.date)) }}</span>
    <ElDatePicker
      :model-value="workspace.date"
      :clearable="false"
      :aria-label="t('common.date.label')"
      :popper-options="labelledPopup(t('common.date.label'))"
      value-format="YYYY-MM-DD"
      style="width: 8rem"
      @update:model-value="pick"
    />
    <IconButton
      :icon="ChevronRight"
      :label="t('common.date.next')"
      @click="pick(addDays(workspace.date, 1))"
    />
    <ElButton text :disabled="workspace.date === workspace.today" @click="pick(workspace.today)">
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
