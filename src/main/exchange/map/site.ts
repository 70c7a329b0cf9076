// One navigation graph of a building as a site.
import type { MapPreview, MapSettings } from '../../../shared/api/exchange.ts'
import { required } from '../../../shared/collections.ts'
import { idMaker } from '../../../shared/editing/draft.ts'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Link, Location, Site, Wall } from '../../../shared/model/scenario.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'
import type { Building, Level, Lift, Point, Vertex } from './building.ts'
import { distance, framesOf, rotate, type Frame } from './frames.ts'
import { inventId } from './invented-ids.ts'

/** A vertex that a lane of the graph touches, in metres. */
interface Waypoint extends Point {
  id: string
  level: Level
  vertex: Vertex
}

export interface ReadMap {
  name: string
  site: Site
  map: MapPreview
  warnings: Problem[]
}

type Frames = Map<Level, Frame>

/** Open-RMF's own allowance round a lift's cabin, in metres. */
const CABIN_MARGIN = 0.05

export const rounded = (number: number): number => Math.round(number * 10_000) / 10_000 + 0

function graphsOf({ levels }: Building): MapPreview['graphs'] {
  const lanes = Map.groupBy(
    levels.flatMap((level) => level.lanes),
    ({ graph }) => graph,
  )
  return [...lanes].map(([graph, own]) => ({ graph, lanes: own.length })).sort((a, b) => a.graph - b.graph)
}

const lanesOf = (level: Level, graph: number) => level.lanes.filter((lane) => lane.graph === graph)

function waypointsOf(
  levels: Level[],
  graph: number,
  frames: Frames,
  warnings: Problem[],
): Map<Vertex, Waypoint> {
  const touched = levels.flatMap((level) =>
    [...new Set(lanesOf(level, graph).flatMap(({ from, to }) => [from, to]))]
      .sort((a, b) => a - b)
      .map((index) => ({ level, index, vertex: level.vertices[index] })),
  )
  const unclaimed = new Set(touched.map(({ vertex }) => vertex.name).filter(Boolean))
  const fresh = idMaker(unclaimed)
  return new Map(
    touched.map(({ level, index, vertex }) => {
      const { name } = vertex
      const id = unclaimed.delete(name) ? name : fresh(inventId(name, level.name, index))
      if (name && id !== name)
        warnings.push(
          warning(message('import.nameTwice', { name, id }), {
            place: `levels.${level.name}.vertices[${index}]`,
          }),
        )
      return [vertex, { ...required(frames.get(level))(vertex), id, level, vertex }]
    }),
  )
}

/** A `limit` of 0 is none. */
export const laneLink = (
  ends: Omit<Link, 'seconds'>,
  metres: number,
  limit: number,
  { speed }: MapSettings,
): Link => ({
  ...ends,
  seconds: rounded(metres / (limit > 0 ? Math.min(speed, limit) : speed)),
  ...(limit > 0 && { speedLimit: limit }),
})

export const rideSeconds = (floors: number, settings: MapSettings): number =>
  settings.liftWaitSeconds + floors * settings.liftRideSeconds

/** Two one-way links that are alike but for their direction become one link. */
export function withReturnsMerged(links: Link[]): Link[] {
  const key = ({ from, to, seconds, speedLimit }: Link) =>
    JSON.stringify([[from, to].sort(), seconds, speedLimit])
  return [...Map.groupBy(links, key).values()].map(([first, ...others]) => {
    const { oneWay: _oneWay, ...bothWays } = first
    return others.some(({ from, oneWay }) => from !== first.from || !oneWay) ? bothWays : first
  })
}

function laneLinks(
  level: Level,
  graph: number,
  waypoints: Map<Vertex, Waypoint>,
  settings: MapSettings,
): Link[] {
  const links = lanesOf(level, graph).map((lane) => {
    const [from, to] = [lane.from, lane.to].map((index) => required(waypoints.get(level.vertices[index])))
    const ends = { from: from.id, to: to.id, ...(!lane.bidirectional && { oneWay: true }) }
    return laneLink(ends, distance(from, to), lane.speedLimit, settings)
  })
  return withReturnsMerged(links)
}

