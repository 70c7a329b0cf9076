// The plans of a front mostly agree on any one task, so laid out task by task they compress several times better.
import type { Plan, RobotPlan } from '../../shared/model/front.ts'
import type { PlannedTrip, PlannedVisit } from '../../shared/model/planned-trips.ts'

/** How a visit stands in its robot's list of trips. */
const [SHORT_FORM, FIRST_VISIT, LATER_VISIT] = [0, 1, 2]

type Entry = PlannedVisit & { form: number }

/** The starts of visits that are otherwise alike, such as one task's drop-offs, in order of plan. */
interface TaskColumns extends Omit<PlannedVisit, 'start'> {
  /** How many plans on from the visit before. */
  planSteps: number[]
  robots: number[]
  /** How far round from its place by the clock it stands among its robot's visits: nearly always not at all. */
  shifts: number[]
  starts: string[]
  /** Absent where all are in the short form. */
  forms?: number[]
}

export interface PlanColumns {
  plans: (Omit<Plan, 'robots'> & { robots: Omit<RobotPlan, 'trips'>[] })[]
  tasks: TaskColumns[]
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
const flagsOf = ({ drop, failed }: Omit<PlannedVisit, 'start'>): number =>
  Number(!!drop) + 2 * Number(!!failed)
const byClock = (a: Entry, b: Entry): number =>
  compare(a.start, b.start) || compare(a.task, b.task) || flagsOf(a) - flagsOf(b)

const entriesOf = (trip: PlannedTrip): Entry[] =>
  'visits' in trip
    ? trip.visits.map((visit, place) => ({ ...visit, form: place === 0 ? FIRST_VISIT : LATER_VISIT }))
    : [{ ...trip, form: SHORT_FORM }]

export function toColumns(plans: readonly Plan[]): PlanColumns {
  const tasks = new Map<string, TaskColumns & { forms: number[]; lastPlan: number }>()
  plans.forEach(({ robots }, plan) => {
    robots.forEach(({ trips }, robot) => {
      const inTime = trips
        .flatMap(entriesOf)
        .map((entry, position) => ({ ...entry, position }))
        .sort(byClock)
      inTime.forEach(({ start, form, position, ...visit }, rank) => {
        const key = `${flagsOf(visit)}${visit.task}`
        const columns = tasks.get(key) ?? {
          ...visit,
          planSteps: [],
          robots: [],
          shifts: [],
          starts: [],
          forms: [],
          lastPlan: 0,
        }
        columns.planSteps.push(plan - columns.lastPlan)
        columns.robots.push(robot)
        columns.shifts.push((position - rank + inTime.length) % inTime.length)
        columns.starts.push(start)
        columns.forms.push(form)
        columns.lastPlan = plan
        tasks.set(key, columns)
      })
    })
  })
  return {
    plans: plans.map((plan) => ({ ...plan, robots: plan.robots.map(({ trips, ...setUp }) => setUp) })),
    tasks: [...tasks.values()].map(({ lastPlan, forms, ...columns }) =>
      forms.every((form) => form === SHORT_FORM) ? columns : { ...columns, forms },
    ),
  }
}

function tripsOf(shifted: (Entry & { shift: number })[]): PlannedTrip[] {
  const entries = new Array<(typeof shifted)[number]>(shifted.length)
  shifted.sort(byClock).forEach((entry, rank) => (entries[(rank + entry.shift) % shifted.length] = entry))
  const trips: PlannedTrip[] = []
  let visits: PlannedVisit[] = []
  for (const { form, shift, ...visit } of entries) {
    if (form === FIRST_VISIT) trips.push({ visits: (visits = []) })
    if (form === SHORT_FORM) trips.push(visit)
    else visits.push(visit)
  }
  return trips
}

export function fromColumns({ plans, tasks }: PlanColumns): Plan[] {
  const entries = plans.map(({ robots }) => robots.map((): (Entry & { shift: number })[] => []))
  for (const { planSteps, robots, shifts, starts, forms, ...visit } of tasks) {
    let plan = 0
    planSteps.forEach((step, at) => {
      plan += step
      entries[plan][robots[at]].push({
        ...visit,
        start: starts[at],
        shift: shifts[at],
        form: forms?.[at] ?? SHORT_FORM,
      })
    })
  }
  return plans.map(({ robots, ...rest }, plan) => ({
    ...rest,
    robots: robots.map((setUp, robot) => ({ ...setUp, trips: tripsOf(entries[plan][robot]) })),
  }))
}
