// Quick checks that prove, before any search, that a day has no complete plan. Finding none proves nothing.
import { required } from '../collections.ts'
import type { Problem } from '../problem.ts'
import { DAY } from '../model/clock.ts'
import { dayAhead, robotsUnderWay } from '../timeline/day-ahead.ts'
import { reviseDay, type Day } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'
import { coverShortages } from './cover.ts'
import { dockShortages, energyShortages, pinShortages, slotShortages } from './fleet.ts'
import { obstacleTo, obstacleProblems } from './obstacles.ts'
import { rushShortages } from './rush.ts'

/** They are warnings: the scenario is valid, and still has a best partial plan. */
export function findShortages(whole: Day): Problem[] {
  // The checks take every trip to start from a dock and to end within the day.
  if (robotsUnderWay(whole).size > 0) return []
  const mayOutlast = ({ returnBy, latest, lengths }: Job) =>
    returnBy > DAY && lengths.some((length) => latest + (length?.workload ?? 0) > DAY)
  // What has happened breaks no rule, so it can prove nothing but that it has used things up.
  const { day: ahead } = dayAhead(whole)
  const day = reviseDay(ahead, {
    jobs: ahead.jobs.filter(({ id }) => !mayOutlast(required(whole.jobById.get(id)))),
  })
  const obstacles = day.jobs.map((job) => obstacleTo(day, job))
  // A job that no robot could do is reported once, and not again as a want of time or energy.
  const doable = day.jobs.filter((job) => !obstacles[job.index])
  return [
    ...dockShortages(day),
    ...obstacleProblems(day, obstacles),
    ...pinShortages(day, doable),
    ...slotShortages(day, doable),
    ...rushShortages(day, doable),
    ...energyShortages(day, doable),
    ...coverShortages(day, doable),
  ]
}
