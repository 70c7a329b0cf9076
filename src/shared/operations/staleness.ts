import { dayOf, frozenUntil } from '../model/amendments.ts'
import { evaluate } from '../model/evaluate.ts'
import { DAY } from '../model/clock.ts'
import type { PlannedDay } from '../model/front.ts'
import { differences } from '../planning/differences.ts'

/**
 * The last minute in which a re-plan can be accepted. After it, a trip that it withdraws has left,
 * or one that it adds should have.
 */
export function lastMinuteFor(before: PlannedDay, after: PlannedDay): number {
  const changed = new Set(differences(before.plan, after.plan).trips.map(({ task }) => task))
  const day = dayOf(after)
  const at = frozenUntil(day, after.amendments)
  const departures = [evaluate(dayOf(before), before.plan), evaluate(day, after.plan)]
    .flatMap(({ robots }) => robots.flatMap(({ trips }) => trips))
    .filter(({ job, leaves }) => changed.has(job.id) && leaves >= at)
    .map(({ leaves }) => leaves)
  return Math.min(DAY - 1, ...departures)
}
