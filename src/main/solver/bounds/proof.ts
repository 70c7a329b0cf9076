// One relaxation, tightened a solve at a time, with the plans taking turns.
import type { Highs } from 'highs'
import { range } from '../../../shared/collections.ts'
import { DAY } from '../../../shared/model/clock.ts'
import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Program } from './program.ts'
import { Simplex } from './simplex.ts'
import { Tree } from './tree.ts'

const SOLVES_A_TURN = 8
/** Every solve leaves a node and its basis in a tree, so a long proof must end before memory does. */
const TREE_BYTES = { most: 300e6, node: 4000, basisEntry: 4 }

/** The best bounds so far for a front. */
export class Bounds {
  readonly points: readonly Objectives[]
  private readonly proven: number[]

  constructor(points: readonly Objectives[]) {
    this.points = points
    this.proven = points.map(() => 0)
  }

  get values(): number[] {
    return [...this.proven]
  }

  isProvenBest(plan: number): boolean {
    return this.proven[plan] >= this.points[plan].workload
  }

  /** Workloads are whole minutes, and a bound for one reserve holds for every greater one. */
  raise(plan: number, bound: number): void {
    const whole = Math.ceil(bound)
    if (whole <= this.proven[plan]) return
    this.points.forEach(({ reserveMinutes }, other) => {
      if (reserveMinutes >= this.points[plan].reserveMinutes)
        this.proven[other] = Math.max(this.proven[other], whole)
    })
  }
}

/** The first, the middle, the quarters and so on, so that whatever part is reached is spread over the whole. */
function spreadOut<Item>(items: readonly Item[]): Item[] {
  const coarseness = (position: number) => (position === 0 ? items.length : position & -position)
  return range(items.length)
    .sort((a, b) => coarseness(b) - coarseness(a))
    .map((position) => items[position])
}

/** Plans that need the same number of ready robots call for the same branching, so they share a tree. */
function turnsOf(simplex: Simplex, points: readonly Objectives[]) {
  const reserveOf = (plan: number) => points[plan].reserveMinutes
  const groups = Map.groupBy(range(points.length), (plan) => Math.ceil(reserveOf(plan) / DAY))
  return [...groups.values()].flatMap((group) => {
    const tree = new Tree(simplex, group.map(reserveOf))
    return group.map((plan, target) => ({ plan, target, tree, group }))
  })
}

/** Pauses after each solve, and ends when this relaxation can prove no more or has filled its memory. */
export function* tighten(
  highs: Highs,
  program: Program,
  bounds: Bounds,
  secondsLeft: () => number,
): Generator<void> {
  const simplex = new Simplex(highs, program)
  try {
    const open = new Set(spreadOut(turnsOf(simplex, bounds.points)))
    const nodeBytes =
      TREE_BYTES.node + TREE_BYTES.basisEntry * (program.variables.length + program.rows.length)
    let bytes = 0
    while (open.size > 0 && bytes < TREE_BYTES.most) {
      for (const turn of open) {
        const { plan, target, tree, group } = turn
        for (let solve = 0; solve < SOLVES_A_TURN && open.has(turn); solve++) {
          if (bounds.isProvenBest(plan) || !tree.grow(target, secondsLeft())) open.delete(turn)
          tree.bounds.forEach((bound, member) => bounds.raise(group[member], bound))
          bytes += nodeBytes
          yield
        }
      }
    }
  } finally {
    simplex.dispose()
  }
}
