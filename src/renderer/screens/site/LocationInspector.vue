<script setup lang="ts">
import { ArrowLeft, Plus, Trash2 } from '@lucide/vue'
import { ElAlert, ElCheckbox, ElOption, ElSelect } from 'element-plus'
import { computed } from 'vue'
import { rename } from '../../../shared/editing/references.ts'
import { labelOf, type Location } from '../../../shared/model/scenario.ts'
import { z } from '../../../shared/zod.ts'
import IconButton from '../../components/common/IconButton.vue'
import NumberField from '../../components/common/NumberField.vue'
import TextField from '../../components/common/TextField.vue'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { t } from '../../i18n.ts'
import { addStation, changeLocation, placeStations } from './edits.ts'
import { floorName } from '../../components/map/floor-name.ts'
import type { Spot } from '../../components/map/layout.ts'
import LocationLinks from './LocationLinks.vue'
import { useMapSettings } from '../../components/map/map-settings.ts'
import { useSiteEditor } from './site-store.ts'

const coordinate = z.number()

const { spot } = defineProps<{ spot: Spot }>()

defineEmits<{ named: [] }>()

const drafts = useDraftStore()
const editor = useSiteEditor()
const settings = useMapSettings()
const id = computed(() => spot.location.id)

const stationsHere = computed({
  get: () =>
    drafts.draft.stations.filter(({ location }) => location === id.value).map((station) => station.id),
  set: (stations) => drafts.edit((draft) => placeStations(draft, id.value, stations)),
})

function change(changes: Partial<Location>): void {
  drafts.edit((draft) => changeLocation(draft, id.value, changes))
}

function validateId(text: string): string | undefined {
  if (!text) return t('site.location.idNeeded')
  return editor.layout.spots.has(text) ? t('site.location.idTaken') : undefined
}

function changeId(to: string): void {
  drafts.edit((draft) => rename(draft, 'locations', id.value, to))
  if (editor.selectedId === id.value) editor.selectedId = to
}
</script>

<template>
  <div class="stack">
    <div class="heading">
      <IconButton :icon="ArrowLeft" :label="t('site.list.back')" @click="editor.selectedId = undefined" />
      <h2 class="truncate">{{ labelOf(spot.location) }}</h2>
      <IconButton :icon="Trash2" :label="t('site.location.remove')" @click="editor.removeSelected" />
    </div>
    <ElAlert v-if="editor.cutOff.has(id)" type="error" :closable="false" :title="t('site.location.cutOff')" />
    <div class="fields">
      <span class="muted">{{ t('common.name') }}</span>
      <TextField
        :value="spot.location.name ?? ''"
        :label="t('common.name')"
        @commit="change($event ? { name: $event, junction: undefined } : { name: undefined })"
        @keydown.enter="$event.isComposing || $emit('named')"
      />
      <span class="muted">{{ t('site.location.id') }}</span>
      <TextField :value="id" :label="t('site.location.id')" :validate="validateId" @commit="changeId" />
      <span class="muted">{{ t('site.location.floor') }}</span>
      <ElSelect
        :model-value="spot.floor"
        :empty-values="[undefined]"
        :aria-label="t('site.location.floor')"
        @change="change({ floor: $event || undefined })"
      >
        <ElOption v-for="floor in editor.floors" :key="floor" :value="floor" :label="floorName(floor)" />
      </ElSelect>
      <span class="muted">{{ t('site.location.position') }}</span>
      <div class="pair">
        <NumberField
          :value="spot.x"
          label="x"
          :schema="coordinate"
          @commit="change({ x: $event, y: spot.y })"
        />
        <NumberField
          :value="spot.y"
          label="y"
          :schema="coordinate"
          @commit="change({ x: spot.x, y: $event })"
        />
      </div>
      <span class="muted">{{ t('site.location.stations') }}</span>
      <div class="pair">
        <ElSelect
          v-model="stationsHere"
          multiple
          :placeholder="t('site.location.noStation')"
          :aria-label="t('site.location.stations')"
        >
          <ElOption
            v-for="station in drafts.draft.stations"
            :key="station.id"
            :value="station.id"
            :label="labelOf(station)"
          />
        </ElSelect>
        <IconButton
          :icon="Plus"
          :label="t('site.location.newStation')"
          @click="drafts.edit((draft) => addStation(draft, spot.location, settings.values.docks))"
        />
      </div>
      <span />
      <ElCheckbox
        :model-value="spot.location.junction ?? false"
        @change="change({ junction: $event ? true : undefined })"
      >
        {{ t('site.location.junction') }}
      </ElCheckbox>
    </div>
    <LocationLinks :spot />
  </div>
</template>

<style scoped>
.heading,
.pair {
  display: flex;
  gap: var(--gap-s);
}

.heading {
  align-items: center;
}

h2 {
  flex: 1;
  font-size: var(--text-l);
}

.fields {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: var(--gap-s) var(--gap);
}
</style>
