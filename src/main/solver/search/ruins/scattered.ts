import { freeAnyJob, routeNear, routeOf, type Ruin } from './ruin.ts'

/** Jobs at any time from a few neighbouring robots, which trades energy between them. */
export const scattered: Ruin = (bench) => {
  const { plan, random, focus } = bench
  let route = routeOf(bench, focus)
  plan.unplace(focus)
  for (let robots = random.between(2, 3); robots > 0; robots--, route = routeNear(bench, focus)) {
    for (let count = random.below(3); count > 0; count--) freeAnyJob(bench, route)
  }
}
