// Changes to a draft's map, each made in place.
import type { MapSettings } from '../../../shared/api/exchange.ts'
import { byId, required } from '../../../shared/collections.ts'
import { idMaker, type Draft } from '../../../shared/editing/draft.ts'
import { remove } from '../../../shared/editing/references.ts'
import {
  floorOf,
  type FloorPlan,
  type Link,
  type Location,
  type Site,
} from '../../../shared/model/scenario.ts'
import { distance, isPlaced, type Layout, type Point } from '../../components/map/layout.ts'

export type Place = Point & { floor: string }

const siteOf = (draft: Draft): Site => (draft.site ??= { locations: [], links: [] })

const tenths = ({ x, y }: Point): Point => ({ x: Math.round(x * 10) / 10, y: Math.round(y * 10) / 10 })

export const freeId = (taken: readonly { id: string }[], model: string): string =>
  idMaker(taken.map(({ id }) => id))(model)

/** It is a bend in a corridor until it is given a name. */
export function addLocation(draft: Draft, id: string, { floor, ...point }: Place): void {
  siteOf(draft).locations.push({ id, ...(floor ? { floor } : {}), ...tenths(point), junction: true })
}

/** A field that is given as undefined is dropped. */
export function changeLocation(draft: Draft, id: string, changes: Partial<Location>): void {
  const location = required(siteOf(draft).locations.find((candidate) => candidate.id === id))
  for (const [field, value] of Object.entries(changes)) {
    if (value === undefined) Reflect.deleteProperty(location, field)
    else Reflect.set(location, field, value)
  }
}

/** Locations that had no coordinates keep the places where they are drawn, or they would shuffle round it. */
export function moveLocation(draft: Draft, id: string, to: Point, { spots }: Layout): void {
  for (const location of locationsOn(draft.site, required(spots.get(id)).floor)) {
    if (location.id === id) Object.assign(location, tenths(to))
    else if (!isPlaced(location)) Object.assign(location, tenths(required(spots.get(location.id))))
  }
}

/** A link between floors is a lift ride, however far apart its ends are drawn. */
export function linkSeconds(
  from: Place,
  to: Place,
  { speed, liftWaitSeconds, liftRideSeconds }: MapSettings,
): number {
  if (from.floor !== to.floor) return liftWaitSeconds + liftRideSeconds
  return Math.max(1, Math.round(distance(from, to) / speed))
}

/** Two locations that are linked already, either way, get no second link. */
export function addLink(draft: Draft, link: Link): void {
  const { links } = siteOf(draft)
  const joins = (from: string, to: string) => from === link.from && to === link.to
  if (link.from === link.to || links.some(({ from, to }) => joins(from, to) || joins(to, from))) return
  links.push(link)
}

export type Direction = 'both' | 'out' | 'in'

export const directionFrom = (id: string, link: Link): Direction =>
  !link.oneWay ? 'both' : link.from === id ? 'out' : 'in'

export const farEnd = (id: string, link: Link): string => (link.from === id ? link.to : link.from)

/** Both ways, then one way out of this location, then one way into it. */
export function turnLink(draft: Draft, index: number, id: string): void {
  const { links } = siteOf(draft)
  const other = farEnd(id, links[index])
  const { seconds, speedLimit } = links[index]
  const kept = { seconds, ...(speedLimit && { speedLimit }) }
  links[index] = {
    both: { from: id, to: other, ...kept, oneWay: true },
    out: { from: other, to: id, ...kept, oneWay: true },
    in: { from: id, to: other, ...kept },
  }[directionFrom(id, links[index])]
}

export function timeLink(draft: Draft, index: number, seconds: number): void {
  siteOf(draft).links[index].seconds = seconds
}

export function removeLink(draft: Draft, index: number): void {
  siteOf(draft).links.splice(index, 1)
}

/** Exactly these stations are at the location afterwards. */
export function placeStations(draft: Draft, location: string, stationIds: readonly string[]): void {
  for (const station of draft.stations) if (station.location === location) delete station.location
  const stations = byId(draft.stations)
  for (const id of stationIds) required(stations.get(id)).location = location
}

export function addStation(draft: Draft, { id: location, name }: Location, capacity: number): void {
  draft.stations.push({ id: freeId(draft.stations, 'S1'), ...(name ? { name } : {}), capacity, location })
}

export const locationsOn = (site: Site | undefined, floor: string): Location[] =>
  site?.locations.filter((location) => floorOf(location) === floor) ?? []

/** In place of any that the floor had. */
export function setFloorPlan(draft: Draft, floor: string, plan?: FloorPlan): void {
  const site = plan ? siteOf(draft) : draft.site
  if (!site) return
  site.floorPlans = [
    ...(site.floorPlans ?? []).filter((other) => other.floor !== floor),
    ...(plan ? [plan] : []),
  ]
  if (site.floorPlans.length === 0) delete site.floorPlans
}

export function renameFloor(draft: Draft, from: string, to: string): void {
  for (const location of locationsOn(draft.site, from)) location.floor = to
  const { walls = [], floorPlans = [] } = draft.site ?? {}
  for (const drawn of [...walls, ...floorPlans]) if (drawn.floor === from) drawn.floor = to
}

export function removeFloor(draft: Draft, floor: string): void {
  remove(
    draft,
    'locations',
    locationsOn(draft.site, floor).map(({ id }) => id),
  )
  if (draft.site?.walls) draft.site.walls = draft.site.walls.filter((wall) => wall.floor !== floor)
  setFloorPlan(draft, floor)
}

export function removeMap(draft: Draft): void {
  remove(
    draft,
    'locations',
    siteOf(draft).locations.map(({ id }) => id),
  )
  delete draft.site
}
