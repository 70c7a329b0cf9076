<script setup lang="ts">
import { ElTabPane, ElTabs } from 'element-plus'
import { computed, nextTick, useTemplateRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { formatNumber } from '../../components/common/format.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import EditorFrame from '../../components/editing/EditorFrame.vue'
import ImportButton from '../../components/import/ImportButton.vue'
import { onJump } from '../../components/editing/jump.ts'
import { partLabel } from '../../components/editing/words.ts'
import { t } from '../../i18n.ts'
import FleetTable from './FleetTable.vue'
import WorkloadTable from './WorkloadTable.vue'

const TABLES = ['robots', 'modules', 'stations'] as const

const drafts = useDraftStore()
const route = useRoute()
const router = useRouter()
const importer = useTemplateRef('importer')
const tables = useTemplateRef('tables')

const tab = computed(
  () => [...TABLES, 'workloads' as const].find((name) => name === route.query.tab) ?? 'robots',
)
const openTab = (name: string | number) => router.replace({ query: { tab: name } })

onJump(async (path) => {
  await openTab(path[0])
  await nextTick()
  tables.value?.[0]?.show(path)
})
</script>

<template>
  <EditorFrame :title="t('nav.fleet')">
    <template #actions><ImportButton ref="importer" :kind="tab === 'workloads' ? 'tasks' : tab" /></template>
    <ElTabs :model-value="tab" @tab-change="openTab">
      <ElTabPane v-for="kind in TABLES" :key="kind" :name="kind">
        <template #label>
          {{ partLabel(kind) }}
          <span class="count muted">{{ formatNumber(drafts.draft[kind].length) }}</span>
        </template>
        <FleetTable v-if="tab === kind" ref="tables" :kind @import="importer?.start($event)" />
      </ElTabPane>
      <ElTabPane name="workloads" :label="t('fleet.workloads.title')">
        <WorkloadTable v-if="tab === 'workloads'" />
      </ElTabPane>
    </ElTabs>
  </EditorFrame>
</template>

<style scoped>
.el-tabs {
  --el-tabs-header-height: 2.125rem;

  flex: 1;
  min-height: 14rem;
}

:deep(.el-tabs__header) {
  margin-bottom: var(--gap);
}

.el-tab-pane {
  display: flex;
  height: 100%;
}

.count {
  margin-left: var(--gap-s);
  font-size: var(--text-s);
}
</style>
