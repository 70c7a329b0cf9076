// The plans of a front mostly agree on any one task, so laid out task by task they compress several times better.
import type { Plan, RobotPlan } from '../../shared/model/front.ts'

type Trip = RobotPlan['trips'][number]

/** One task's trips, in order of plan. */
interface TaskColumns {
  task: string
  /** How many plans on from the trip before. */
  planSteps: number[]
  robots: number[]
  /** How far round from its place by the clock it stands among its robot's trips: nearly always not at all. */
  shifts: number[]
  starts: string[]
}

export interface PlanColumns {
  plans: (Omit<Plan, 'robots'> & { robots: Omit<RobotPlan, 'trips'>[] })[]
  tasks: TaskColumns[]
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
const byClock = (a: Trip, b: Trip): number => compare(a.start, b.start) || compare(a.task, b.task)

export function toColumns(plans: readonly Plan[]): PlanColumns {
  const tasks = new Map<string, TaskColumns>()
  const lastPlan = new Map<string, number>()
  plans.forEach(({ robots }, plan) => {
    robots.forEach(({ trips }, robot) => {
      const inTime = trips.map((trip, position) => ({ ...trip, position })).sort(byClock)
      inTime.forEach(({ task, start, position }, rank) => {
        const columns = tasks.get(task) ?? { task, planSteps: [], robots: [], shifts: [], starts: [] }
        columns.planSteps.push(plan - (lastPlan.get(task) ?? 0))
        columns.robots.push(robot)
        columns.shifts.push((position - rank + trips.length) % trips.length)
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

function inOwnOrder(shifted: (Trip & { shift: number })[]): Trip[] {
  const trips = new Array<Trip>(shifted.length)
  shifted.sort(byClock).forEach(({ task, start, shift }, rank) => {
    trips[(rank + shift) % shifted.length] = { task, start }
  })
  return trips
}

export function fromColumns({ plans, tasks }: PlanColumns): Plan[] {
  const trips = plans.map(({ robots }) => robots.map((): (Trip & { shift: number })[] => []))
  for (const { task, planSteps, robots, shifts, starts } of tasks) {
    let plan = 0
    planSteps.forEach((step, trip) => {
      plan += step
      trips[plan][robots[trip]].push({ task, start: starts[trip], shift: shifts[trip] })
    })
  }
  return plans.map(({ robots, ...rest }, plan) => ({
    ...rest,
    robots: robots.map((setUp, robot) => ({ ...setUp, trips: inOwnOrder(trips[plan][robot]) })),
  }))
}
