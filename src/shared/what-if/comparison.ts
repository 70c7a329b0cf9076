// Setting one fleet's outcome against another's.
import { DAY } from '../model/clock.ts'
import { preparedness } from '../model/pareto.ts'
import type { Gain, FleetResult, Shortfall, Verdict } from './answer.ts'

export const NO_SHORTFALL: Shortfall = { robotsWithoutDock: 0, tasksLeftOut: 0, minutesUncovered: 0 }
const NO_GAIN: Gain = { work: 0, readiness: 0 }

/** Below zero if the first falls less short. */
export const compareShortfalls = (a: Shortfall, b: Shortfall): number =>
  a.robotsWithoutDock - b.robotsWithoutDock ||
  a.tasksLeftOut - b.tasksLeftOut ||
  a.minutesUncovered - b.minutesUncovered

/** Work is compared between the leanest plans, and readiness between the most prepared. */
export function gainOver({ ends: before }: FleetResult, { ends: after }: FleetResult): Gain {
  if (!before || !after) return NO_GAIN
  return {
    work: before.leanest.workload - after.leanest.workload,
    readiness: preparedness(after.mostPrepared) - preparedness(before.mostPrepared),
  }
}

/**
 * How large a difference must be to be trusted: more than the present fleet itself still gained in its later
 * searches, and more than a little of its figures.
 */
export function noiseOf(early: FleetResult, final: FleetResult): Gain {
  if (!final.ends) return NO_GAIN
  const { workload } = final.ends.leanest
  const { reserveMinutes, missedCalls } = final.ends.mostPrepared
  const drift = gainOver(early, final)
  const little =
    missedCalls === undefined
      ? Math.min(DAY / 2, Math.max(10, 0.02 * reserveMinutes))
      : Math.max(0.05, 0.05 * missedCalls)
  return { work: Math.max(drift.work, 0.01 * workload), readiness: Math.max(drift.readiness, little) }
}

export function beyondNoise({ work, readiness }: Gain, noise: Gain): Gain {
  return {
    work: Math.abs(work) > noise.work ? work : 0,
    readiness: Math.abs(readiness) > noise.readiness ? readiness : 0,
  }
}

/** Both gains as one number: each as a share of what there was, or of one robot or one call where that is more. */
export function worthOf({ ends }: FleetResult, { work, readiness }: Gain): number {
  if (!ends) return 0
  const { reserveMinutes, missedCalls } = ends.mostPrepared
  const scale = missedCalls === undefined ? Math.max(DAY, reserveMinutes) : Math.max(1, missedCalls)
  return work / Math.max(1, ends.leanest.workload) + readiness / scale
}

export function verdictOn(base: FleetResult, outcome: FleetResult, noise: Gain): Verdict {
  const shortfall = compareShortfalls(outcome.shortfall, base.shortfall)
  if (shortfall !== 0) return shortfall < 0 ? 'better' : 'worse'
  const gain = gainOver(base, outcome)
  const worth = worthOf(base, beyondNoise(gain, noise))
  if (worth !== 0) return worth > 0 ? 'better' : 'worse'
  return gain.work === 0 && gain.readiness === 0 ? 'same' : 'tooSmall'
}
