<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { labelOf, type Site, type Station } from '../../../shared/model/scenario.ts'
import IconButton from '../common/IconButton.vue'
import { t } from '../../i18n.ts'
import type { Route } from './drawing.ts'
import FloorTabs from './FloorTabs.vue'
import { floorName } from './floor-name.ts'
import { boxAround, inFloorOrder, isPlaced, layOutSite, type Point, type Spot } from './layout.ts'
import MapKey from './MapKey.vue'
import MapLines from './MapLines.vue'
import MapMarkers from './MapMarkers.vue'
import { SYMBOLS } from './symbols.ts'
import { useMapInput, ZOOM_STEP } from './use-map-input.ts'
import { useViewport } from './use-viewport.ts'

const {
  site,
  stations = [],
  routes = [],
  selected,
  unreachable,
  emptyFloors = [],
  editable,
} = defineProps<{
  site: Site
  stations?: readonly Pick<Station, 'id' | 'name' | 'location'>[]
  routes?: readonly Route[]
  selected?: string
  unreachable?: ReadonlySet<string>
  /** Floors to offer though nothing is on them yet. */
  emptyFloors?: readonly string[]
  editable?: boolean
}>()

const emit = defineEmits<{
  pick: [place: Point & { floor: string }, id?: string]
  move: [id: string, to: Point]
}>()

const wantedFloor = defineModel<string>('floor')
const frame = useTemplateRef('frame')

defineExpose({ focus: () => frame.value?.focus() })

const stored = computed(() => layOutSite(site))
const floors = computed(() => inFloorOrder([...stored.value.floors, ...emptyFloors]))
const floor = computed(() => floors.value.find((name) => name === wantedFloor.value) ?? floors.value[0] ?? '')

const walls = computed(() =>
  (site.walls ?? [])
    .filter((wall) => wall.floor === floor.value)
    .map(({ from, to }) => ({ from: { x: from[0], y: from[1] }, to: { x: to[0], y: to[1] } })),
)

/** A table of minutes gives no positions. */
const toScale = computed(() => site.locations.length === 0 || site.locations.some(isPlaced))
const floorPlan = computed(() => site.floorPlans?.find((plan) => plan.floor === floor.value))
const planCorners = computed(() => {
  const plan = floorPlan.value
  return plan ? [plan, { x: plan.x + plan.width, y: plan.y + plan.height }] : []
})

/** With a location that is being dragged where the pointer has it. */
const layout = computed(() => {
  const drag = dragged.value
  if (!drag) return stored.value
  const locations = [...stored.value.spots.values()].map(({ location, x, y }) => ({
    ...location,
    ...(location.id === drag.id ? drag.to : { x, y }),
  }))
  return layOutSite({ ...site, locations })
})
const spots = computed(() => [...layout.value.spots.values()].filter((spot) => spot.floor === floor.value))
const selectedSpot = computed(() => (selected === undefined ? undefined : stored.value.spots.get(selected)))

const viewport = useViewport(
  frame,
  computed(() =>
    boxAround([...spots.value, ...planCorners.value, ...walls.value.flatMap(({ from, to }) => [from, to])]),
  ),
)

const { hovered, dragged, listeners } = useMapInput({
  viewport,
  spots: (): Spot[] => spots.value,
  selected: () => selectedSpot.value,
  editable: () => editable,
  pick: (point, id) => emit('pick', { ...point, floor: floor.value }, id),
  move: (id, to) => emit('move', id, to),
})

const docks = computed(() => {
  const byLocation = Map.groupBy(stations, (station) => station.location ?? '')
  return new Map([...byLocation].map(([location, here]) => [location, here.map(labelOf).join(', ')]))
})
const routeFloors = computed(() => [
  ...new Set(
    routes.flatMap(({ legs }) => legs.flat().flatMap((id) => stored.value.spots.get(id)?.floor ?? [])),
  ),
])
const kinds = computed(() => SYMBOLS.filter((kind) => kind !== 'unreachable' || unreachable?.size))

watch(
  () => JSON.stringify(routeFloors.value),
  () => {
    if (routeFloors.value.length > 0 && !routeFloors.value.includes(floor.value))
      wantedFloor.value = routeFloors.value[0]
  },
  { immediate: true },
)
watch([floor, () => floorPlan.value?.width], () => {
  if (spots.value.length > 0 || floorPlan.value) viewport.fit()
})
watch(
  () => [selected, selectedSpot.value?.floor].join(),
  () => {
    const spot = selectedSpot.value
    if (!spot) return
    if (spot.floor !== floor.value) wantedFloor.value = spot.floor
    else if (!viewport.shows(viewport.toScreen(spot))) viewport.centreOn({ x: spot.x, y: spot.y })
  },
)
</script>

<template>
  <div class="site-map">
    <div class="map-bar">
      <FloorTabs
        :model-value="floor"
        :floors
        :marked="routeFloors"
        @update:model-value="wantedFloor = $event"
      />
      <slot name="floors" />
      <span class="spacer" /><IconButton
        :icon="ZoomOut"
        :label="t('site.zoomOut')"
        @click="viewport.zoomBy(1 / ZOOM_STEP)"
      />
      <IconButton :icon="ZoomIn" :label="t('site.zoomIn')" @click="viewport.zoomBy(ZOOM_STEP)" />
      <IconButton :icon="Maximize" :label="t('site.fit')" @click="viewport.fit" />
    </div>
    <div
      ref="frame"
      class="map-view"
      :class="{ pointing: hovered && editable }"
      role="application"
      tabindex="0"
      :aria-label="
        [t('site.mapOf', { floor: floorName(floor) }), ...routes.flatMap(({ label }) => label ?? [])].join(
          '. ',
        )
      "
      v-on="listeners"
    >
      <svg :viewBox="`0 0 ${viewport.width} ${viewport.height}`" aria-hidden="true">
        <MapLines :layout :floor :spots :walls :floor-plan :routes :viewport :selected :unreachable />
        <MapMarkers :spots :docks :routes :viewport :selected :unreachable :hovered="hovered?.location.id" />
        <slot name="overlay" :layout :floor :viewport />
        <path
          v-if="editable"
          class="sight"
          :d="`M${viewport.width / 2 - 8} ${viewport.height / 2}h16m-8-8v16`"
        />
      </svg>
    </div>
    <MapKey :zoom="viewport.camera.zoom" :kinds :route="routes.length > 0" :to-scale />
  </div>
</template>

<style>
:where(.site-map) {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-height: 16rem;
}
</style>

<style scoped>
.map-bar {
  display: flex;
  align-items: center;
  padding: 0.25rem var(--gap-s);
}

.map-view {
  position: relative;
  flex: 1;
  outline-offset: -2px;
  cursor: var(--map-cursor, grab);
  touch-action: none;
  user-select: none;
}

.pointing {
  cursor: pointer;
}

.map-view svg {
  position: absolute;
  width: 100%;
  height: 100%;
}

.map-view:focus-visible .sight {
  stroke: var(--text);
}
</style>
