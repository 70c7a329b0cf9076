<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Day } from '../../../../shared/model/day.ts'
import { floorOf, type Site } from '../../../../shared/model/scenario.ts'
import { formatList } from '../../../components/common/format.ts'
import { inFloorOrder } from '../../../components/map/layout.ts'
import SiteMap from '../../../components/map/SiteMap.vue'
import { t } from '../../../i18n.ts'
import { useLink } from '../../../stores/link.ts'
import SensedMarkers from './SensedMarkers.vue'

const { day, site, selected } = defineProps<{ day: Day; site: Site; selected?: string }>()

const link = useLink()
const floors = computed(() => new Set(site.locations.map(floorOf)))
const floor = ref<string | undefined>(inFloorOrder([...floors.value])[0])
const floorsOfPlaces = computed(() => new Map(site.locations.map((place) => [place.id, floorOf(place)])))

function floorWith(robot: string): string | undefined {
  const { position, place = '' } = link.robots.get(robot) ?? {}
  if (!position) return floorsOfPlaces.value.get(place)
  return floors.value.has(position.floor) ? position.floor : undefined
}

const offMap = computed(() =>
  formatList(day.robots.filter(({ id }) => floorWith(id) === undefined).map(({ label }) => label)),
)

const elsewhere = computed(
  () => day.robots.filter(({ id }) => ![undefined, floor.value].includes(floorWith(id))).length,
)

// The map follows the chosen robot from floor to floor.
watch(
  () => selected && floorWith(selected),
  (reached) => (floor.value = reached ?? floor.value),
  { immediate: true },
)
</script>

<template>
  <div class="live-map">
    <SiteMap v-model:floor="floor" :site :stations="day.scenario.stations">
      <template #floors>
        <span v-if="elsewhere" class="elsewhere muted">{{
          t('linkView.sensed.elsewhere', { n: elsewhere })
        }}</span>
      </template>
      <template #overlay="view">
        <SensedMarkers :day :selected :layout="view.layout" :floor="view.floor" :viewport="view.viewport" />
      </template>
    </SiteMap>
    <p class="muted truncate" :title="offMap">
      {{ t('linkView.sensed.mapKey') }} {{ offMap && t('linkView.sensed.offMap', { robots: offMap }) }}
    </p>
  </div>
</template>

<style scoped>
.live-map {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  height: 100%;
}

.site-map {
  min-height: 0;
}

.elsewhere {
  margin-left: var(--gap);
}

p {
  padding: 0.25rem var(--gap);
  border-top: 1px solid var(--line);
  font-size: var(--text-s);
}
</style>
