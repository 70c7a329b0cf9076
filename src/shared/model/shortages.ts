// Quick checks that prove, before any search, that a day has no complete plan. Finding none proves nothing.
import type { Problem } from '../problem.ts'
import type { Day } from './day.ts'
import { coverShortages } from './shortages/cover.ts'
import { dockShortages, energyShortages, pinShortages, slotShortages } from './shortages/fleet.ts'
import { obstacleTo, obstacleProblems } from './shortages/obstacles.ts'
import { rushShortages } from './shortages/rush.ts'

/** They are warnings: the scenario is valid, and still has a best partial plan. */
export function findShortages(day: Day): Problem[] {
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
