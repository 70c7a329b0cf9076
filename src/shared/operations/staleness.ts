// When a re-plan that was worked out can no longer be accepted.
import { dayOf } from '../timeline/day-of.ts'
import { frozenUntil } from '../model/amendments.ts'
import { DAY } from '../model/clock.ts'
import { evaluate } from '../timeline/evaluate.ts'
import type { Assignment, PlannedDay } from '../model/front.ts'
import { placementsOf } from '../planning/differences.ts'
import { setOffFor } from '../timeline/trip.ts'
import type { TripMark } from './marks.ts'

/** Each visit of a plan, with the minute at which its robot sets off for it. */
function setOffsIn(planned: PlannedDay): Map<string, number> {
  const entries = evaluate(dayOf(planned), planned.plan).robots.flatMap(({ robot, trips }) =>
    trips
      .flatMap(({ visits }) => visits)
      .map((visit) => {
        const { job, step, start } = visit
        return [
          JSON.stringify([robot.id, job.id, step.kind, start, setOffFor(visit)]),
          setOffFor(visit),
        ] as const
      }),
  )
  return new Map(entries)
}

/**
 * The last minute in which a re-plan can be accepted. After it, a robot has set off for a visit that it withdraws,
 * or should have for one that it adds.
 */
export function lastMinuteFor(before: PlannedDay, after: PlannedDay): number {
  const [was, is] = [setOffsIn(before), setOffsIn(after)]
  const at = frozenUntil(dayOf(after), after.amendments)
  const changed = [...was, ...is].filter(
    ([visit, minute]) => minute >= at && was.has(visit) !== is.has(visit),
  )
  return Math.min(DAY - 1, ...changed.map(([, minute]) => minute))
}

/** Whether marks made since a re-plan was worked out tell against it. A task done as both plans have it does not. */
export function isOutdatedBy(marks: readonly TripMark[], before: Assignment, after: Assignment): boolean {
  if (marks.length === 0) return false
  const [was, is] = [placementsOf(before), placementsOf(after)]
  const stays = (task: string) =>
    was.get(task)?.robot === is.get(task)?.robot && was.get(task)?.start === is.get(task)?.start
  return marks.some(({ status, task }) => status !== 'done' || !stays(task))
}
