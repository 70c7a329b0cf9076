// A layout in VDMA's Layout Interchange Format, which VDA 5050 fleets exchange: version 1, and the draft of version 2.
import type { MapSettings } from '../../../shared/api/exchange.ts'
import { sum } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import type { Link, Location } from '../../../shared/model/scenario.ts'
import { isRecord, quote } from '../../../shared/model/shape-problems.ts'
import { refuse, warning, type Problem } from '../../../shared/problem.ts'
import type { Point } from './building.ts'
import { distance } from './frames.ts'
import type { Part } from './part.ts'
import { chosenGraph, laneLink, rideSeconds, rounded, withReturnsMerged, type ReadMap } from './site.ts'

interface Node extends Point {
  id: string
  /** The floor's name, which robots' orders give back as their `mapId`. */
  mapId: string
  /** Layouts on one level may have different maps. */
  level: string
  name: string
  isPlace: boolean
  isCharger: boolean
}

/** One edge as one type of vehicle may use it. */
interface Edge {
  from: Node
  to: Node
  type: string
  properties: Part
}

export const isLif = (json: unknown): boolean =>
  isRecord(json) && (Array.isArray(json.layouts) || Array.isArray(json.origins))

/** The first of these fields that is there; the versions name some differently. */
const either = (part: Part, ...keys: string[]): Part =>
  keys.map((key) => part.get(key)).find(({ isAbsent }) => !isAbsent) ?? part.get(keys[0])

function listed(layouts: Part[], key: string, most: number): [layout: Part, item: Part][] {
  if (sum(layouts.map((layout) => layout.get(key).length)) > most)
    refuse(message('scenario.tooMany', { most }), { place: key })
  return layouts.flatMap((layout) =>
    layout
      .get(key)
      .list()
      .map((item): [Part, Part] => [layout, item]),
  )
}

const pointOf = (part: Part): Point => ({ x: part.get('x').number(), y: part.get('y').number() })

function readNode(layout: Part, node: Part): Node {
  const actions = either(node, 'vehicleTypeNodeProperties', 'mobileRobotTypeNodeProperties')
    .list()
    .flatMap((properties) =>
      ['actions', 'requiredActions', 'feasibleActions'].flatMap((key) => properties.get(key).list()),
    )
    .map((action) => action.get('actionType').text())
  const mapId = node.get('mapId').text() || either(layout, 'layoutLevelId', 'layoutId').text()
  return {
    id: node.get('nodeId').text() || refuse(message('scenario.missing'), { place: node.get('nodeId').place }),
    ...pointOf(node.get('nodePosition')),
    mapId,
    level: layout.get('layoutLevelId').text() || mapId,
    name: either(node, 'nodeName', 'nodeDescriptor').text(),
    isPlace: actions.some((action) => ['pick', 'drop', 'startCharging'].includes(action)),
    isCharger: actions.includes('startCharging'),
  }
}

function readNodes(layouts: Part[]): Map<string, Node> {
  const nodes = new Map<string, Node>()
  for (const [layout, part] of listed(layouts, 'nodes', LIMITS.locations)) {
    const node = readNode(layout, part)
    if (nodes.has(node.id))
      refuse(message('scenario.repeatedId', { id: quote(node.id) }), { place: part.place })
    nodes.set(node.id, node)
  }
  return nodes
}

const nodeAt = (nodes: Map<string, Node>, id: Part): Node =>
  nodes.get(id.text()) ?? id.wrong('site.noSuchNode')

/** A station is where robots stop to work, so its nodes are places, and take its name. */
function readStations(layouts: Part[], nodes: Map<string, Node>): void {
  for (const [, station] of listed(layouts, 'stations', LIMITS.locations)) {
    const name = either(station, 'stationName', 'stationId').text()
    station
      .get('interactionNodeIds')
      .list()
      .forEach((id, place) => {
        const node = nodeAt(nodes, id)
        node.isPlace = true
        node.isCharger ||= /charg|充电/i.test(station.get('stationType').text() || name)
        node.name = place === 0 ? name : `${name} (${place + 1})`
      })
  }
}

function typesOf(properties: Part): string[] {
  const types = properties.get('mobileRobotTypes').list()
  if (types.length === 0) return [properties.get('vehicleTypeId').text()]
  return types.map((type) => `${type.get('manufacturer').text()} ${type.get('seriesName').text()}`)
}

