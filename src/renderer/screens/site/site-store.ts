import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { labelOf, type Site } from '../../../shared/model/scenario.ts'
import { remove } from '../../../shared/editing/references.ts'
import { confirmRemoval } from '../../components/editing/confirm-removal.ts'
import { useDraftStore } from '../../components/editing/draft-store.ts'
import { useWorkspace } from '../../stores/workspace.ts'
import { addLink, addLocation, freeId, linkSeconds } from './edits.ts'
import { inFloorOrder, layOut, type Point } from '../../components/map/layout.ts'
import { useMapSettings } from '../../components/map/map-settings.ts'
import { unreachable } from './reach.ts'

export const TOOLS = ['select', 'add', 'link'] as const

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
  const layout = computed(() => layOut(site.value))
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

  function linkSelectedTo(id: string): void {
    const [from, to] = [selected.value, layout.value.spots.get(id)]
    if (!from || !to) return
    const seconds = linkSeconds(from, to, settings.values)
    drafts.edit((draft) => addLink(draft, { from: from.location.id, to: id, seconds }))
  }

  /** A click on the map, on a location or beside them all. */
  function pick(place: Point & { floor: string }, id?: string): void {
    if (tool.value === 'link' && id !== undefined) linkSelectedTo(id)
    selectedId.value = id
    if (tool.value !== 'add' || id !== undefined) return
    const added = freeId(site.value.locations, 'P1')
    drafts.edit((draft) => addLocation(draft, added, place))
    selectedId.value = added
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
    removeSelected,
    reset,
  }
})
