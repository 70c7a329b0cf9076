// Robots that report that they cannot work, while the plan still counts on them.
import type { Dispatch } from '../../../shared/api/dispatches.ts'
import type { LinkState } from '../../../shared/api/link.ts'
import { isUnable } from '../../../shared/link/sensed.ts'
import { frozenUntil, outageSpan, type Amendments } from '../../../shared/model/amendments.ts'
import type { Plan } from '../../../shared/model/front.ts'
import type { Disruption } from '../../../shared/operations/disruption.ts'
import { placementsOf } from '../../../shared/planning/differences.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'

/** Those to which a repair gives a task that was not theirs. One that is due back at a stated time may be given it. */
export function unableGivenWork(
  link: LinkState,
  dispatch: Dispatch,
  repairs: Plan[],
  amendments: Amendments = {},
): string[] {
  const unable = link.scenarioId === dispatch.scenarioId ? link.robots.filter(isUnable) : []
  if (unable.length === 0) return []
  const before = placementsOf(dispatch.plan)
  const given = repairs
    .flatMap((repair) => [...placementsOf(repair)])
    .flatMap(([task, { robot }]) => (before.get(task)?.robot === robot ? [] : robot))
  const day = dayOf(dispatch)
  const now = frozenUntil(day, amendments)
  const dueBack = (amendments.outages ?? [])
    .filter((outage) => outageSpan(day, outage)[1] > now)
    .map(({ robot }) => robot)
  return unable.map(({ robot }) => robot).filter((robot) => given.includes(robot) && !dueBack.includes(robot))
}

/** Its alert, if it has one, knows where it stands and what it has not done. */
export function breakdownOf({ alerts }: LinkState, robot: string): Disruption {
  const alert = alerts.find((alert) => alert.robot === robot && ['fault', 'silent'].includes(alert.kind))
  return alert?.replan?.disruption ?? { down: [{ robot }] }
}
