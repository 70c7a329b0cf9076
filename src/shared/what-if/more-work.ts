import { compileDay } from '../model/day.ts'
import type { DayClock } from '../model/clock.ts'
import type { Job } from '../model/jobs.ts'
import type { Module, Scenario, Task } from '../model/scenario.ts'
import { idMaker } from '../editing/draft.ts'

/** One more task like this job, at the same times, for any robot. */
function twinOf({ task, earliest }: Job, id: string, clock: DayClock): Task {
  const { repeat: _repeat, robot: _robot, ...terms } = task
  const twin = { ...terms, id }
  const shift = earliest - clock.minute(task.earliest)
  for (const field of ['earliest', 'latest', 'finishBy', 'dropEarliest'] as const) {
    const time = task[field]
    if (time && shift > 0) twin[field] = clock.time(clock.minute(time) + shift)
  }
  return twin
}

function withMoreCalls(module: Module, factor: number): Module {
  const busier = { ...module }
  for (const field of ['callsPerHour', 'weekendCallsPerHour'] as const)
    busier[field] &&= busier[field].map((rate) => rate * factor)
  return busier
}

/**
 * A date's roster and calls, grown by a percentage. At 20%, every fifth job of each type is doubled, so the busy
 * hours grow as much as the quiet ones.
 */
export function withMoreWork(scenario: Scenario, date: string, percent: number): Scenario {
  if (percent === 0) return scenario
  const { jobs, clock } = compileDay(scenario, date)
  const nextId = idMaker([...scenario.tasks, ...jobs].map(({ id }) => id))
  const dueBy = (place: number) => Math.round((place * percent) / 100)
  const twins = jobs
    .toSorted((a, b) => a.module - b.module || a.earliest - b.earliest)
    .filter((_, place) => dueBy(place + 1) > dueBy(place))
    .map((job) => twinOf(job, nextId('extra-1'), clock))
  return {
    ...scenario,
    tasks: [...scenario.tasks, ...twins],
    modules: scenario.modules.map((module) => withMoreCalls(module, 1 + percent / 100)),
  }
}