function cabinOf(lift: Lift, waypoints: Waypoint[], frames: Frames): Waypoint[] {
  const centre = required(frames.get(lift.reference))(lift)
  return waypoints.filter(({ x, y, level: { name, elevation } }) => {
    // A lift with doors on one level alone is only half described.
    if (lift.doors.length > 1 && !lift.doors.includes(name)) return false
    const offset = rotate({ x: x - centre.x, y: y - centre.y }, -lift.yaw)
    const inside =
      Math.abs(offset.x) <= lift.width / 2 + CABIN_MARGIN &&
      Math.abs(offset.y) <= lift.depth / 2 + CABIN_MARGIN
    return inside && elevation >= lift.lowest && elevation <= lift.highest
  })
}

/** Every pair of levels is linked, so that a ride past several floors waits for the lift once. */
function liftLinks(cabin: Waypoint[], levels: Level[], settings: MapSettings): Link[] {
  const heights = levels.toSorted((a, b) => a.elevation - b.elevation)
  return cabin.flatMap((from, at) =>
    cabin.slice(at + 1).flatMap((to) => {
      const floors = Math.abs(heights.indexOf(from.level) - heights.indexOf(to.level))
      return floors ? { from: from.id, to: to.id, seconds: rideSeconds(floors, settings) } : []
    }),
  )
}

function wallsOf(level: Level, frame: Frame): Wall[] {
  const end = (index: number): [number, number] => {
    const { x, y } = frame(level.vertices[index])
    return [rounded(x), rounded(y)]
  }
  return level.walls.map(({ from, to }) => ({ floor: level.name, from: end(from), to: end(to) }))
}

function locationOf({ id, level, vertex, x, y }: Waypoint): Location {
  const isPlace = vertex.name !== '' || vertex.isCharger
  return { id, floor: level.name, x: rounded(x), y: rounded(y), ...(isPlace ? {} : { junction: true }) }
}

/** Without a `graph`, the first that has lanes. */
export function chosenGraph(graphs: MapPreview['graphs'], settings: { graph?: number }): number {
  if (graphs.length === 0) refuse(message('import.noLanes'))
  const { graph = graphs[0].graph } = settings
  if (!graphs.some((known) => known.graph === graph))
    refuse(
      message('import.noSuchGraph', {
        graph,
        graphs: graphs
          .slice(0, 20)
          .map((known) => known.graph)
          .join(', '),
      }),
    )
  return graph
}

export function siteOf(building: Building, settings: MapSettings & { graph?: number }): ReadMap {
  const graphs = graphsOf(building)
  const graph = chosenGraph(graphs, settings)
  const warnings: Problem[] = []
  const frames = framesOf(building, warnings)
  const { levels } = building
  const waypoints = waypointsOf(levels, graph, frames, warnings)
  const all = [...waypoints.values()]
  const cabins = [
    ...building.lifts.map((lift) => ({ lift: lift.name, cabin: cabinOf(lift, all, frames) })),
    ...[...Map.groupBy(all, ({ vertex }) => vertex.lift)].flatMap(([lift, cabin]) =>
      lift ? { lift, cabin } : [],
    ),
  ]
  if (cabins.reduce((pairs, { cabin }) => pairs + cabin.length ** 2 / 2, 0) > LIMITS.links)
    refuse(message('scenario.tooMany', { most: LIMITS.links }), { place: 'lifts' })
  const rides = cabins.map(({ lift, cabin }) => ({ lift, links: liftLinks(cabin, levels, settings) }))
  const site = {
    locations: all.map(locationOf),
    links: [
      ...levels.flatMap((level) => laneLinks(level, graph, waypoints, settings)),
      ...rides.flatMap(({ links }) => links),
    ],
    walls: levels.flatMap((level) => wallsOf(level, required(frames.get(level)))),
  }
  const map = {
    graph,
    graphs,
    levels: levels.map(({ name }) => name),
    places: site.locations.filter(({ junction }) => !junction).length,
    lifts: rides.filter(({ links }) => links.length > 0).map(({ lift }) => lift),
    chargers: all.filter(({ vertex }) => vertex.isCharger).map(({ id }) => id),
  }
  return { name: building.name, site, map, warnings }
}
