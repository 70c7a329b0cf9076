// An Open-RMF navigation graph: what a fleet adapter is given of a building. It is in metres, and its lanes are one-way.
import { message } from '../../../shared/messages/index.ts'
import { refuse } from '../../../shared/problem.ts'
import { checkSize, edgesOf, pointOf, type Building, type Level } from './building.ts'
import type { Part } from './part.ts'

/** A building's vertex has its height third; a graph's has its options there. */
export const isNavGraph = (root: Part): boolean =>
  root
    .get('levels')
    .entries()
    .some(([, level]) => level.get('vertices').first()?.get(2).isMapping)

function readLevel([name, level]: [string, Part], storey: number): Level {
  const vertices = level
    .get('vertices')
    .list()
    .map((vertex) => {
      const options = vertex.get(2)
      return {
        ...pointOf(vertex),
        name: options.get('name').text(),
        isCharger: options.get('is_charger').flag(),
        lift: options.get('lift').text(),
      }
    })
  const lanes = edgesOf(level.get('lanes'), vertices, (lane) => ({
    graph: 0,
    bidirectional: lane.get('is_bidirectional').flag(),
    speedLimit: lane.get('speed_limit').number(0),
  }))
  return { name, elevation: storey, vertices, lanes, walls: [], measurements: [], fiducials: [] }
}

/** A graph gives no heights, so its levels are taken to be listed in order. */
export function readNavGraph(root: Part): Building {
  if (root.get('crs_name').text() === 'EPSG:4326')
    refuse(message('import.coordinates', { system: 'wgs84' }), { place: 'crs_name' })
  const levelParts = root.get('levels').entries()
  checkSize(levelParts, [])
  const levels = levelParts.map(readLevel)
  return { name: root.get('building_name').text(), inMetres: true, levels, reference: levels[0], lifts: [] }
}
