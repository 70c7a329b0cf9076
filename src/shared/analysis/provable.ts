import { message, type Message } from '../messages/index.ts'
import { mayShareTrip, type Day } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'

/** Why no bound can be proven for a day's plans; undefined where one can. Batteries only narrow a day, so bounds hold. */
export function whyNoBounds(day: Day): Message | undefined {
  if (day.jobs.some((job) => mayShareTrip(day, job))) return message('analysis.noProofChained')
  const hasLostModule = ({ departed, module, pinnedRobot = -1 }: Job) =>
    departed && !day.robots[pinnedRobot].mounted?.includes(module)
  if (day.jobs.some(hasLostModule)) return message('underWay.noProof')
  return day.planFor === 'calls' ? message('analysis.noProofForCalls') : undefined
}
