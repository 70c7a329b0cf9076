// Amendments arrive in users' front files, so nothing that they name is taken on trust.
import { range, sum } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import { error, isError, Refusal, type Path, type Problem, type Where } from '../problem.ts'
import type { Amendments } from './amendments.ts'
import { consistencyProblems } from './consistency.ts'
import type { Day } from './day.ts'
import { LIMITS } from './limits.ts'
import { copyCount, copyId, runsOn } from './recurrence.ts'
import type { Task } from './scenario.ts'
import { locate, quote } from './shape-problems.ts'

const jobIdsOf = (day: Day, task: Task): string[] =>
  range(copyCount(task, day.clock)).map((copy) => copyId(task, copy))

/** What keeps these tasks from joining a day whose jobs have the ids `taken`. `where` places a path in the list. */
export function addedTaskProblems(
  day: Day,
  tasks: Task[],
  taken: Iterable<string>,
  where: (path: Path) => Where,
): Problem[] {
  if (tasks.length === 0) return []
  const jobs = day.jobs.length + sum(tasks.map((task) => copyCount(task, day.clock)))
  if (jobs > LIMITS.jobs)
    return [error(message('scenario.tooManyJobs', { jobs, most: LIMITS.jobs }), where([]))]

  const problems = consistencyProblems({ ...day.scenario, tasks })
    .filter((problem) => isError(problem) && problem.path?.[0] === 'tasks')
    .map((problem) => ({ ...problem, ...where(problem.path?.slice(1) ?? []) }))
  const ids = new Set(taken)
  tasks.forEach((task, index) => {
    const clash = jobIdsOf(day, task).find((id) => ids.has(id))
    if (clash !== undefined)
      problems.push(error(message('replan.idTaken', { id: quote(clash) }), where([index, 'id'])))
    if (!runsOn(task, day.date))
      problems.push(error(message('replan.otherDay', { date: day.date }), where([index])))
  })
  return problems
}

export function checkAmendments(day: Day, amendments: Amendments): void {
  const { layout = [], departed = [], aborted = [], outages = [], added = [], cancelled = [] } = amendments
  const where = (path: Path) => locate({ amendments }, ['amendments', ...path])
  const problems = addedTaskProblems(day, added, day.jobById.keys(), (path) => where(['added', ...path]))
  if (problems.length) throw new Refusal(problems)

  const report = (what: Message, path: Path) => problems.push(error(what, where(path)))
  const expect = (known: { has(id: string): boolean }, id: string, ...path: Path) => {
    if (!known.has(id)) report(message('replan.foreignId', { id: quote(id) }), path)
  }
  const jobs = new Set([...day.jobById.keys(), ...added.flatMap((task) => jobIdsOf(day, task))])
  const docked = new Set(layout.map(({ id }) => id))

  layout.forEach(({ id, station, modules }, index) => {
    expect(day.robotById, id, 'layout', index, 'id')
    expect(day.stationById, station, 'layout', index, 'station')
    for (const module of modules) expect(day.moduleById, module, 'layout', index, 'modules')
  })
  outages.forEach(({ robot }, index) => expect(day.robotById, robot, 'outages', index, 'robot'))
  amendments.carriedOver?.forEach(({ robot }, index) =>
    expect(day.robotById, robot, 'carriedOver', index, 'robot'),
  )
  aborted.forEach(({ robot, task }, index) => {
    expect(day.robotById, robot, 'aborted', index, 'robot')
    expect(jobs, task, 'aborted', index, 'task')
  })
  cancelled.forEach((task, index) => expect(jobs, task, 'cancelled', index))

  const settled = new Set(cancelled)
  departed.forEach(({ robot, task }, index) => {
    expect(jobs, task, 'departed', index, 'task')
    if (settled.has(task)) report(message('replan.departedTwice', { task: quote(task) }), ['departed', index])
    if (!docked.has(robot)) report(message('replan.noLayout', { robot: quote(robot) }), ['departed', index])
    settled.add(task)
  })
  if (problems.length) throw new Refusal(problems)
}
