<script setup lang="ts">
import { MousePointer2, Spline } from '@lucide/vue'
import { ElButton, ElPopover, ElRadioButton, ElRadioGroup, ElTabPane, ElTabs } from 'element-plus'
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue'
import PanelCard from '../../components/common/PanelCard.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import type { Route } from '../../components/map/drawing.ts'
import { moveLocation, type Place } from './edits.ts'
import FloorMenu from './FloorMenu.vue'
import type { Point } from '../../components/map/layout.ts'
import LocationInspector from './LocationInspector.vue'
import LocationList from './LocationList.vue'
import MapSettingsFields from '../../components/map/MapSettingsFields.vue'
import { TOOLS, useSiteEditor } from './site-store.ts'
import SiteMap from '../../components/map/SiteMap.vue'
import TaskRoutes from './TaskRoutes.vue'

const TOOL_ICONS = { select: MousePointer2, draw: Spline }

const drafts = useDraftStore()
const editor = useSiteEditor()
const tab = ref<'locations' | 'routes'>('locations')
const details = useTemplateRef('details')
const map = useTemplateRef('map')
const routes = shallowRef<Route[]>([])

const hint = computed(() =>
  editor.tool === 'draw' && editor.selected
    ? t('site.hints.drawOn', { from: editor.nameOf(editor.selected.location.id) })
    : t(`site.hints.${editor.tool}`),
)

/** A point that was just drawn can be named by typing. */
async function pick(place: Place, id?: string): Promise<void> {
  editor.pick(place, id)
  if (editor.tool !== 'draw' || id !== undefined) return
  await nextTick()
  details.value?.querySelector('input')?.focus()
}

function endCorridor(): void {
  if (editor.tool !== 'draw') return
  map.value?.focus()
  editor.selectedId = undefined
}

function move(id: string, to: Point): void {
  drafts.edit((draft) => moveLocation(draft, id, to, editor.layout))
  editor.selectedId = id
}

watch(
  () => editor.selectedId,
  async (id) => {
    if (id !== undefined) tab.value = 'locations'
    // The list and the details take each other's place, and the keyboard must not be left on the hidden one.
    if (!details.value?.contains(document.activeElement)) return
    await nextTick()
    details.value?.querySelector<HTMLElement>('button, input')?.focus()
  },
)
</script>

<template>
  <div class="workbench">
    <PanelCard flush fill>
      <div class="map-column">
        <div class="tools">
          <ElRadioGroup
            v-model="editor.tool"
            :aria-label="t('site.tools.label')"
            @change="editor.selectedId = undefined"
          >
            <ElRadioButton v-for="tool in TOOLS" :key="tool" :value="tool">
              <span class="tool"
                ><component :is="TOOL_ICONS[tool]" aria-hidden="true" />{{ t(`site.tools.${tool}`) }}</span
              >
            </ElRadioButton>
          </ElRadioGroup>
          <p class="hint muted" role="status">{{ hint }}</p>
          <ElPopover trigger="click" width="20rem" placement="bottom-end" :teleported="false">
            <template #reference>
              <ElButton text>{{ t('site.settings.title') }}</ElButton>
            </template>
            <div class="stack">
              <p class="muted">{{ t('site.settings.hint') }}</p>
              <MapSettingsFields />
            </div>
          </ElPopover>
        </div>
        <SiteMap
          ref="map"
          v-model:floor="editor.floor"
          editable
          :class="editor.tool"
          :site="editor.site"
          :stations="drafts.draft.stations"
          :routes="tab === 'routes' ? routes : undefined"
          :selected="editor.selectedId"
          :unreachable="editor.cutOff"
          :empty-floors="editor.emptyFloors"
          @pick="pick"
          @move="move"
          @keydown.esc="editor.selectedId = undefined"
          @keydown.delete="editor.removeSelected"
        >
          <template #floors><FloorMenu /></template>
        </SiteMap>
      </div>
    </PanelCard>
    <PanelCard flush fill>
      <ElTabs v-model="tab" stretch @tab-change="tab === 'routes' && (editor.selectedId = undefined)">
        <ElTabPane name="locations" :label="t('site.tabs.locations')">
          <div ref="details" @keydown.esc="endCorridor">
            <LocationInspector
              v-if="editor.selected"
              :key="editor.selectedId"
              :spot="editor.selected"
              @named="editor.tool === 'draw' && map?.focus()"
            />
            <LocationList v-show="!editor.selected" />
          </div>
        </ElTabPane>
        <ElTabPane name="routes" :label="t('site.tabs.routes')">
          <TaskRoutes v-if="tab === 'routes'" @show="routes = $event" />
        </ElTabPane>
      </ElTabs>
    </PanelCard>
  </div>
</template>

<style scoped>
.workbench {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 21rem;
  gap: var(--gap);
  min-height: 0;
}

.map-column {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

.tools {
  display: flex;
  align-items: center;
  gap: var(--gap);
  height: 3rem;
  padding: 0 0.5rem;
  border-bottom: 1px solid var(--line);
}

.tool {
  display: flex;
  align-items: center;
  gap: var(--gap-s);
}

.hint {
  flex: 1;
  max-height: 2.9em;
  overflow: hidden;
  font-size: var(--text-s);
}

.draw {
  --map-cursor: crosshair;
}

.el-tabs {
  height: 100%;
}

.el-tab-pane {
  height: 100%;
  padding: var(--gap);
  overflow: auto;
}

:deep(.el-tabs__header) {
  --el-tabs-header-height: 3rem;
  margin: 0;
}
</style>
