import { message, type Message } from '../messages/index.ts'
import { mayShareTrip, type Day } from '../model/day.ts'

/** Why no bound can be proven for a day's plans; undefined where one can. Batteries only narrow a day, so bounds hold. */
export function whyNoBounds(day: Day): Message | undefined {
  if (day.jobs.some((job) => mayShareTrip(day, job))) return message('analysis.noProofChained')
  return day.planFor === 'calls' ? message('analysis.noProofForCalls') : undefined
}
