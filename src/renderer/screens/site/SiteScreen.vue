<script setup lang="ts">
import { FileUp, Map as MapIcon } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import EmptyState from '../../components/common/EmptyState.vue'
import EditorFrame from '../../components/editing/EditorFrame.vue'
import { onJump } from '../../components/editing/jump.ts'
import { t } from '../../i18n.ts'
import ImportDialog from '../../components/import/ImportDialog.vue'
import { useSiteEditor } from './site-store.ts'
import SiteWorkbench from './SiteWorkbench.vue'

const editor = useSiteEditor()
const importing = ref(false)
/** A new map gets a new workbench, which shows the whole of it. */
const mapsImported = ref(0)

function showImported(): void {
  editor.reset()
  mapsImported.value++
}

function startDrawing(): void {
  editor.emptyFloors = ['1']
  editor.tool = 'add'
}

onJump(([, list, index]) => {
  if (typeof index !== 'number') return
  const { locations, links } = editor.site
  const ends = list === 'links' ? [links[index]?.from, links[index]?.to] : [locations[index]?.id]
  editor.selectedId = ends.find((id) => editor.layout.spots.has(id))
})
</script>

<template>
  <EditorFrame :title="t('nav.site')">
    <template #actions>
      <ElButton v-if="editor.floors.length > 0" @click="importing = true"
        ><FileUp aria-hidden="true" />{{ t('site.importMap') }}</ElButton
      >
    </template>
    <SiteWorkbench v-if="editor.floors.length > 0" :key="mapsImported" />
    <EmptyState v-else :icon="MapIcon" :title="t('site.empty.title')" :text="t('site.empty.text')">
      <ElButton type="primary" @click="importing = true">{{ t('site.importMap') }}</ElButton>
      <ElButton @click="startDrawing">{{ t('site.empty.draw') }}</ElButton>
    </EmptyState>
    <ImportDialog v-model="importing" kind="site" @imported="showImported" />
  </EditorFrame>
</template>