function readEdges(layouts: Part[], nodes: Map<string, Node>): Edge[] {
  return listed(layouts, 'edges', 2 * LIMITS.links).flatMap(([, edge]) => {
    const [from, to] = ['startNodeId', 'endNodeId'].map((key) => nodeAt(nodes, edge.get(key)))
    const byType = either(edge, 'vehicleTypeEdgeProperties', 'mobileRobotTypeEdgeProperties').list()
    if (byType.length === 0) return { from, to, type: '', properties: edge }
    return byType.flatMap((properties) => typesOf(properties).map((type) => ({ from, to, type, properties })))
  })
}

/** A curve is measured along its control points, which is never shorter than the curve. */
function metresOf({ from, to, properties }: Edge): number {
  const stated = properties.get('physicalLineGuidedProperty').get('length')
  if (!stated.isAbsent) return stated.number()
  const points = [from, ...properties.get('trajectory').get('controlPoints').list().map(pointOf), to]
  return sum(points.slice(1).map((point, before) => distance(points[before], point)))
}

function linkOf(edge: Edge, levels: string[], settings: MapSettings): Link {
  const { from, to, properties } = edge
  const floors = Math.abs(levels.indexOf(from.level) - levels.indexOf(to.level))
  const ends = { from: from.id, to: to.id, oneWay: true }
  if (floors > 0) return { ...ends, seconds: rideSeconds(floors, settings) }
  return laneLink(ends, metresOf(edge), either(properties, 'maxSpeed', 'maximumSpeed').number(0), settings)
}

/** Each type of vehicle is a graph, numbered in order of its first edge. */
export function siteOfLif(root: Part, settings: MapSettings & { graph?: number }): ReadMap {
  const layouts = [root, ...root.get('origins').list()].flatMap((owner) => owner.get('layouts').list())
  const nodes = readNodes(layouts)
  readStations(layouts, nodes)
  const allEdges = readEdges(layouts, nodes)
  const byType = [...Map.groupBy(allEdges, ({ type }) => type)]
  const graphs = byType.map(([name, { length }], graph) => ({ graph, name, lanes: length }))
  const graph = chosenGraph(graphs, settings)
  const [type] = byType[graph]
  const edges = allEdges.filter((edge) => edge.type === type || edge.type === '')

  const touched = new Set(edges.flatMap(({ from, to }) => [from, to]))
  const used = [...nodes.values()].filter((node) => touched.has(node))
  const levels = [...new Set(used.map(({ level }) => level))]
  // With no stations to go by, any node may be where a task stops.
  const hasStations = layouts.some((layout) => layout.get('stations').length > 0)
  const locations = used.map(({ id, name, mapId, x, y, isPlace }): Location => ({
    id,
    ...(name && name !== id && { name }),
    floor: mapId,
    x: rounded(x),
    y: rounded(y),
    ...(hasStations && !isPlace && { junction: true }),
  }))
  const links = withReturnsMerged(edges.map((edge) => linkOf(edge, levels, settings)))
  const rides = links.filter(({ from, to }) => nodes.get(from)?.level !== nodes.get(to)?.level)
  const isRestricted = ({ properties }: Edge) =>
    ['loaded', 'unloaded'].some((key) => properties.get('loadRestriction').get(key).text() === 'false')
  const restricted = edges.filter(isRestricted).length
  const warnings: Problem[] = []
  if (graphs.length > 1 && settings.graph === undefined) {
    const types = graphs.slice(0, 20).map(({ graph, name }) => `${graph}: ${name}`)
    warnings.push(warning(message('site.vehicleTypes', { type, types: types.join(', ') })))
  }
  if (restricted) warnings.push(warning(message('site.loadRestrictions', { n: restricted })))
  return {
    name: either(root.get('metaInformation'), 'projectIdentification', 'lifId').text(),
    site: { locations, links },
    map: {
      graph,
      graphs,
      levels,
      places: locations.filter(({ junction }) => !junction).length,
      lifts: rides.map(({ from, to }) => `${from}–${to}`),
      chargers: used.filter(({ isCharger }) => isCharger).map(({ id }) => id),
    },
    warnings,
  }
}
