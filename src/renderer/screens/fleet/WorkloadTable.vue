<script setup lang="ts">
import { Table2 } from '@lucide/vue'
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { attempt } from '../../components/common/feedback.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useGrid } from '../../components/grid/grid-model.ts'
import GridPanel from '../../components/grid/GridPanel.vue'
import { t } from '../../i18n.ts'
import { useWorkloadSheet } from './workload-sheet.ts'

const drafts = useDraftStore()
const sheet = useWorkloadSheet()
const grid = useGrid(sheet)

const refusePaste = () => attempt(() => refuse(message('editing.misfit')))
</script>

<template>
  <GridPanel v-if="sheet.rows.length > 0 && drafts.draft.stations.length > 0" :grid @misfit="refusePaste">
    <template #actions
      ><p class="about muted">{{ t('fleet.workloads.about') }}</p></template
    >
  </GridPanel>
  <EmptyState
    v-else-if="sheet.rows.length === 0 && drafts.draft.tasks.length > 0"
    :icon="Table2"
    :title="t('fleet.workloads.mapped')"
    :text="t('fleet.workloads.mappedText')"
  />
  <EmptyState
    v-else
    :icon="Table2"
    :title="t('fleet.workloads.empty')"
    :text="t('fleet.workloads.emptyText')"
  />
</template>

<style scoped>
.about {
  padding-left: 0.25rem;
}
</style>
