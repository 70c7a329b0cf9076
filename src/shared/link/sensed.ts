// A robot as it last reported, and what follows from that.
import { minBy } from '../collections.ts'
import type { Instant } from '../model/clock.ts'
import { floorOf, type Location } from '../model/scenario.ts'

/** Metres within which a robot has arrived at a place. */
export const NEARBY = 1

/** Why a robot takes no order: `fault` needs a person, `manual` is under someone's control, `stopped` may clear. */
export type Hindrance = 'offline' | 'fault' | 'manual' | 'stopped'

export interface SensedRobot {
  robot: string
  /** By main's clock. */
  heardAt: Instant
  /** It is offline or silent, or has not spoken since the link was last connected. */
  isStale: boolean
  activity: 'idle' | 'charging' | 'driving' | 'working' | 'waiting'
  hindrance?: Hindrance
  /** In the site's metres. */
  position?: { floor: string; x: number; y: number }
  /** The last location that it reached. */
  place?: string
  /** In per cent. */
  charge?: number
  /** The robot's own words. Show them as text. */
  errors: string[]
  /** The id of the trip that it is on. */
  trip?: string
  /** Behind the plan as it was sent. */
  lateMinutes: number
}

type Whereabouts = Pick<SensedRobot, 'position' | 'place'>

/** An old report says nothing, unless it was the robot's goodbye. */
export const isUnable = ({ hindrance, isStale }: SensedRobot): boolean =>
  hindrance === 'offline' || (!isStale && (hindrance === 'fault' || hindrance === 'manual'))

/** Without coordinates on both sides, a robot is where it last passed. */
export function metresTo(location: Location | undefined, { position, place }: Whereabouts): number {
  if (!location) return Infinity
  const { x, y } = location
  if (!position || x === undefined || y === undefined) return location.id === place ? 0 : Infinity
  return position.floor === floorOf(location) ? Math.hypot(position.x - x, position.y - y) : Infinity
}

/** Among the places at which a trip can stop. */
export function nearestPlace(locations: Location[] = [], robot: Whereabouts): Location | undefined {
  const places = locations.filter(({ junction }) => !junction)
  const nearest = minBy(places, (place) => metresTo(place, robot))
  return metresTo(nearest, robot) < Infinity ? nearest : undefined
}
