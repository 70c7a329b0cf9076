import { dominates, type Objectives } from '../../../shared/model/pareto.ts'

/** All that selection knows of a solution. */
export interface Scored extends Objectives {
  /** The paper's sv. */
  violations: number
}

/** Deb's constrained domination: fewer broken rules first, and the objectives only among valid solutions. */
export const beats = (a: Scored, b: Scored): boolean =>
  a.violations < b.violations || (a.violations === 0 && b.violations === 0 && dominates(a, b))
