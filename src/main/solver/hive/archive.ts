import type { Objectives } from '../../../shared/model/pareto.ts'
import type { Genome } from './genome.ts'

export interface Elite extends Objectives {
  genome: Genome
}

/** Every complete plan met so far that no other beats, in order of workload and so of reserve. */
export class Archive {
  elites: Elite[] = []

  /** The place of the leanest elite with at least this reserve; past the end where there is none. */
  placeOf(reserve: number): number {
    let low = 0
    let high = this.elites.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.elites[middle].reserveMinutes < reserve) low = middle + 1
      else high = middle
    }
    return low
  }

  /** The least workload known for at least this reserve. */
  workloadFor(reserve: number): number {
    const place = this.placeOf(reserve)
    return place < this.elites.length ? this.elites[place].workload : Infinity
  }

  holds(elite: Elite): boolean {
    return this.elites.at(this.placeOf(elite.reserveMinutes)) === elite
  }

  add(elite: Elite): boolean {
    const { elites } = this
    if (this.workloadFor(elite.reserveMinutes) <= elite.workload) return false
    const end = this.placeOf(elite.reserveMinutes + 1)
    let start = end
    while (start > 0 && elites[start - 1].workload >= elite.workload) start--
    elites.splice(start, end - start, elite)
    return true
  }
}
