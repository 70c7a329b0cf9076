// A linear programme that minimises workload, and in which some rows depend on the reserve asked for.

export type Term = readonly [variable: number, coefficient: number]

/** From 0 to `upper`, which is finite so that any prices give a finite bound. */
export interface Variable {
  cost: number
  upper: number
  /** Set where it is a whole number in every real plan. The lowest ranks are branched on first. */
  rank?: number
}

export interface Row {
  terms: Term[]
  /** The terms add up to at least this, or to exactly this. */
  least: number
  isExact?: boolean
  /** Added to `least`. */
  forReserve?: (reserveMinutes: number) => number
}

export const countOf = (variables: readonly number[]): Term[] => variables.map((variable) => [variable, 1])

export const times = (factor: number, terms: readonly Term[]): Term[] =>
  terms.map(([variable, coefficient]) => [variable, factor * coefficient])

/** Each variable once, and none with a coefficient of 0. */
function collect(terms: readonly Term[]): Term[] {
  const totals = new Map<number, number>()
  for (const [variable, coefficient] of terms) totals.set(variable, (totals.get(variable) ?? 0) + coefficient)
  return [...totals].filter(([, coefficient]) => coefficient !== 0)
}

export class Program {
  readonly variables: Variable[] = []
  readonly rows: Row[] = []

  variable(variable: Variable): number {
    return this.variables.push(variable) - 1
  }

  /** A new variable that equals the terms. */
  total(terms: readonly Term[], upper: number, rank?: number): number {
    const total = this.variable({ cost: 0, upper, rank })
    this.exactly([...terms, [total, -1]], 0)
    return total
  }

  exactly(terms: readonly Term[], value: number): void {
    this.rows.push({ terms: collect(terms), least: value, isExact: true })
  }

  /** The terms add up to no more than the `limit`'s terms do. */
  atMost(terms: readonly Term[], limit: readonly Term[]): void {
    this.rows.push({ terms: collect([...limit, ...times(-1, terms)]), least: 0 })
  }

  demand(terms: readonly Term[], forReserve: (reserveMinutes: number) => number): void {
    this.rows.push({ terms: collect(terms), least: 0, forReserve })
  }
}
