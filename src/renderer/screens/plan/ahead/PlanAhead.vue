<script setup lang="ts">
import { CalendarRange, ChevronDown } from '@lucide/vue'
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { ref } from 'vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'
import { useRunStore } from '../run-store.ts'
import StartFromDialog from './StartFromDialog.vue'
import WeekDialog from './WeekDialog.vue'

const runs = useRunStore()
const drafts = useDraftStore()
const dialog = ref<'from' | 'week'>()
</script>

<template>
  <ElDropdown trigger="click" :disabled="!drafts.scenario" @command="dialog = $event">
    <ElButton text class="plan-ahead" :disabled="!drafts.scenario">
      <CalendarRange aria-hidden="true" />{{ t('ahead.menu') }}<ChevronDown aria-hidden="true" />
    </ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem command="from" :disabled="!!runs.job">{{ t('ahead.from.title') }}</ElDropdownItem>
        <ElDropdownItem command="week">{{ t('ahead.week.title') }}</ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
  <component
    :is="dialog === 'from' ? StartFromDialog : WeekDialog"
    v-if="dialog && runs.key && drafts.scenario"
    v-bind="runs.key"
    :scenario="drafts.scenario"
    @close="dialog = undefined"
  />
</template>
