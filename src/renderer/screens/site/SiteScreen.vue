<script setup lang="ts">
import { FileUp, Image, Map as MapIcon, Table } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import { chooseFile } from '../../api/host.ts'
import EmptyState from '../../components/common/EmptyState.vue'
import { attempt } from '../../components/common/feedback.ts'
import EditorFrame from '../../components/editing/EditorFrame.vue'
import { onJump } from '../../components/editing/jump.ts'
import ImportDialog from '../../components/import/ImportDialog.vue'
import { isPlaced } from '../../components/map/layout.ts'
import { t } from '../../i18n.ts'
import FloorPlanDialog from './FloorPlanDialog.vue'
import { PICTURE_TYPES, readPicture, type Picture } from './picture.ts'
import { useSiteEditor } from './site-store.ts'
import SiteWorkbench from './SiteWorkbench.vue'
import { MOST_PLACES } from '../../../shared/editing/travel-table.ts'
import TravelTableDialog from './TravelTableDialog.vue'

const editor = useSiteEditor()
const importing = ref(false)
const tabling = ref(false)
const picture = shallowRef<Picture>()
/** A new map gets a new workbench, which shows the whole of it. */
const mapsImported = ref(0)

const hasMap = computed(() => editor.floors.length > 0)
/** On a map that was drawn or imported, the times come from its corridors. */
const isTable = computed(
  () => editor.site.locations.length <= MOST_PLACES && !editor.site.locations.some(isPlaced),
)
const floorForPicture = computed(() => {
  const isTaken = editor.site.floorPlans?.some(({ floor }) => floor === editor.floor)
  return hasMap.value && !isTaken ? editor.floor : String(editor.floors.length + 1)
})

async function choosePicture(): Promise<void> {
  const file = await chooseFile(PICTURE_TYPES)
  picture.value = file && (await attempt(() => readPicture(file)))
}

function showImported(): void {
  editor.reset()
  mapsImported.value++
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
    <template v-if="hasMap" #actions>
      <ElButton v-if="isTable" @click="tabling = true"
        ><Table aria-hidden="true" />{{ t('site.table.edit') }}</ElButton
      >
      <ElButton @click="choosePicture"><Image aria-hidden="true" />{{ t('site.plan.add') }}</ElButton>
      <ElButton @click="importing = true"><FileUp aria-hidden="true" />{{ t('site.importMap') }}</ElButton>
    </template>
    <SiteWorkbench v-if="hasMap" :key="mapsImported" />
    <EmptyState v-else :icon="MapIcon" :title="t('site.empty.title')" :text="t('site.empty.text')">
      <ElButton type="primary" @click="choosePicture">{{ t('site.empty.plan') }}</ElButton>
      <ElButton @click="tabling = true">{{ t('site.empty.table') }}</ElButton>
      <ElButton @click="importing = true">{{ t('site.importMap') }}</ElButton>
      <ElButton text @click="editor.drawOn('1')">{{ t('site.empty.draw') }}</ElButton>
    </EmptyState>
    <ImportDialog v-model="importing" kind="site" @imported="showImported" />
    <TravelTableDialog v-if="tabling" @close="tabling = false" />
    <FloorPlanDialog
      v-if="picture"
      :picture
      :suggested-floor="floorForPicture"
      @close="picture = undefined"
    />
  </EditorFrame>
</template>
