import { borrowDay } from './borrow.ts'
import { addModule, dropModule, wholeDays } from './modules.ts'
import type { Ruin } from './ruin.ts'
import { moveRobot, swapDays } from './stations.ts'
import { contemporaries, displace, scattered, strings } from './trips.ts'

/** A list to pick from evenly, in which each ruin stands as often as its odds. */
const urn = (...odds: [Ruin, number][]): Ruin[] =>
  odds.flatMap(([ruin, times]) => new Array<Ruin>(times).fill(ruin))

export const TRIP_RUINS = urn([strings, 3], [contemporaries, 1], [scattered, 1], [displace, 1])

export const LAYOUT_RUINS = urn(
  [addModule, 4],
  [dropModule, 2],
  [moveRobot, 2],
  [borrowDay, 2],
  [swapDays, 1],
  [wholeDays, 1],
)

/** On a day with no jobs only spare modules can change. */
export const SPARE_RUINS = [addModule, dropModule]
