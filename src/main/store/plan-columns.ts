// The plans of a front mostly agree on any one task, so laid out task by task they compress several times better.
import type { Plan, RobotPlan } from '../../shared/model/front.ts'

/** One task's trips, in order of plan. */
interface TaskColumns {
  task: string
  /** How many plans on from the trip before. */
  planSteps: number[]
  robots: number[]
  /** Among its robot's trips. */
  positions: number[]
  starts: string[]
}

export interface PlanColumns {
  plans: (Omit<Plan, 'robots'> & { robots: Omit<RobotPlan, 'trips'>[] })[]
  tasks: TaskColumns[]
}

export function toColumns(plans: readonly Plan[]): PlanColumns {
  const tasks = new Map<string, TaskColumns>()
  const lastPlan = new Map<string, number>()
  plans.forEach(({ robots }, plan) => {
    robots.forEach(({ trips }, robot) => {
      trips.forEach(({ task, start }, position) => {
        const columns = tasks.get(task) ?? { task, planSteps: [], robots: [], positions: [], starts: [] }
        columns.planSteps.push(plan - (lastPlan.get(task) ?? 0))
        columns.robots.push(robot)
        columns.positions.push(position)
        columns.starts.push(start)
        tasks.set(task, columns)
        lastPlan.set(task, plan)
      })
    })
  })
  return {
    plans: plans.map((plan) => ({ ...plan, robots: plan.robots.map(({ trips, ...setUp }) => setUp) })),
    tasks: [...tasks.values()],
  }
}

export function fromColumns(columns: PlanColumns): Plan[] {
  const plans = columns.plans.map((plan): Plan => ({
    ...plan,
    robots: plan.robots.map((setUp) => ({ ...setUp, trips: [] })),
  }))
  for (const { task, planSteps, robots, positions, starts } of columns.tasks) {
    let plan = 0
    planSteps.forEach((step, trip) => {
      plan += step
      plans[plan].robots[robots[trip]].trips[positions[trip]] = { task, start: starts[trip] }
    })
  }
  return plans
}
