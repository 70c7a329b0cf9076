import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Genome } from './genome.ts'

export interface Elite {
  workload: number
  /** See `WorkingPlan.readiness`. */
  readiness: number
  objectives: Objectives
  genome: Genome
}

/** Every complete plan met so far that no other beats, in order of workload and so of readiness. */
export class Archive {
  elites: Elite[] = []

  /** The place of the leanest elite with at least this readiness; past the end where there is none. */
  placeOf(readiness: number): number {
    let low = 0
    let high = this.elites.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.elites[middle].readiness < readiness) low = middle + 1
      else high = middle
    }
    return low
  }

  /** The least workload known for at least this readiness. */
  workloadFor(readiness: number): number {
    const place = this.placeOf(readiness)
    return place < this.elites.length ? this.elites[place].workload : Infinity
  }

  holds(elite: Elite): boolean {
    return this.elites.at(this.placeOf(elite.readiness)) === elite
  }

  add(elite: Elite): boolean {
    const { elites } = this
    if (this.workloadFor(elite.readiness) <= elite.workload) return false
    let end = this.placeOf(elite.readiness)
    if (end < elites.length && elites[end].readiness === elite.readiness) end++
    let start = end
    while (start > 0 && elites[start - 1].workload >= elite.workload) start--
    elites.splice(start, end - start, elite)
    return true
  }
}
