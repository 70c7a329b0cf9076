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

const whereIn = (amendments: Amendments, path: Path) => locate({ amendments }, ['amendments', ...path])

export function checkAdded(day: Day, amendments: Amendments): void {
  const where = (path: Path) => whereIn(amendments, ['added', ...path])
  const problems = addedTaskProblems(day, amendments.added ?? [], day.jobById.keys(), where)
  if (problems.length) throw new Refusal(problems)
}

/** The `day` has the added tasks, and still has the cancelled ones. */
export function checkAmendments(day: Day, amendments: Amendments): void {
  const { layout = [], departed = [], chained = [], stranded = [], cancelled = [] } = amendments
  const problems: Problem[] = []
  const report = (what: Message, ...path: Path) => problems.push(error(what, whereIn(amendments, path)))
  const expect = (known: { has(id: string): boolean }, id: string | undefined, ...path: Path) => {
    if (id !== undefined && !known.has(id)) report(message('replan.foreignId', { id: quote(id) }), ...path)
  }
  const places = new Set(day.scenario.site?.locations.map(({ id }) => id))
  const docked = new Set(layout.map(({ id }) => id))

  layout.forEach(({ id, station, modules }, index) => {
    expect(day.robotById, id, 'layout', index, 'id')
    expect(day.stationById, station, 'layout', index, 'station')
    for (const module of modules) expect(day.moduleById, module, 'layout', index, 'modules')
  })
  for (const list of ['outages', 'carriedOver', 'aborted', 'stranded', 'charges', 'refits'] as const)
    amendments[list]?.forEach(({ robot }, index) => expect(day.robotById, robot, list, index, 'robot'))
  for (const list of ['departed', 'aborted', 'stranded'] as const)
    amendments[list]?.forEach(({ task }, index) => expect(day.jobById, task, list, index, 'task'))
  amendments.lowAtEnd?.forEach((robot, index) => expect(day.robotById, robot, 'lowAtEnd', index))
  cancelled.forEach((task, index) => expect(day.jobById, task, 'cancelled', index))
  stranded.forEach(({ task, place }, index) => {
    expect(places, place, 'stranded', index, 'place')
    if (day.jobById.get(task)?.steps.length === 1)
      report(message('replan.noLoad', { task: quote(task) }), 'stranded', index)
  })

  const settled = new Set(cancelled)
  function begin(task: string, ...path: Path): void {
    if (settled.has(task)) report(message('replan.departedTwice', { task: quote(task) }), ...path)
    settled.add(task)
  }
  for (const list of ['departed', 'chained'] as const) {
    amendments[list]?.forEach(({ robot }, index) => {
      if (!docked.has(robot)) report(message('replan.noLayout', { robot: quote(robot) }), list, index)
    })
  }
  departed.forEach(({ task }, index) => begin(task, 'departed', index))
  chained.forEach(({ visits }, index) => {
    const onBoard = new Set<string>()
    visits.forEach(({ task, drop, failed, from }, place) => {
      const path = ['chained', index, 'visits', place]
      const job = day.jobById.get(task)
      expect(day.jobById, task, ...path, 'task')
      expect(places, from, ...path, 'from')
      if (!job) return
      if (!drop && !failed) begin(task, ...path)
      const load = `${task} ${failed === true}`
      if (!drop && job.steps.length > 1) onBoard.add(load)
      const isPossible = job.task.stops && (!from || job.steps.length > 1)
      if (!isPossible || (drop && !onBoard.delete(load)))
        report(message('replan.foreignVisit', { task: quote(task) }), ...path)
    })
  })
  if (problems.length) throw new Refusal(problems)
}
