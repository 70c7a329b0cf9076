import { cornerOf, hypervolume, type Objectives } from '../../../shared/model/pareto.ts'
import type { Finds } from './finds.ts'

/** The front has settled once doubling the effort gains less than this share of its area. */
const LEAST_GAIN = 0.0005
const LEAST_EFFORT_PER_JOB = 600
const MOST_EFFORT_PER_JOB = 3000
const LOOKS_PER_DOUBLING = 4

/** Decides when a run with no budget should stop. It goes by effort, so it decides alike under any load. */
export class Settling {
  private readonly least: number
  private readonly most: number
  private readonly looks: { points: Objectives[]; missing?: number; uncovered?: number }[] = []
  private nextLook: number
  private settled = false

  constructor(jobs: number) {
    this.least = LEAST_EFFORT_PER_JOB * Math.max(jobs, 4)
    this.most = MOST_EFFORT_PER_JOB * Math.max(jobs, 4)
    this.nextLook = this.least / 2
  }

  /** From 0 to 1, which means settled. */
  progress(finds: Finds, effort: number): number {
    if (effort >= this.nextLook && !this.settled) this.look(finds)
    return this.settled ? 1 : Math.min(1, effort / this.most)
  }

  private look({ archive, nearMiss }: Finds): void {
    const points = archive.elites.map(({ objectives }) => objectives)
    const earlier = this.looks.at(-LOOKS_PER_DOUBLING)
    this.looks.push({ points, missing: nearMiss?.missing, uncovered: nearMiss?.uncovered })
    this.nextLook *= 2 ** (1 / LOOKS_PER_DOUBLING)
    if (!earlier) return
    if (points.length === 0) {
      this.settled = earlier.missing === nearMiss?.missing && earlier.uncovered === nearMiss?.uncovered
      return
    }
    const corner = cornerOf(points)
    this.settled = hypervolume(earlier.points, corner) >= (1 - LEAST_GAIN) * hypervolume(points, corner)
  }
}
