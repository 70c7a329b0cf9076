// What a new row begins with.
import type { TableKind } from '../cells/columns.ts'
import type { Battery } from '../model/scenario.ts'
import type { Draft, DraftRobot } from './draft.ts'

/** A cautious stand-in until the data sheet's figures are entered. */
export const USUAL_BATTERY: Battery = { runMinutes: 360, chargeMinutes: 120 }

function robotLike({ slots = 2, battery = USUAL_BATTERY, energy }: Partial<DraftRobot> = {}): object {
  return { slots, battery: { ...battery }, ...(energy !== undefined && { energy }) }
}

/** A new robot or station is like the last, and every new robot has a battery. A task's times are never guessed. */
export function usualFields({ robots, stations }: Draft, kind: TableKind): object {
  if (kind === 'robots') return robotLike(robots.at(-1))
  if (kind === 'stations') return { capacity: stations.at(-1)?.capacity ?? 4 }
  return kind === 'modules' ? { stock: 1, carryWorkload: 0 } : {}
}
