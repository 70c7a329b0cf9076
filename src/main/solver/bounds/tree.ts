// Branch and bound for several reserves at once: whatever is solved for one of them bounds the others too.
import type { Basis } from 'highs'
import type { Box } from './duality.ts'
import type { Program } from './program.ts'
import { fullBox, type Simplex } from './simplex.ts'

/** One side has the variable at most `below`, and the other above it. */
interface Split {
  variable: number
  below: number
}

interface Node {
  /** By reserve, for the whole subtree. */
  bounds: number[]
  /** By reserve that it was solved for: how to branch, or null where branching would prove no more. */
  splits: Map<number, Split | null>
  /** Of a leaf: where its own or its parent's last solve ended. */
  basis?: Basis
  branch?: Split & { low: Node; high: Node }
}

const WHOLE = 1e-5

function splitOf({ variables }: Program, values: Float64Array): Split | null {
  let best: Split | null = null
  let urgency = -Infinity
  variables.forEach(({ rank }, variable) => {
    const fraction = Math.abs(values[variable] - Math.round(values[variable]))
    if (rank === undefined || fraction < WHOLE || fraction - rank <= urgency) return
    urgency = fraction - rank
    best = { variable, below: Math.floor(values[variable]) }
  })
  return best
}

const leaf = ({ bounds, basis }: Pick<Node, 'bounds' | 'basis'>): Node => ({
  bounds,
  basis,
  splits: new Map(),
})

export class Tree {
  private readonly simplex: Simplex
  private readonly reserves: readonly number[]
  private readonly root: Node

  constructor(simplex: Simplex, reserves: readonly number[]) {
    this.simplex = simplex
    this.reserves = reserves
    this.root = leaf({ bounds: reserves.map(() => 0) })
  }

  get bounds(): readonly number[] {
    return this.root.bounds
  }

  /** Solves the leaf that holds this reserve's bound down. False if there is nothing more to prove. */
  grow(target: number, seconds: number): boolean {
    return this.descend(this.root, fullBox(this.simplex.program), target, seconds)
  }

  private descend(node: Node, box: Box, target: number, seconds: number): boolean {
    if (!node.branch) {
      const split = node.splits.get(target)
      if (split === null) return false
      if (split === undefined) return this.solve(node, box, target, seconds)
      node.branch = { ...split, low: leaf(node), high: leaf(node) }
      node.basis = undefined
    }
    const { variable, below, low, high } = node.branch
    const goesLow = low.bounds[target] <= high.bounds[target]
    if (goesLow) box.upper[variable] = below
    else box.lower[variable] = below + 1
    const hasGrown = this.descend(goesLow ? low : high, box, target, seconds)
    node.bounds = low.bounds.map((bound, other) => Math.min(bound, high.bounds[other]))
    return hasGrown
  }

  private solve(node: Node, box: Box, target: number, seconds: number): true {
    const order = { box, reserve: this.reserves[target], seconds, start: node.basis }
    const { bounds, optimum } = this.simplex.solve(order, this.reserves)
    node.basis = optimum?.basis ?? node.basis
    node.bounds = node.bounds.map((bound, other) => Math.max(bound, bounds[other]))
    node.splits.set(target, optimum ? splitOf(this.simplex.program, optimum.values) : null)
    return true
  }
}
