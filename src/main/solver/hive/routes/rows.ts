// A route is a table of whole numbers with a row for each visit. These are its columns.
import { NONE } from '../../search/masks.ts'
import { FAR, jobOf, NOWHERE, type RouteTables } from './tables.ts'

export const VISIT = 0
/** 1 where the way here leads through the dock, so that a trip begins; 0 where it comes straight from the row before. */
export const DOCKS = 1
/** Where the visit begins; and where it ends, as the start of that place's row of legs. */
export const FROM = 2
export const TO = 3
export const MINUTES = 4
/** The visit's own window for starting. */
export const OPENS = 5
export const CLOSES = 6
/** Minutes of travel: from the row before, from the dock to here, and from here to the dock. */
export const WAY = 7
export const OUT = 8
export const HOME = 9
/** The room that the visit takes or gives back, and the room in use once it is over. */
export const LOAD = 10
export const ON_BOARD = 11
/** The starts that the rows before allow, and the starts that the rows after allow. */
export const FORWARD_MIN = 12
export const FORWARD_MAX = 13
export const BACKWARD_MIN = 14
export const BACKWARD_MAX = 15

export const ROW = 16

/** The first row is where and when the robot starts. */
export function fillStart(tables: RouteTables, rows: Int32Array, robot: number, station: number): void {
  const { startMinute, startPlace, places, legs, dockPlace } = tables
  rows.fill(startMinute[robot], FORWARD_MIN, BACKWARD_MAX + 1)
  rows[DOCKS] = 1
  rows[TO] = startPlace[robot] * places
  rows[HOME] = startPlace[robot] === NOWHERE ? 0 : legs[rows[TO] + dockPlace[station]]
}

/** The columns that depend on the visit and the station alone. */
export function fillRow(tables: RouteTables, rows: Int32Array, at: number, station: number): void {
  const { visits, legs, places } = tables
  const visit = rows[at + VISIT]
  if (jobOf(visit) < tables.jobs && visits.from[visit] !== NOWHERE) {
    const dock = tables.dockPlace[station]
    rows[at + FROM] = visits.from[visit]
    rows[at + TO] = visits.to[visit] * places
    rows[at + MINUTES] = visits.minutes[visit]
    rows[at + OUT] = legs[dock * places + visits.from[visit]]
    rows[at + HOME] = legs[visits.to[visit] * places + dock]
    rows[at + LOAD] = visits.load[visit]
  } else {
    const cell = jobOf(visit) * tables.stations + station
    rows[at + FROM] = rows[at + TO] = NOWHERE
    rows[at + OUT] = rows[at + HOME] = rows[at + LOAD] = 0
    rows[at + MINUTES] = tables.length[cell] === NONE ? FAR : tables.length[cell]
    rows[at + OPENS] = Math.max(0, tables.opens[cell])
    rows[at + CLOSES] = tables.closes[cell]
  }
}
