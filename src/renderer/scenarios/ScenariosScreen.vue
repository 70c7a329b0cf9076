<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import PanelCard from '../common/PanelCard.vue'
import ScreenLayout from '../common/ScreenLayout.vue'
import { useBusy } from '../common/use-busy.ts'
import { t } from '../i18n.ts'
import { useWorkspace } from '../shell/workspace.ts'
import { useScenarioActions } from './actions.ts'
import SampleCards from './SampleCards.vue'
import ScenarioTable from './ScenarioTable.vue'
import WelcomeBanner from './WelcomeBanner.vue'

const workspace = useWorkspace()
const { create, openFile, openSample } = useScenarioActions()
const { run } = useBusy()

const active = computed(() => workspace.scenarios.filter(({ archived }) => !archived))
const archived = computed(() => workspace.scenarios.filter(({ archived }) => archived))
</script>

<template>
  <ScreenLayout :title="t('nav.scenarios')">
    <template #actions>
      <ElButton @click="openFile"><FolderOpen aria-hidden="true" />{{ t('scenarios.openFile') }}</ElButton>
      <ElButton type="primary" @click="run('create', create)"
        ><Plus aria-hidden="true" />{{ t('scenarios.new') }}</ElButton
      >
    </template>
    <div class="sections stack">
      <PanelCard v-if="active.length > 0" flush><ScenarioTable :scenarios="active" /></PanelCard>
      <WelcomeBanner v-else />
      <SampleCards @pick="(id) => run('sample', () => openSample(id))" />
      <details v-if="archived.length > 0">
        <summary>{{ t('scenarios.archived', { count: archived.length }) }}</summary>
        <PanelCard flush><ScenarioTable :scenarios="archived" /></PanelCard>
      </details>
    </div>
  </ScreenLayout>
</template>

<style scoped>
.sections {
  gap: 1.5rem;
}

summary {
  width: fit-content;
  margin-bottom: var(--gap);
  font-weight: 600;
  cursor: pointer;
}
</style>
