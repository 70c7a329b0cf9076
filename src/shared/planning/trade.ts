import type { DayModule } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import type { Objectives } from '../model/pareto.ts'

/** What going from one plan to another adds to each figure; any may be negative. */
export interface Trade extends Objectives {
  /** The kind of call that gains or loses: the scarcest in the plan with less reserve. */
  module?: DayModule
  /** What that kind alone gains. It can be more than the reserve does, once another kind is the scarcest. */
  moduleMinutes: number
}

type Judged = Objectives & Pick<Evaluation, 'scarcest' | 'readyMinutes'>

export function trade(from: Judged, to: Judged): Trade {
  const module = (from.reserveMinutes <= to.reserveMinutes ? from : to).scarcest
  return {
    workload: to.workload - from.workload,
    reserveMinutes: to.reserveMinutes - from.reserveMinutes,
    ...(from.missedCalls !== undefined &&
      to.missedCalls !== undefined && { missedCalls: to.missedCalls - from.missedCalls }),
    module,
    moduleMinutes: module ? to.readyMinutes[module.index] - from.readyMinutes[module.index] : 0,
  }
}

/** At most how much more work a plan is than the best possible, in per cent rounded up to a tenth; 0 is proven best. */
export function excessPercent(workload: number, bound: number): number {
  return bound >= workload ? 0 : Math.ceil((1000 * (workload - bound)) / bound) / 10
}
