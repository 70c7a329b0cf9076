<script setup lang="ts">
import { CalendarOff, ChartScatter, CircleAlert } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import EmptyState from '../../../components/common/EmptyState.vue'
import { formatDate } from '../../../components/common/format.ts'
import PanelCard from '../../../components/common/PanelCard.vue'
import { useDraftStore } from '../../../components/editing/draft-store.ts'
import { t } from '../../../i18n.ts'
import { useWorkspace } from '../../../stores/workspace.ts'
import { useRunStore } from '../run-store.ts'
import ChainingSwitch from './ChainingSwitch.vue'

const workspace = useWorkspace()
const drafts = useDraftStore()
const runs = useRunStore()

const facts = computed(() => {
  const { day } = drafts
  return { date: formatDate(workspace.date), tasks: day?.jobs.length ?? 0, robots: day?.robots.length ?? 0 }
})
const lacking = computed(() =>
  !drafts.day
    ? undefined
    : facts.value.tasks === 0
      ? 'roster'
      : facts.value.robots === 0
        ? 'fleet'
        : undefined,
)
</script>

<template>
  <PanelCard fill>
    <EmptyState
      v-if="runs.status === 'loading' || (!drafts.session && !drafts.loadFailure)"
      :title="t('common.loading')"
    />
    <EmptyState v-else-if="runs.status === 'failed'" :icon="CircleAlert" :title="t('plan.empty.failed')">
      <ElButton @click="runs.load">{{ t('common.retry') }}</ElButton>
    </EmptyState>
    <EmptyState
      v-else-if="lacking"
      :icon="CalendarOff"
      :title="t(`plan.empty.${lacking}.title`, facts)"
      :text="t(`plan.empty.${lacking}.text`)"
    >
      <ElButton @click="$router.push({ name: lacking })">{{ t(`plan.empty.${lacking}.action`) }}</ElButton>
    </EmptyState>
    <EmptyState
      v-else
      :icon="ChartScatter"
      :title="t('plan.empty.title', facts)"
      :text="t('plan.empty.text', facts)"
    >
      <ChainingSwitch />
    </EmptyState>
  </PanelCard>
</template>
