// A new scenario on its way to a first plan: the defaults that keep it workable, and what still stands in the way.
import { pathTo } from '../cells/fields.ts'
import { cellContext } from '../cells/references.ts'
import { sum } from '../collections.ts'
import { message } from '../messages/index.ts'
import { error, type Path, type Problem } from '../problem.ts'
import { USUAL_BATTERY } from './defaults.ts'
import type { Draft } from './draft.ts'
import { addRow } from './rows.ts'
import { carryReferences, usesOf } from './references.ts'

const LIKE_A_DOCK = /dock|charg|充电|停靠/i

export const placesOf = ({ site }: Draft) => site?.locations.filter(({ junction }) => !junction) ?? []

export const docksLacking = ({ robots, stations }: Draft): number =>
  Math.max(0, robots.length - sum(stations.map(({ capacity = 0 }) => capacity)))

/** Puts the first station on the map, in place, unless one is there. */
function placeStation(draft: Draft): void {
  const places = placesOf(draft)
  const place = places.find(({ id, name }) => LIKE_A_DOCK.test(name ?? id)) ?? places.at(0)
  if (place && draft.stations.length > 0 && draft.stations.every(({ location }) => location === undefined))
    draft.stations[0].location = place.id
}

/** Gives every robot a dock, in place: at the last station, or at a new one. */
export function addDocks(draft: Draft): void {
  const [lacking, last] = [docksLacking(draft), draft.stations.at(-1)]
  if (lacking === 0) return
  if (last) last.capacity = (last.capacity ?? 0) + lacking
  else {
    addRow(draft, 'stations', { capacity: lacking })
    placeStation(draft)
  }
}

/** The first station on a map replaces the one that was made up for want of any. Says whether it did. */
function dropMadeUpStation(before: Draft, draft: Draft): boolean {
  const [first, ...added] = draft.stations
  const isMadeUp =
    before.stations.length === 1 && first?.id === before.stations[0].id && !first.name && !first.location
  if (!isMadeUp || !added.some(({ location }) => location)) return false
  return usesOf(draft, 'stations', [first.id]).length === 0 && draft.stations.shift() !== undefined
}

/** A roster may come before its map. A stop that was kept as typed means the place that is given that name. */
function findStops(draft: Draft): void {
  const { locations } = cellContext(draft)
  const known = new Set(draft.site?.locations.map(({ id }) => id))
  const typed = new Set(draft.tasks.flatMap(({ stops = [] }) => stops.filter((stop) => !known.has(stop))))
  const found = [...typed].flatMap((stop): [string, string][] => {
    const ids = locations.find(stop)
    return ids.length === 1 ? [[stop, ids[0]]] : []
  })
  if (found.length > 0) carryReferences(draft, 'locations', new Map(found))
}

const travelsOnMap = (draft: Draft): boolean =>
  draft.tasks.some(({ stops }) => stops) && placesOf(draft).length > 0

/** Completes an edit of a new scenario, in place. What the user has set, or taken away, is left alone. */
export function keepWorkable(before: Draft, draft: Draft): void {
  const isFirstMap = !before.site?.locations.length && Boolean(draft.site?.locations.length)
  // A whole workbook brings its own settings and stations, and its own name.
  if (draft.name !== before.name) return
  if (isFirstMap) draft.chaining ??= {}
  for (const robot of draft.robots.slice(before.robots.length)) {
    if (!robot.battery && robot.energy === undefined && !robot.unread) robot.battery = { ...USUAL_BATTERY }
  }
  const needsDocks = dropMadeUpStation(before, draft) || draft.robots.length > before.robots.length
  if (needsDocks && docksLacking(before) === 0) addDocks(draft)
  if (!travelsOnMap(draft)) return
  findStops(draft)
  if (!travelsOnMap(before)) placeStation(draft)
}

/** The field to change for a shortage that is reported at a whole row or table. */
const FIELD_AT_FAULT: Record<string, string> = {
  'shortage.noTime': 'latest',
  'shortage.allUnavailable': 'latest',
  'shortage.rush': 'latest',
  'shortage.rushOf': 'latest',
  'shortage.overload': 'latest',
  'shortage.overloadOf': 'latest',
  'shortage.outOfReach': 'stops',
  'shortage.noStationListed': 'workload',
  'shortage.pinNoFit': 'robot',
  'shortage.pinOutOfReach': 'robot',
  'shortage.pinUnavailable': 'robot',
  'shortage.pinSlots': 'slots',
  'shortage.slots': 'slots',
  'shortage.pinEnergy': 'energy',
  'shortage.energy': 'energy',
  'shortage.recharge': 'battery.chargeMinutes',
  'shortage.rechargeOf': 'battery.chargeMinutes',
  'shortage.docks': 'capacity',
  'shortage.loadTooLarge': 'load',
  'shortage.dropLate': 'finishBy',
  'shortage.dropBeforePickUp': 'dropEarliest',
  'shortage.dropAfterDay': 'dropEarliest',
  'shortage.dropNeedsWait': 'dropEarliest',
  'shortage.dropWait': 'dropEarliest',
}

function cellOf({ code, path }: Problem): Path | undefined {
  if (code === 'shortage.noFit') return ['robots', 0, 'fits']
  const field = FIELD_AT_FAULT[code]
  return field && path && path.length < 3 ? [path[0], path[1] ?? 0, ...pathTo(field)] : path
}

/**
 * A draft's problems as the editors show them: each at the cell to change, and as an error if it leaves no plan
 * to dispatch. Without robots or stations, that is said in place of all the shortages that follow from it.
 */
export function editorProblems(draft: Draft, own: Problem[], shortages: Problem[]): Problem[] {
  const lacking = (['robots', 'stations'] as const).find((kind) => draft[kind].length === 0)
  const missing =
    lacking && draft.tasks.length > 0 && error(message(`editing.no.${lacking}`), { path: [lacking] })
  // Optimise asks for the calls itself, so their lack is nothing to put right here.
  const relevant = own.filter(({ code }) => code !== 'scenario.noRates')
  return [...relevant, ...(missing ? [missing] : shortages)].map((problem) => ({
    ...problem,
    path: cellOf(problem),
    ...(problem.code === 'shortage.docks' && { severity: 'error' }),
  }))
}
