<script setup lang="ts">
import { FolderOpen, Plus } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import type { FileData } from '../../../shared/api/contract.ts'
import { IMPORT_EXTENSIONS } from '../../../shared/api/exchange.ts'
import { fromBase64 } from '../../../shared/base64.ts'
import { EMPTY_DRAFT, type Draft } from '../../../shared/editing/draft.ts'
import { pickFile } from '../../api/host.ts'
import PanelCard from '../../components/common/PanelCard.vue'
import ScreenLayout from '../../components/common/ScreenLayout.vue'
import { useBusy } from '../../components/common/use-busy.ts'
import { t } from '../../i18n.ts'
import ImportFrame from '../../components/import/ImportFrame.vue'
import ImportReview from '../../components/import/ImportReview.vue'
import { useWorkspace } from '../../stores/workspace.ts'
import { useScenarioActions } from './actions.ts'
import SampleCards from './SampleCards.vue'
import ScenarioTable from './ScenarioTable.vue'
import WelcomeBanner from './WelcomeBanner.vue'

const workspace = useWorkspace()
const { create, openFile, openSample } = useScenarioActions()
const { run } = useBusy()

const active = computed(() => workspace.scenarios.filter(({ archived }) => !archived))
const archived = computed(() => workspace.scenarios.filter(({ archived }) => archived))

/** A spreadsheet or a map, which is reviewed before it becomes a scenario. */
const importing = shallowRef<FileData>()

/** JSON is a scenario's own format, so it is imported only where it holds a fleet's layout. */
function needsReview({ name, base64 }: FileData): boolean {
  const extension = name.toLowerCase().replace(/.*(?=\.)/s, '')
  if (extension !== '.json') return IMPORT_EXTENSIONS.split(',').includes(extension)
  return /"(layouts|levels)"\s*:\s*[[{]/.test(new TextDecoder().decode(fromBase64(base64)))
}

async function chooseFile(): Promise<void> {
  const file = await pickFile(IMPORT_EXTENSIONS)
  if (!file) return
  const isImport = needsReview(file)
  importing.value = isImport ? file : undefined
  if (!isImport) await run('file', () => openFile(file))
}

async function accept(draft: Draft): Promise<void> {
  const file = importing.value
  if (file) await run('file', () => openFile(file, draft))
}
</script>

<template>
  <ScreenLayout :title="t('nav.scenarios')">
    <template #actions>
      <ElButton @click="chooseFile"><FolderOpen aria-hidden="true" />{{ t('scenarios.openFile') }}</ElButton>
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
    <ImportFrame
      v-if="importing"
      model-value
      reviewing
      :title="t('scenarios.fromFile')"
      @close="importing = undefined"
    >
      <ImportReview
        :key="importing.base64"
        :source="importing"
        :base="EMPTY_DRAFT"
        @accept="accept"
        @back="chooseFile"
        @cancel="importing = undefined"
      />
    </ImportFrame>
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
