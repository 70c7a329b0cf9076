import { minBy, range } from '../collections.ts'
import type { DayModule, Day } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { OPTION_NAMES, type Plan } from '../model/front.ts'
import { plannedFor, preparedness, type Objectives } from '../model/pareto.ts'

export type OptionName = (typeof OPTION_NAMES)[number]

type Nameable = Objectives & Pick<Plan, 'namedAs'>

export interface NamedOption<Point> {
  name: OptionName
  /** Its place on the front, from 0. */
  index: number
  plan: Point
}

/** Whether its figures say that some kind of call has no robot all day. Missed calls count that in already. */
export const hasNoReserve = (plan: Objectives): boolean =>
  plannedFor(plan) === 'reserve' && plan.reserveMinutes === 0

/** Fewer calls a day than this are within the estimate's error. */
const NOTICEABLE_CALLS = 0.1

/** Two plans have no knee. The costlier wins if it cuts the calls that wait by a larger share than it adds work. */
function isWorthIt(lean: Objectives, ready: Objectives): boolean {
  if (lean.missedCalls === undefined) return hasNoReserve(lean)
  const spared = lean.missedCalls - (ready.missedCalls ?? 0)
  return spared >= NOTICEABLE_CALLS && spared / lean.missedCalls > 1 - lean.workload / ready.workload
}

/**
 * The knee: the plan furthest beyond the line between the front's ends. Only a front's first plan can have no
 * reserve, so the knee is never that plan where another exists.
 */
export function kneeIndex(front: readonly Objectives[]): number {
  if (front.length < 3) return front.length === 2 && isWorthIt(front[0], front[1]) ? 1 : 0
  const [first, last] = [front[0], front[front.length - 1]]
  const share = (index: number, figure: (plan: Objectives) => number) =>
    (figure(front[index]) - figure(first)) / (figure(last) - figure(first) || 1)
  const work = ({ workload }: Objectives) => workload
  // On a straight front every plan ties; the nudge picks the middle.
  const regret = (index: number) =>
    share(index, work) - share(index, preparedness) + 1e-9 * Math.abs(share(index, work) - 0.5)
  return minBy(range(front.length).slice(1, -1), regret) ?? 0
}

const indexNamed = (front: readonly Nameable[], name: OptionName, byFigures: number): number => {
  const index = front.findIndex(({ namedAs }) => namedAs?.includes(name))
  return index < 0 ? byFigures : index
}

export const balancedIndex = (front: readonly Nameable[]): number =>
  indexNamed(front, 'balanced', kneeIndex(front))

/** Leanest, Balanced and Most prepared, of a front in order of workload. On a short front they share plans. */
export function namedOptions<Point extends Nameable>(front: readonly Point[]): NamedOption<Point>[] {
  if (front.length === 0) return []
  const mostPrepared = indexNamed(front, 'mostPrepared', front.length - 1)
  const indexes = { leanest: 0, balanced: balancedIndex(front), mostPrepared }
  return OPTION_NAMES.map((name) => ({ name, index: indexes[name], plan: front[indexes[name]] }))
}

/** The name of the plan at an index, if it has one. Where options share a plan, Balanced names it. */
export function optionAt(front: readonly Nameable[], index: number): OptionName | undefined {
  const names = namedOptions(front).flatMap((option) => (option.index === index ? option.name : []))
  return names.includes('balanced') ? 'balanced' : names[0]
}

/** The kinds of call that the day is planned for, and for which no robot is ready in any minute of it. */
export const unansweredTypes = (day: Day, { readyMinutes }: Evaluation): DayModule[] =>
  day.modules.filter(({ index, counts, callRates }) => {
    const matters = day.planFor === 'calls' ? callRates?.some(Boolean) : counts
    return matters && readyMinutes[index] === 0
  })
