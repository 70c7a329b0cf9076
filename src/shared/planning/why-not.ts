// "Why not that robot?": the rules in the way of giving it a task, or the cost. No other trip is moved.
import { minBy, required, sum } from '../collections.ts'
import type { Day } from '../model/day.ts'
import { evaluate, type Evaluation } from '../timeline/evaluate.ts'
import type { Assignment, RobotPlan } from '../model/front.ts'
import type { Job, TripOption } from '../model/jobs.ts'
import { preparedness } from '../model/pareto.ts'
import { taskStarts } from '../model/planned-trips.ts'
import { contains, runsWhere } from '../model/spans.ts'
import type { Violation } from '../model/violations.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { canJoin, freeDepartures, offersFor } from '../timeline/offers.ts'
import { readySpans } from '../timeline/readiness.ts'
import { plannedTrip, type Trip } from '../timeline/trip.ts'
import { changeRobot, timelineOf, withinStock, withoutTask, withTrip } from './edits.ts'
import { joined, startOn } from './retiming.ts'
import { trade, type Trade } from './trade.ts'

/** The robot could take the task, on a trip of its own or on the one that it `joins`. */
interface Possible {
  robot: string
  start: number
  joins?: Trip
  /** The whole plan with that done. */
  plan: Assignment
  cost: Trade
}

interface Blocked {
  robot: string
  /** What a trip of its own would break. */
  obstacles: Violation[]
  /** What else is in the way of joining the trip nearest in time, where there is one. */
  joining?: { trip: Trip; obstacles: Violation[] }
}

export type Alternative = Possible | Blocked

/** One way for a robot to take the task. */
interface Attempt extends Pick<Possible, 'start' | 'joins'> {
  robot: RobotPlan
  after: Timeline
  obstacles: Violation[]
}

interface Question {
  day: Day
  job: Job
  /** Nothing leaves before this minute. */
  now: number
  plan: Assignment
  current: Evaluation
  /** The plan with the task taken out. */
  without: Assignment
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
  const free = freeDepartures(timeline, question.job, question.now)
  const isFree = (minute: number) => free.some((span) => contains(span, minute))
  const departures = free.length
    ? [
        ...free.flatMap(([from, to]) => [from, to - 1]),
        ...clearOfCover(question, timeline, option).filter(isFree),
      ]
    : [option.earliest, option.latest].map((leaves) => Math.max(leaves, option.earliest, question.now))
  return [...new Set(departures)].map((leaves) => leaves + option.lead)
}

const readyMinutes = (timeline: Timeline): number =>
  sum(timeline.modules.flatMap((module) => readySpans(timeline, module)).map(([from, to]) => to - from))

/** Trips of its own, the cheapest place in each trip that it can join, and failing those, the nearest trip. */
function attemptsOn(question: Question, timeline: Timeline): Attempt[] {
  const { day, job, now, without, newlyBroken } = question
  const own = required(without.robots.find(({ id }) => id === timeline.robot.id))
  function attempt(start: number, trip?: Trip, joins?: Trip): Attempt {
    const planned = trip ? plannedTrip(day, trip) : { task: job.id, start: day.clock.time(start) }
    const robot = withTrip(day, own, planned, joins?.jobs[0].id)
    const after = timelineOf(day, robot)
    return { start, joins, robot, after, obstacles: newlyBroken(after.violations) }
  }
  const alone = startsToTry(question, timeline).map((start) => attempt(start))
  if (!canJoin(timeline, job)) return alone

  const offers = [...Map.groupBy(offersFor(timeline, job, now), ({ joins }) => joins).values()]
    .map((ways) => required(minBy(ways, ({ after }) => after.workload)))
    .map(({ trip, joins }) => attempt(startOn(trip, job), trip, joins))
  const near = timeline.trips.find(
    ({ jobs, leaves, returns }) =>
      leaves >= now && leaves <= job.latest && returns >= job.earliest && canJoin(timeline, jobs[0]),
  )
  if (!near || offers.some(({ joins }) => joins)) return [...alone, ...offers]
  const forced = joined(timeline, near, job, Math.min(Math.max(job.earliest, near.starts), job.latest))
  return [...alone, ...offers, ...(forced.leaves < now ? [] : [attempt(startOn(forced, job), forced, near)])]
}

function blockedBy(robot: string, attempts: Attempt[]): Blocked {
  const nearestMiss = (some: Attempt[]) => minBy(some, ({ obstacles }) => obstacles.length)
  const { obstacles } = required(nearestMiss(attempts.filter(({ joins }) => !joins)))
  const joining = nearestMiss(attempts.filter(({ joins }) => joins))
  const others = joining?.obstacles.filter(notAmong(obstacles))
  if (!joining?.joins || !others?.length) return { robot, obstacles }
  return { robot, obstacles, joining: { trip: joining.joins, obstacles: others } }
}

function alternativeOn(question: Question, timeline: Timeline): Alternative {
  const { day, without, current, newlyBroken } = question
  const robot = timeline.robot.id
  const attempts = attemptsOn(question, timeline)
  // The robot's own rules are quick to check, and settle most cases before the whole fleet is evaluated.
  const promising = attempts
    .filter(({ obstacles }) => obstacles.length === 0)
    .sort((a, b) => a.after.workload - b.after.workload || readyMinutes(b.after) - readyMinutes(a.after))
  for (const attempt of promising) {
    const { start, joins } = attempt
    const plan = withinStock(
      day,
      question.plan,
      changeRobot(without, robot, () => attempt.robot),
    )
    const after = evaluate(day, plan)
    attempt.obstacles = newlyBroken(after.violations)
    if (attempt.obstacles.length === 0) return { robot, start, joins, plan, cost: trade(current, after) }
    // Only cover depends on which way it is done.
    if (attempt.obstacles.some(({ rule }) => rule !== 'cover')) return { robot, obstacles: attempt.obstacles }
  }
  return blockedBy(robot, attempts)
}

/** Those that could take the task come first. */
export function cheapestFirst(a: Alternative, b: Alternative): number {
  if ('cost' in a && 'cost' in b)
    return a.cost.workload - b.cost.workload || preparedness(b.cost) - preparedness(a.cost)
  const inTheWay = (answer: Alternative) => ('cost' in answer ? 0 : answer.obstacles.length)
  return inTheWay(a) - inTheWay(b)
}

function notAmong(violations: Violation[]): (violation: Violation) => boolean {
  const known = new Set(violations.map((violation) => JSON.stringify(violation)))
  return (violation) => !known.has(JSON.stringify(violation))
}

/** The answer for every robot but the one that has the task, one at a time so that a screen can keep drawing. */
export function* alternativesFor(day: Day, plan: Assignment, task: string, now = 0): Generator<Alternative> {
  const current = evaluate(day, plan)
  const without = withoutTask(day, plan, task)
  const rest = evaluate(day, without)
  const isNew = notAmong(current.violations)
  const newlyBroken = (violations: Violation[]) => violations.filter(isNew)
  const question = {
    day,
    job: required(day.jobById.get(task)),
    now,
    plan,
    current,
    without,
    rest,
    newlyBroken,
  }
  const holder = plan.robots.find(({ trips }) => taskStarts(trips).some((trip) => trip.task === task))
  for (const timeline of rest.robots)
    if (timeline.robot.id !== holder?.id) yield alternativeOn(question, timeline)
}
