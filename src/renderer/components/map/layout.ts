// Where a site's locations are drawn.
import { floorOf, type Link, type Location, type Site } from '../../../shared/model/scenario.ts'

/** In metres, y upward; or on screen, y downward. */
export interface Point {
  x: number
  y: number
}

export interface Spot extends Point {
  location: Location
  floor: string
  /** Whether a link joins it to another floor. */
  lift: boolean
  /** Its lanes that lead up the drawing, less those that lead down. */
  leaning: number
}

export interface Lane {
  link: Link
  from: Spot
  to: Spot
}

export interface Layout {
  /** From the lowest, as far as their names tell. */
  floors: string[]
  spots: Map<string, Spot>
  /** The links that stay on one floor. */
  lanes: Lane[]
}

export interface Box {
  left: number
  right: number
  low: number
  high: number
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

export function boxAround(points: Iterable<Point>): Box {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity }
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x)
    box.right = Math.max(box.right, x)
    box.low = Math.min(box.low, y)
    box.high = Math.max(box.high, y)
  }
  return box.left === Infinity ? { left: 0, right: 60, low: 0, high: 30 } : box
}

export const isPlaced = ({ x, y }: Location): boolean => x !== undefined && y !== undefined

const RING_METRES_APART = 6

/** Coordinates are optional. Those without stand in a ring, where every link between them can be seen. */
function placeInRing(spots: Spot[]): void {
  const loose = spots.filter(({ location }) => !isPlaced(location))
  const placed = boxAround(spots.filter(({ location }) => isPlaced(location)))
  const radius = Math.max(RING_METRES_APART, (loose.length * RING_METRES_APART) / (2 * Math.PI))
  loose.forEach((spot, index) => {
    const angle = (2 * Math.PI * index) / loose.length
    spot.x = placed.right + RING_METRES_APART + radius * (1 - Math.cos(angle))
    spot.y = (placed.low + placed.high) / 2 + radius * Math.sin(angle)
  })
}

/** "B2" and "-2" lie below "B1" and "-1", and a floor with no number, such as "Ground", below "1". */
function storey(floor: string): number {
  const basement = /^(?:b|basement|-|地下|负)\s*(\d+)/i.exec(floor)
  return basement ? -Number(basement[1]) : Number(/\d+/.exec(floor)?.[0] ?? 0)
}

export const inFloorOrder = (floors: Iterable<string>): string[] =>
  [...new Set(floors)].sort((a, b) => storey(a) - storey(b))

export function layOutSite({ locations, links, walls = [], floorPlans = [] }: Site): Layout {
  const spots = new Map<string, Spot>()
  for (const location of locations) {
    const { id, x = 0, y = 0 } = location
    spots.set(id, { location, x, y, floor: floorOf(location), lift: false, leaning: 0 })
  }
  const byFloor = Map.groupBy(spots.values(), (spot) => spot.floor)
  byFloor.forEach(placeInRing)

  const lanes: Lane[] = []
  for (const link of links) {
    const [from, to] = [spots.get(link.from), spots.get(link.to)]
    if (!from || !to) continue
    if (from.floor === to.floor) lanes.push({ link, from, to })
    else from.lift = to.lift = true
  }
  for (const { from, to } of lanes) {
    from.leaning += Math.sign(to.y - from.y)
    to.leaning += Math.sign(from.y - to.y)
  }
  return {
    floors: inFloorOrder([...byFloor.keys(), ...[...walls, ...floorPlans].map(({ floor }) => floor)]),
    spots,
    lanes,
  }
}
