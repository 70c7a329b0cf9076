import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { labelOf, type Site } from '../../../shared/model/scenario.ts'
import type { Draft } from '../../../shared/editing/draft.ts'
import { remove } from '../../../shared/editing/references.ts'
import { confirmRemoval } from '../../components/editing/confirm-removal.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { addLink, addLocation, freeId, linkSeconds, type Place } from './edits.ts'
import { inFloorOrder, layOutSite } from '../../components/map/layout.ts'
import { useMapSettings } from '../../components/map/map-settings.ts'
import { unreachable } from './reach.ts'

export const TOOLS = ['select', 'draw'] as const

const NO_SITE: Site = { locations: [], links: [] }

/** The map being edited, and where on it the user is. */
export const useSiteEditor = defineStore('site-editor', () => {
  const drafts = useDraftStore()
  const settings = useMapSettings()
  const workspace = useWorkspace()

  const tool = ref<(typeof TOOLS)[number]>('select')
  const selectedId = ref<string>()
  const wantedFloor = ref<string>()
  /** A floor exists in the scenario only once something stands on it. */
  const emptyFloors = ref<string[]>([])

  const site = computed(() => drafts.draft.site ?? NO_SITE)
  const layout = computed(() => layOutSite(site.value))
  const floors = computed(() => inFloorOrder([...layout.value.floors, ...emptyFloors.value]))
  const floor = computed({
    get: () => floors.value.find((name) => name === wantedFloor.value) ?? floors.value[0] ?? '',
    set: (name) => (wantedFloor.value = name),
  })
  const selected = computed(() =>
    selectedId.value === undefined ? undefined : layout.value.spots.get(selectedId.value),
  )
  const docks = computed(() => drafts.draft.stations.flatMap(({ location }) => location ?? []))
  const cutOff = computed(() => unreachable(site.value, docks.value))

  function nameOf(id: string): string {
    return labelOf(layout.value.spots.get(id)?.location ?? { id })
  }

  function linkSelected(draft: Draft, id: string, to?: Place): void {
    const from = selected.value
    if (from && to)
      addLink(draft, { from: from.location.id, to: id, seconds: linkSeconds(from, to, settings.values) })
  }

  function linkSelectedTo(id: string): void {
    drafts.edit((draft) => linkSelected(draft, id, layout.value.spots.get(id)))
  }

  /** A click on the map, on a location or beside them all. Drawing goes on from the selected location. */
  function pick(place: Place, id?: string): void {
    if (tool.value === 'draw' && id !== undefined) linkSelectedTo(id)
    if (tool.value === 'select' || id !== undefined) return void (selectedId.value = id)
    const added = freeId(site.value.locations, 'P1')
    drafts.edit((draft) => {
      addLocation(draft, added, place)
      linkSelected(draft, added, place)
    })
    selectedId.value = added
  }

  function drawOn(name: string): void {
    if (!floors.value.includes(name)) emptyFloors.value.push(name)
    tool.value = 'draw'
    selectedId.value = undefined
    floor.value = name
  }

  async function removeSelected(): Promise<void> {
    const ids = selected.value ? [selected.value.location.id] : []
    if (ids.length === 0 || !(await confirmRemoval(drafts.draft, 'locations', ids))) return
    drafts.edit((draft) => remove(draft, 'locations', ids))
    selectedId.value = undefined
  }

  function reset(): void {
    tool.value = 'select'
    selectedId.value = wantedFloor.value = undefined
    emptyFloors.value = []
  }

  watch(() => workspace.scenarioId, reset)

  return {
    tool,
    selectedId,
    emptyFloors,
    site,
    layout,
    floors,
    floor,
    selected,
    docks,
    cutOff,
    nameOf,
    linkSelectedTo,
    pick,
    drawOn,
    removeSelected,
    reset,
  }
})
