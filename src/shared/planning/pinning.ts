import type { Pins } from '../model/pins.ts'
import type { Assignment } from '../model/front.ts'
import { placementsOf } from './differences.ts'

/** What must stay, by id: a trip keeps its robot and start, a robot its station and modules. */
export interface Pinned {
  tasks: ReadonlySet<string>
  robots: ReadonlySet<string>
}

/** Pins things as they are in this plan. */
export function pinsFor(plan: Assignment, { tasks, robots }: Pinned): Pins {
  return {
    trips: [...placementsOf(plan)].flatMap(([task, placement]) =>
      tasks.has(task) ? { task, ...placement } : [],
    ),
    robots: plan.robots.flatMap(({ id, station, modules }) =>
      robots.has(id) ? { id, station, modules } : [],
    ),
  }
}
