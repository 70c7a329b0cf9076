// One seeded run of one algorithm, watched as it goes.
import { LONGEST_RUN_SECONDS, type Budget, type TrialEnding } from '../../../shared/analysis/study.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Search } from '../rounds.ts'

export interface Snapshot {
  seconds: number
  generated: number
  points: Objectives[]
}

export interface Trial extends Snapshot {
  ending: TrialEnding
  parameters: Record<string, number>
  /** The last is the end of the run. */
  snapshots: Snapshot[]
}

/** Snapshots thin out as the run goes on, evenly on a logarithmic axis. */
const SNAPSHOT_GROWTH = 1.2

function endingOf(search: Search, seconds: number, budget: Budget): TrialEnding | undefined {
  if (budget.solutions === undefined && budget.seconds === undefined) {
    if (search.settled) return 'settled'
    return seconds >= LONGEST_RUN_SECONDS ? 'cutShort' : undefined
  }
  const isSpent =
    search.generated >= (budget.solutions ?? Infinity) || seconds >= (budget.seconds ?? Infinity)
  return isSpent ? 'budget' : undefined
}

export function runTrial(search: Search, budget: Budget, elapsed: () => number): Trial {
  const snapshots: Snapshot[] = []
  for (;;) {
    search.round()
    const { generated, parameters } = search
    const seconds = elapsed()
    const ending = endingOf(search, seconds, budget)
    if (!ending && generated <= SNAPSHOT_GROWTH * (snapshots.at(-1)?.generated ?? 0)) continue
    const snapshot = { seconds, generated, points: search.points() }
    snapshots.push(snapshot)
    if (ending) return { ...snapshot, ending, parameters, snapshots }
  }
}
