// Shares the time between the coarsest relaxation and the finest that the day's size allows (docs/bounds.md).
import type { Highs } from 'highs'
import { sum } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import { reviseDay, type Day } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { relaxByLoadout } from './by-loadout.ts'
import { relaxByRobotDay } from './by-robot-day.ts'
import { relaxByStation } from './by-station.ts'
import { countingBounds } from './counting.ts'
import type { Program } from './program.ts'
import { Bounds, tighten } from './proof.ts'

/** The coarse relaxation goes first, for at most this long if there is a finer one. */
const HEAD_START = { share: 0.2, seconds: 3 }

/** A programme needs finite numbers, so a robot with no cap on its work gets one that no plan could feel. */
function withFiniteEnergy(day: Day): Day {
  const ample = 2 * DAY + sum(day.modules.map(({ carryWorkload, call }) => carryWorkload + (call ?? 0)))
  const robots = day.robots.map((robot) => (robot.energy < Infinity ? robot : { ...robot, energy: ample }))
  return reviseDay(day, { robots })
}

/** Yields the plans' bounds after every step, each time at least as high. */
export function* proveBounds(
  highs: Highs,
  planned: Day,
  points: readonly Objectives[],
  secondsLeft: () => number,
): Generator<number[]> {
  const day = withFiniteEnergy(planned)
  const bounds = new Bounds(points)
  const isOpen = () => secondsLeft() > 0 && points.some((_, plan) => !bounds.isProvenBest(plan))
  const stepsOf = (program?: Program) => program && tighten(highs, program, bounds, secondsLeft)
  function* run(steps?: Generator<void>, secondsToSpare = 0): Generator<number[]> {
    while (steps && isOpen() && secondsLeft() > secondsToSpare && !steps.next().done) yield bounds.values
  }

  countingBounds(day, points).forEach((bound, plan) => bounds.raise(plan, bound))
  yield bounds.values
  const coarse = stepsOf(relaxByStation(day))
  yield* run(coarse, secondsLeft() - Math.min(HEAD_START.seconds, HEAD_START.share * secondsLeft()))
  const fine = isOpen() ? stepsOf(relaxByRobotDay(day) ?? relaxByLoadout(day)) : undefined
  yield* run(fine ?? coarse)
  for (const steps of [coarse, fine]) steps?.return(undefined)
}
