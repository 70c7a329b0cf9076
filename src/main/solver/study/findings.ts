// From finished runs to the figures of the paper's section 4.5.
import { summarise } from '../../../shared/analysis/statistics.ts'
import type { Contender, Coverage, Pairing, Study, StudyRun } from '../../../shared/analysis/study.ts'
import type { Algorithm } from '../../../shared/model/front.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import { coverage, dominatedShare } from '../metrics/coverage.ts'
import { rankSumTest } from '../metrics/rank-sum.ts'
import type { Trial } from './trial.ts'

export interface SeededTrial extends Trial {
  algorithm: Algorithm
  seed: string
}

function contenderOf(trials: readonly SeededTrial[], sOf: (front: Objectives[]) => number): Contender {
  const runs = trials.map(({ seed, ending, generated, seconds, points, snapshots }): StudyRun => ({
    seed,
    ending,
    generated,
    seconds,
    s: sOf(points),
    points,
    progress: snapshots.map(({ points: front, ...moment }) => ({ ...moment, s: sOf(front) })),
  }))
  const fronts = runs.map(({ points }) => points).filter((points) => points.length > 0)
  const best = (figure: (front: Objectives[]) => number) =>
    fronts.length ? summarise(fronts.map(figure)) : null
  return {
    algorithm: trials[0].algorithm,
    parameters: trials[0].parameters,
    s: summarise(runs.map(({ s }) => s)),
    generated: summarise(runs.map(({ generated }) => generated)),
    leastWorkload: best((front) => front[0].workload),
    mostReserve: best((front) => front[front.length - 1].reserveMinutes),
    runs,
  }
}

const overPairs = (
  first: Contender,
  second: Contender,
  figure: (a: StudyRun, b: StudyRun) => number,
): number[] => first.runs.flatMap((a) => second.runs.map((b) => figure(a, b)))

function coverageOf(first: Contender, second: Contender): Coverage {
  const shares = overPairs(first, second, (a, b) => coverage(a.points, b.points))
  return { ...summarise(shares), whole: shares.filter((share) => share === 1).length }
}

function pairingOf(first: Contender, second: Contender): Pairing {
  const differences = overPairs(first, second, (a, b) => a.s - b.s)
  const test = (figure: 's' | 'generated') =>
    rankSumTest(
      first.runs.map((run) => run[figure]),
      second.runs.map((run) => run[figure]),
    )
  return {
    first: first.algorithm,
    second: second.algorithm,
    pairs: differences.length,
    sDifference: {
      ...summarise(differences),
      positive: differences.filter((one) => one > 0).length,
      negative: differences.filter((one) => one < 0).length,
    },
    firstCovers: coverageOf(first, second),
    secondCovers: coverageOf(second, first),
    pValues: { s: test('s'), generated: test('generated') },
  }
}

export function findingsOf(trials: readonly SeededTrial[]): Pick<Study, 'contenders' | 'pairings'> {
  const sOf = dominatedShare(trials.map(({ points }) => points))
  const byAlgorithm = Map.groupBy(trials, ({ algorithm }) => algorithm)
  const contenders = [...byAlgorithm.values()].map((own) => contenderOf(own, sOf))
  const pairings = contenders.flatMap((first, position) =>
    contenders.slice(position + 1).map((second) => pairingOf(first, second)),
  )
  return { contenders, pairings }
}
