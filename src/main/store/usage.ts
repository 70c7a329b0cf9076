// Figures kept beside each dispatch, so that trends over years need not evaluate any plan.
import type { RecordedCall } from '../../shared/api/operations.ts'
import { sum } from '../../shared/collections.ts'
import { DAY } from '../../shared/model/clock.ts'
import type { Day } from '../../shared/model/day.ts'
import type { Evaluation } from '../../shared/timeline/evaluate.ts'
import { answerIn } from '../../shared/operations/calls.ts'
import { callsAhead, type Forecast } from '../../shared/rates/forecast.ts'
import type { Trip } from '../../shared/timeline/trip.ts'

export interface Usage {
  /** A robot with no cap on its work has the whole day. */
  robots: [id: string, workload: number, energy: number][]
  modules: [id: string, tripMinutes: number, mounted: number][]
  /** Only where the day expects calls. */
  forecast?: Forecast
  /** What to add to the day's calls as first answered, since this plan has moved or lost some. */
  revised?: CallTally
}

export interface CallTally {
  answered: number
  atOnce: number
  /** Of all that were answered, together. */
  waitMinutes: number
}

function revisedCalls(day: Day, evaluation: Evaluation, calls: readonly RecordedCall[]): CallTally {
  const waits = calls.flatMap(({ answer, askedTime }) => {
    if (!answer) return []
    const now = answerIn(evaluation, answer.task, day.clock.minute(askedTime))?.waitMinutes
    return { first: answer.waitMinutes, now }
  })
  const change = (figure: (wait?: number) => number) =>
    sum(waits.map(({ first, now }) => figure(now) - figure(first)))
  return {
    answered: change((wait) => Number(wait !== undefined)),
    atOnce: change((wait) => Number(wait === 0)),
    waitMinutes: change((wait) => wait ?? 0),
  }
}

/** A trip that serves several types is shared out among them by their tasks. */
const minutesOf = (module: number, { jobs, workload }: Trip): number =>
  (workload * jobs.filter((job) => job.module === module).length) / jobs.length

export function usageOf(day: Day, evaluation: Evaluation, calls: readonly RecordedCall[]): Usage {
  const { robots } = evaluation
  const trips = robots.flatMap((robot) => robot.trips)
  const forecast = callsAhead(day, evaluation)
  return {
    robots: robots.map(({ robot, workload }) => [
      robot.id,
      workload,
      robot.energy < Infinity ? robot.energy : DAY,
    ]),
    modules: day.modules.map((module) => [
      module.id,
      Math.round(sum(trips.map((trip) => minutesOf(module.index, trip)))),
      robots.filter(({ modules }) => modules.includes(module)).length,
    ]),
    ...(forecast.calls > 0 && { forecast }),
    ...(calls.length > 0 && { revised: revisedCalls(day, evaluation, calls) }),
  }
}
