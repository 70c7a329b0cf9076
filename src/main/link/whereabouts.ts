// A robot's report, placed on the site's map.
import { byId, minBy } from '../../shared/collections.ts'
import type { OrderRecord } from '../../shared/link/records.ts'
import { metresTo, NEARBY } from '../../shared/link/sensed.ts'
import type { Day } from '../../shared/model/day.ts'
import type { Location } from '../../shared/model/scenario.ts'
import type { Report } from './fleet.ts'

/** Metres within which any robot takes an order that begins at a place. */
const ON_THE_SPOT = 0.05

const indexed = new WeakMap<Day, Map<string, Location>>()

function locationsOf(day: Day): Map<string, Location> {
  const locations = indexed.get(day) ?? byId(day.scenario.site?.locations ?? [])
  indexed.set(day, locations)
  return locations
}

export const isAt = (day: Day, place: string, report: Report): boolean =>
  metresTo(locationsOf(day).get(place), report) <= NEARBY

/** Where an order must begin for the robot to take it. Undefined at the dock, and where the robot is off our map. */
export function startOf(day: Day, dock: string, report: Report): OrderRecord['from'] {
  const locations = locationsOf(day)
  const metres = (location?: Location) => metresTo(location, report)
  if (metres(locations.get(dock)) <= ON_THE_SPOT) return undefined
  const passed = locations.get(report.place ?? '')
  const nearest = minBy(locations.values(), metres)
  if (!nearest || metres(nearest) === Infinity) return undefined
  if (metres(passed) <= NEARBY) return { place: report.place ?? nearest.id }
  // Between two places, the way back to the last one is known to be free of walls.
  const onLane = day.scenario.site?.links.some(
    ({ from, to }) => [from, to].includes(nearest.id) && [from, to].includes(report.place ?? ''),
  )
  const place = passed && onLane && metres(passed) < Infinity ? passed.id : nearest.id
  return { place, position: report.position && { x: report.position.x, y: report.position.y } }
}
