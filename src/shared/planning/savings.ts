import { sum } from '../collections.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import type { Job } from '../model/jobs.ts'

const leastAlone = ({ options }: Job): number =>
  Math.min(...options.map((option) => option?.workload ?? Infinity))

/**
 * The minutes of travel that a plan saves against one trip a task. Each task alone is counted from its nearest dock, which
 * no plan of single trips can beat, so the real saving is at least this.
 */
export function chainingSaves({ robots }: Pick<Evaluation, 'robots'>): number {
  const trips = robots.flatMap((robot) => robot.trips)
  const alone = sum(trips.flatMap(({ jobs }) => jobs.map(leastAlone)))
  return Math.max(0, alone - sum(trips.map(({ workload }) => workload)))
}
