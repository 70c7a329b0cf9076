// Shares the time between the coarsest relaxation and the finest that the day's size allows (docs/bounds.md).
import type { Highs } from 'highs'
import type { Day } from '../../../shared/model/day.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { relaxByLoadout } from './by-loadout.ts'
import { relaxByRobotDay } from './by-robot-day.ts'
import { relaxByStation } from './by-station.ts'
import { countingBounds } from './counting.ts'
import type { Program } from './program.ts'
import { Bounds, tighten } from './proof.ts'

/** The coarse relaxation goes first, for at most this long if there is a finer one. */
const HEAD_START = { share: 0.2, seconds: 3 }

/** Yields the plans' bounds after every step, each time at least as high. */
export function* proveBounds(
  highs: Highs,
  day: Day,
  points: readonly Objectives[],
  secondsLeft: () => number,
): Generator<number[]> {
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
