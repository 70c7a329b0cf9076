// "Why not that robot?": the rules in the way of giving it a task, or the cost. No other trip is moved.
import { minBy, required, sum } from '../collections.ts'
import type { Day } from '../model/day.ts'
import type { Job, TripOption } from '../model/jobs.ts'
import { evaluate, type Evaluation } from '../model/evaluate.ts'
import { layOut, type Timeline } from '../timeline/lay-out.ts'
import { freeDepartures } from '../model/robot-day.ts'
import { readySpans } from '../timeline/readiness.ts'
import { taskStarts } from '../model/planned-trips.ts'
import { runsWhere } from '../model/spans.ts'
import type { Violation } from '../model/violations.ts'
import type { Assignment } from '../model/front.ts'
import { moveTrip, withoutTrip, withTrip, type Move } from './edits.ts'
import { trade, type Trade } from './trade.ts'

export type Alternative =
  | { robot: string; move: Move; cost: Trade; obstacles?: undefined }
  | { robot: string; obstacles: Violation[]; move?: undefined; cost?: undefined }

interface Question {
  day: Day
  job: Job
  plan: Assignment
  current: Evaluation
  /** The plan with the task taken out. */
  rest: Evaluation
  /** Leaves out the rules that were broken anyway. */
  newlyBroken: (violations: Violation[]) => Violation[]
}

/** Departures that just clear the minutes in which a minimum cover has no robot to spare. */
function clearOfCover({ rest }: Question, { modules }: Timeline, option: TripOption): number[] {
  return modules.flatMap(({ index, cover, call }) =>
    cover
      .flatMap(({ span, robots }) => runsWhere(span, (minute) => rest.ready[index][minute] <= robots))
      .flatMap(([from, to]) => [from - option.workload, to + (call ?? 0)]),
  )
}

/** A trip costs least readiness at an end of a free stretch. A robot with none is tried at the window's ends. */
function startsToTry(question: Question, timeline: Timeline): number[] {
  const option = question.job.options[timeline.station.index]
  if (!option) return [question.job.earliest]
  const free = freeDepartures(timeline, option)
  const isFree = (minute: number) => free.some(([from, to]) => from <= minute && minute < to)
  const departures = free.length
    ? [
        ...free.flatMap(([from, to]) => [from, to - 1]),
        ...clearOfCover(question, timeline, option).filter(isFree),
      ]
    : [option.earliest, Math.max(option.earliest, option.latest)]
  return [...new Set(departures)].map((leaves) => leaves + option.lead)
}

const readyMinutes = (timeline: Timeline): number =>
  sum(timeline.modules.flatMap((module) => readySpans(timeline, module)).map(([from, to]) => to - from))

function alternativeOn(question: Question, timeline: Timeline): Alternative {
  const { day, job, plan, current, newlyBroken } = question
  const robot = timeline.robot.id
  const own = required(plan.robots.find(({ id }) => id === robot))
  // The robot's own rules are quick to check, and settle most cases before the whole fleet is evaluated.
  const tries = startsToTry(question, timeline).map((start) => {
    const after = layOut(day, timeline.robot, timeline.station, withTrip(day, own, job.id, start))
    return { start, obstacles: newlyBroken(after.violations), ready: readyMinutes(after) }
  })
  for (const attempt of tries.sort((a, b) => b.ready - a.ready)) {
    if (attempt.obstacles.length) continue
    const move = { task: job.id, robot, start: attempt.start }
    const after = evaluate(day, moveTrip(day, plan, move))
    attempt.obstacles = newlyBroken(after.violations)
    if (attempt.obstacles.length === 0) return { robot, move, cost: trade(current, after) }
    if (attempt.obstacles.some(({ rule }) => rule !== 'cover')) return { robot, obstacles: attempt.obstacles }
  }
  return { robot, obstacles: required(minBy(tries, ({ obstacles }) => obstacles.length)).obstacles }
}

function cheapestFirst(a: Alternative, b: Alternative): number {
  if (a.cost && b.cost)
    return a.cost.workload - b.cost.workload || b.cost.reserveMinutes - a.cost.reserveMinutes
  return (a.obstacles?.length ?? 0) - (b.obstacles?.length ?? 0)
}

/** The answer for every robot but the one that has the task: those that could take it first. */
export function alternativesFor(day: Day, plan: Assignment, task: string): Alternative[] {
  const current = evaluate(day, plan)
  const rest = evaluate(day, withoutTrip(day, plan, task))
  const known = new Set(current.violations.map((violation) => JSON.stringify(violation)))
  const newlyBroken = (violations: Violation[]) => violations.filter((one) => !known.has(JSON.stringify(one)))
  const question = { day, job: required(day.jobById.get(task)), plan, current, rest, newlyBroken }
  const holder = plan.robots.find(({ trips }) => taskStarts(trips).some((trip) => trip.task === task))
  return rest.robots
    .filter(({ robot }) => robot.id !== holder?.id)
    .map((timeline) => alternativeOn(question, timeline))
    .sort(cheapestFirst)
}
