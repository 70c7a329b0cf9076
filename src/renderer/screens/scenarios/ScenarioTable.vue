<script setup lang="ts">
import { Archive, ArchiveRestore, Copy, Download, Pencil } from '@lucide/vue'
import { ElButton, ElTag } from 'element-plus'
import type { ScenarioSummary } from '../../../shared/api/scenarios.ts'
import { formatInstant } from '../../components/common/format.ts'
import IconButton from '../../components/common/IconButton.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { useScenarioActions } from './actions.ts'
import { describeCounts } from './counts.ts'

defineProps<{ scenarios: ScenarioSummary[] }>()

const drafts = useDraftStore()
const workspace = useWorkspace()
const { open, rename, duplicate, saveToFile, toggleArchived } = useScenarioActions()
const { run } = useBusy()

const ACTIONS = [
  { name: 'rename', icon: Pencil, act: rename },
  { name: 'duplicate', icon: Copy, act: duplicate },
  { name: 'saveFile', icon: Download, act: saveToFile },
  { name: 'archive', icon: Archive, act: toggleArchived },
]
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('common.name') }}</th>
        <th>{{ t('scenarios.contents') }}</th>
        <th>{{ t('scenarios.edited') }}</th>
        <th>
          <span class="visually-hidden">{{ t('common.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="scenario in scenarios" :key="scenario.id">
        <th scope="row">
          <div class="row">
            <span v-if="scenario.archived">{{ scenario.name || t('nav.untitled') }}</span>
            <a v-else href="#" @click.prevent="run('open', () => open(scenario))">{{
              scenario.name || t('nav.untitled')
            }}</a>
            <ElTag v-if="scenario.id === workspace.scenarioId" size="small" disable-transitions>{{
              t('scenarios.current')
            }}</ElTag>
            <ElTag v-if="!scenario.valid" size="small" type="warning" disable-transitions>{{
              t('scenarios.unfinished')
            }}</ElTag>
          </div>
        </th>
        <td>{{ describeCounts(scenario.counts) }}</td>
        <td class="muted">{{ formatInstant(scenario.updatedAt) }}</td>
        <td class="number">
          <ElButton v-if="scenario.archived" text @click="run('restore', () => toggleArchived(scenario))">
            <ArchiveRestore aria-hidden="true" />{{ t('scenarios.restore') }}
          </ElButton>
          <template v-else>
            <IconButton
              v-for="{ name, icon, act } in ACTIONS"
              :key="name"
              :icon
              :label="t(`scenarios.${name}`)"
              @click="run(name, () => drafts.flush().then(() => act(scenario)))"
            />
          </template>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  overflow-wrap: anywhere;
}

td {
  white-space: nowrap;
}

tbody tr:last-child > * {
  border-bottom: 0;
}

a:not(:hover) {
  text-decoration: none;
}
</style>
