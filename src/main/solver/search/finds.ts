// What a search has to show: its front, or until it has one, the plan that comes closest to being complete.
import { Archive, type Elite } from './archive.ts'
import type { WorkingPlan } from './working-plan.ts'
import type { Tables } from './tables.ts'

export interface NearMiss extends Elite {
  /** The jobs left out, each weighed by `importance`. */
  missing: number
  /** Robot-minutes below the minimum cover. */
  uncovered: number
}

export interface News {
  elites: Elite[]
  nearMiss?: NearMiss
}

/** One job of a priority outweighs all the jobs of lower ones. */
export const importance = ({ jobs, priority }: Tables, job: number): number => (jobs + 1) ** priority[job]

function missingFrom({ unplaced, tables }: WorkingPlan): number {
  let missing = 0
  for (let place = 0; place < unplaced.size; place++) missing += importance(tables, unplaced.items[place])
  return missing
}

export class Finds {
  readonly archive = new Archive()
  nearMiss?: NearMiss
  /** How often its own search has improved the front. */
  gains = 0
  private fresh: Elite[] = []

  get complete(): boolean {
    return this.archive.elites.length > 0
  }

  /** Whether the plan would be kept, if its cover were met. */
  wants(plan: WorkingPlan): boolean {
    if (plan.unplaced.size === 0) return plan.workload < this.archive.workloadFor(plan.readiness)
    return !this.complete && this.isCloser(missingFrom(plan), 0, plan.workload, plan.readiness)
  }

  offer(plan: WorkingPlan, uncovered: number): void {
    if (!this.wants(plan)) return
    const { workload, readiness } = plan
    const missing = missingFrom(plan)
    if (missing === 0 && uncovered === 0) {
      const elite = { workload, readiness, objectives: plan.objectives(), genome: plan.pack() }
      this.archive.add(elite)
      this.fresh.push(elite)
      this.gains++
    } else if (!this.complete && this.isCloser(missing, uncovered, workload, readiness)) {
      this.nearMiss = {
        workload,
        readiness,
        missing,
        uncovered,
        objectives: plan.objectives(),
        genome: plan.pack(),
      }
    }
  }

  /** What its own search has found since it was last asked. */
  takeNews(): News {
    const elites = this.fresh.filter((elite) => this.archive.holds(elite))
    this.fresh = []
    return { elites, nearMiss: this.complete ? undefined : this.nearMiss }
  }

  /** Takes in another search's news; returns the part that was new here too. */
  merge({ elites, nearMiss }: News): News {
    const closer =
      nearMiss && this.isCloser(nearMiss.missing, nearMiss.uncovered, nearMiss.workload, nearMiss.readiness)
    if (closer) this.nearMiss = nearMiss
    return {
      elites: elites.filter((elite) => this.archive.add(elite)),
      nearMiss: closer ? nearMiss : undefined,
    }
  }

  private isCloser(missing: number, uncovered: number, workload: number, readiness: number): boolean {
    const best = this.nearMiss
    if (!best) return true
    return (
      (missing - best.missing ||
        uncovered - best.uncovered ||
        workload - best.workload ||
        best.readiness - readiness) < 0
    )
  }
}
