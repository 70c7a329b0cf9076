// A route is a table of whole numbers with a row for each visit. These are its columns.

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
