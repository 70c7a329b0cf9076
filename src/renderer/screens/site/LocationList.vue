<script setup lang="ts">
import { Search } from '@lucide/vue'
import { ElAlert, ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { labelOf } from '../../../shared/model/scenario.ts'
import { t } from '../../i18n.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { floorName } from '../../components/map/floor-name.ts'
import type { Spot } from '../../components/map/layout.ts'
import MapIcon from '../../components/map/MapIcon.vue'
import { useSiteEditor } from './site-store.ts'
import { symbolOf } from '../../components/map/symbols.ts'

const MOST_LISTED = 200

const editor = useSiteEditor()
const search = ref('')
const docks = computed(() => new Set(editor.docks))
const drafts = useDraftStore()
const isUnused = computed(() => {
  const { tasks } = drafts.draft
  return editor.site.locations.length > 0 && tasks.length > 0 && tasks.every(({ stops }) => !stops?.length)
})

/** This floor's stops and every unreachable place; a search looks on all floors, and at junctions too. */
const matches = computed(() => {
  const wanted = search.value.trim().toLowerCase()
  const isCutOff = ({ location }: Spot) => editor.cutOff.has(location.id)
  const isListed = (spot: Spot) => {
    const { id, name = '', junction } = spot.location
    if (wanted) return `${id} ${name}`.toLowerCase().includes(wanted)
    return isCutOff(spot) || (spot.floor === editor.floor && (!junction || spot.lift || docks.value.has(id)))
  }
  const collator = new Intl.Collator(undefined, { numeric: true })
  return [...editor.layout.spots.values()]
    .filter(isListed)
    .sort(
      (a, b) =>
        Number(isCutOff(b)) - Number(isCutOff(a)) ||
        collator.compare(labelOf(a.location), labelOf(b.location)),
    )
})
</script>

<template>
  <div class="stack">
    <ElAlert
      v-if="editor.cutOff.size > 0"
      type="error"
      :closable="false"
      :title="t('site.list.cutOff', { n: editor.cutOff.size })"
    />
    <ElAlert
      v-else-if="docks.size === 0 && editor.site.locations.length > 0"
      type="warning"
      :closable="false"
      :title="t('site.list.noDock')"
    />
    <ElAlert v-if="isUnused" type="warning" :closable="false" :title="t('site.list.unused')" />
    <ElInput
      v-model="search"
      clearable
      :placeholder="t('site.list.search')"
      :aria-label="t('site.list.search')"
    >
      <template #prefix><Search aria-hidden="true" /></template>
    </ElInput>
    <ul class="plain-list">
      <li v-for="spot in matches.slice(0, MOST_LISTED)" :key="spot.location.id">
        <button type="button" @click="editor.selectedId = spot.location.id">
          <MapIcon :kind="symbolOf(spot, docks, editor.cutOff)" />
          <span class="truncate">{{ labelOf(spot.location) }}</span>
          <span v-if="spot.floor !== editor.floor" class="floor muted">{{ floorName(spot.floor) }}</span>
        </button>
      </li>
    </ul>
    <p v-if="matches.length === 0" class="muted">{{ t(search ? 'site.list.none' : 'site.list.empty') }}</p>
    <p v-if="matches.length > MOST_LISTED" class="muted">
      {{ t('site.list.more', { count: matches.length - MOST_LISTED }) }}
    </p>
  </div>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  width: 100%;
  padding: 0.25rem;
  border: 0;
  border-radius: 0.25rem;
  background: none;
  color: inherit;
  cursor: pointer;
}

button:hover {
  background: var(--surface-hover);
}

.floor {
  margin-left: auto;
  white-space: nowrap;
}
</style>
