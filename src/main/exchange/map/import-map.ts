import {
  DEFAULT_MAP_SETTINGS,
  type ImportOptions,
  type MapPreview,
  type MapSettings,
} from '../../../shared/api/exchange.ts'
import { cellContext } from '../../../shared/cells/references.ts'
import { idMaker, type Draft } from '../../../shared/editing/draft.ts'
import { carryReferences } from '../../../shared/editing/references.ts'
import { reviewDraft } from '../../../shared/editing/review.ts'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Site } from '../../../shared/model/scenario.ts'
import { isError, refuse, warning, type Problem } from '../../../shared/problem.ts'
import { parseJson } from '../json.ts'
import { readBuilding } from './building.ts'
import { isLif, siteOfLif } from './lif.ts'
import { isNavGraph, readNavGraph } from './nav-graph.ts'
import { Part } from './part.ts'
import { siteOf, type ReadMap } from './site.ts'
import { parseYaml } from './yaml.ts'

export interface MapImport {
  name: string
  map: MapPreview
  problems: Problem[]
  draft: Draft | null
}

const COMMENT = /\/\/.*|\/\*[^]*?(\*\/|$)/g

/** Even with comments, so that the user is told of those. */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(\{\s*"|\[\s*\{)/.test(text.slice(0, 10_000).replace(COMMENT, ''))

function readMap(text: string, settings: MapSettings): ReadMap {
  const document = looksLikeJson(text) ? parseJson(text) : parseYaml(text)
  const root = new Part(document, '')
  if (isLif(document)) return siteOfLif(root, settings)
  if (looksLikeJson(text) && !(root.isMapping && root.get('levels').isMapping))
    refuse(message('import.isJson'))
  if (!root.isMapping) refuse(message('import.notBuilding'))
  return siteOf(isNavGraph(root) ? readNavGraph(root) : readBuilding(root), settings)
}

/** Stops and stations go to the new map's places of the same names, whatever their ids. */
function withPlacesOn(site: Site, before: Draft): Draft {
  const { locations } = cellContext({ site })
  const ids = new Set(site.locations.map(({ id }) => id))
  const names = new Map(before.site?.locations.map(({ id, name }) => [id, name]))
  const used = [
    ...before.tasks.flatMap(({ stops = [] }) => stops),
    ...before.stations.flatMap(({ location }) => location ?? []),
  ]
  const renames = [...new Set(used)].flatMap((id): [string, string][] => {
    const found = [names.get(id) ?? id, id]
      .map((text) => locations.find(text))
      .find(({ length }) => length === 1)
    return found && !ids.has(id) ? [[id, found[0]]] : []
  })
  const draft = structuredClone({ ...before, site: undefined })
  carryReferences(draft, 'locations', new Map(renames))
  return draft
}

/** The map replaces the site. Its chargers become stations, unless the draft has its own on this map already. */
export function importMap(text: string, before: Draft, chosen: ImportOptions['map'] = {}): MapImport {
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined)
  const settings = { ...DEFAULT_MAP_SETTINGS, ...Object.fromEntries(given) }
  const { name, site, map, warnings } = readMap(text, settings)

  const base = withPlacesOn(site, before)
  const onMap = new Set<string | undefined>(site.locations.map(({ id }) => id))
  const hasOwn = base.stations.some(({ location }) => onMap.has(location))
  const room = hasOwn ? 0 : Math.max(0, LIMITS.stations - base.stations.length)
  const fresh = idMaker(base.stations.map(({ id }) => id))
  const added = map.chargers
    .slice(0, room)
    .map((location) => ({ id: fresh(location), capacity: settings.docks, location }))
  if (!hasOwn && added.length === 0) warnings.push(warning(message('import.noChargers')))
  if (!hasOwn && added.length < map.chargers.length)
    warnings.push(warning(message('import.chargersLeftOut', { most: LIMITS.stations })))

  const draft = { ...base, site, stations: [...base.stations, ...added] }
  const { problems } = reviewDraft(draft)
  const usable = !problems.some((problem) => isError(problem) && problem.path?.[0] === 'site')
  return { name, map, problems: [...warnings, ...problems], draft: usable ? draft : null }
}
