// What we need of an Open-RMF `.building.yaml`, checked as it is read.
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import { FILE_LIMITS } from '../limits.ts'
import type { Part } from './part.ts'

export interface Point {
  x: number
  y: number
}

export interface Vertex extends Point {
  name: string
  isCharger: boolean
  /** The lift that it is in, where the file names one. */
  lift?: string
}

/** Its ends are indexes of the level's vertices. */
export interface Edge {
  from: number
  to: number
}

export interface Lane extends Edge {
  graph: number
  bidirectional: boolean
  /** 0 where there is none. */
  speedLimit: number
}

export interface Level {
  name: string
  elevation: number
  vertices: Vertex[]
  lanes: Lane[]
  walls: Edge[]
  measurements: (Edge & { metres: number })[]
  fiducials: (Point & { name: string })[]
}

export interface Lift extends Point {
  name: string
  /** The level in whose units its centre is given. */
  reference: Level
  width: number
  depth: number
  yaw: number
  /** Elevations. */
  lowest: number
  highest: number
  /** The names of the levels at which it has doors. */
  doors: string[]
}

export interface Building {
  name: string
  inMetres: boolean
  levels: Level[]
  reference: Level
  /** Only those that have doors. */
  lifts: Lift[]
}

export const pointOf = (part: Part): Point => ({ x: part.get(0).number(), y: part.get(1).number() })

export function edgesOf<Extra>(
  list: Part,
  vertices: Vertex[],
  extra: (parameters: Part) => Extra,
): (Edge & Extra)[] {
  const vertexAt = (part: Part) =>
    vertices[part.number()] ? part.number() : part.wrong('import.noSuchVertex')
  return list
    .list()
    .map((edge) => ({ from: vertexAt(edge.get(0)), to: vertexAt(edge.get(1)), ...extra(edge.get(2)) }))
}

function readLevel(name: string, level: Part): Level {
  const vertices = level
    .get('vertices')
    .list()
    .map((vertex) => ({
      ...pointOf(vertex),
      name: vertex.get(3).text(),
      isCharger: vertex.get(4).parameter('is_charger').flag(),
    }))
  const fiducials = level.get('fiducials').list()
  if (fiducials.length > FILE_LIMITS.fiducials)
    refuse(message('scenario.tooMany', { most: FILE_LIMITS.fiducials }), {
      place: level.get('fiducials').place,
    })
  return {
    name,
    elevation: level.get('elevation').number(0),
    vertices,
    lanes: edgesOf(level.get('lanes'), vertices, (lane) => ({
      graph: lane.parameter('graph_idx').number(0),
      bidirectional: lane.parameter('bidirectional').flag(),
      speedLimit: lane.parameter('speed_limit').number(0),
    })),
    walls: edgesOf(level.get('walls'), vertices, () => ({})),
    measurements: edgesOf(level.get('measurements'), vertices, (measured) => ({
      metres: measured.parameter('distance').number(),
    })),
    fiducials: fiducials.map((mark) => ({ ...pointOf(mark), name: mark.get(2).text() })),
  }
}

/** Aliases can show one long list on many levels, so the lists are counted before any is read. */
export function checkSize(levels: [string, Part][], lifts: [string, Part][]): void {
  if (Math.max(levels.length, lifts.length) > FILE_LIMITS.levels) refuse(message('import.tooManyValues'))
  let entries = 0
  for (const [, level] of levels) {
    for (const key of ['vertices', 'lanes', 'walls', 'measurements']) entries += level.get(key).list().length
    if (entries > FILE_LIMITS.rows) refuse(message('import.tooManyValues'))
  }
}

export function readBuilding(root: Part): Building {
  const system = root.get('coordinate_system').text() || 'reference_image'
  if (system !== 'reference_image' && system !== 'cartesian_meters')
    refuse(message('import.coordinates', { system: quote(system) }), { place: 'coordinate_system' })
  const [levelParts, liftParts] = [root.get('levels').entries(), root.get('lifts').entries()]
  checkSize(levelParts, liftParts)
  const levels = levelParts.map(([name, level]) => readLevel(name, level))
  if (levels.length === 0) refuse(message('import.notBuilding'))

  const levelNamed = (part: Part) =>
    part.isAbsent
      ? undefined
      : (levels.find(({ name }) => name === part.text()) ?? part.wrong('import.noSuchLevel'))
  const reference = levelNamed(root.get('reference_level_name')) ?? levels[0]
  const lifts = liftParts
    .filter(([, lift]) => lift.get('level_doors').entries().length > 0)
    .map(([name, lift]) => ({
      name,
      reference: levelNamed(lift.get('reference_floor_name')) ?? reference,
      x: lift.get('x').number(),
      y: lift.get('y').number(),
      width: lift.get('width').number(),
      depth: lift.get('depth').number(),
      yaw: lift.get('yaw').number(0),
      lowest: levelNamed(lift.get('lowest_floor'))?.elevation ?? -Infinity,
      highest: levelNamed(lift.get('highest_floor'))?.elevation ?? Infinity,
      doors: lift
        .get('level_doors')
        .entries()
        .map(([level]) => level),
    }))
  const name = root.get('building_name').text() || root.get('name').text()
  return { name, inMetres: system === 'cartesian_meters', levels, reference, lifts }
}
