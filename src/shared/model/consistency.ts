// What the parts of a scenario must agree on. It reads unvalidated data, so that a file with a bad field
// still has its broken references reported in the same pass.
import { message, type Message } from '../messages/index.ts'
import { error, warning, type Path, type Problem } from '../problem.ts'
import { DAY, DayClock, isClock } from './clock.ts'
import { copyCount, copyId } from './recurrence.ts'
import { BATTERY_DEFAULTS, taskSchema, type Task } from './scenario.ts'
import { isRecord, locate, quote, suggest } from './shape-problems.ts'

type Raw = Record<string, unknown>
type Entry = { item: Raw; path: Path }
type Kind = 'modules' | 'stations' | 'robots' | 'locations'

const UNKNOWN = {
  modules: 'scenario.unknownModule',
  stations: 'scenario.unknownStation',
  robots: 'scenario.unknownRobot',
  locations: 'scenario.unknownLocation',
} as const

/** Past this many problems a suggestion for each costs more than it helps. */
const MOST_SUGGESTIONS = 200

const entries = (list: unknown, ...path: Path): Entry[] =>
  Array.isArray(list)
    ? list.flatMap((item, index) => (isRecord(item) ? { item, path: [...path, index] } : []))
    : []

class Audit {
  readonly problems: Problem[] = []
  readonly lists: Record<Kind | 'tasks' | 'links', Entry[]>
  readonly clock: DayClock
  private readonly raw: Raw
  private readonly ids: Record<Kind, Set<string>>

  constructor(raw: Raw) {
    const site = isRecord(raw.site) ? raw.site : {}
    this.raw = raw
    this.clock = new DayClock(
      typeof raw.dayStart === 'string' && isClock(raw.dayStart) ? raw.dayStart : undefined,
    )
    this.lists = {
      modules: entries(raw.modules, 'modules'),
      stations: entries(raw.stations, 'stations'),
      robots: entries(raw.robots, 'robots'),
      tasks: entries(raw.tasks, 'tasks'),
      locations: entries(site.locations, 'site', 'locations'),
      links: entries(site.links, 'site', 'links'),
    }
    this.ids = {
      modules: this.uniqueIds('modules'),
      stations: this.uniqueIds('stations'),
      robots: this.uniqueIds('robots'),
      locations: this.uniqueIds('locations'),
    }
  }

  report(what: Message, path: Path, level = error): void {
    this.problems.push(level(what, locate(this.raw, path)))
  }

  uniqueIds(kind: Kind | 'tasks'): Set<string> {
    const seen = new Set<string>()
    for (const { item, path } of this.lists[kind]) {
      if (typeof item.id !== 'string' || !item.id) continue
      if (seen.has(item.id))
        this.report(message('scenario.repeatedId', { id: quote(item.id) }), [...path, 'id'])
      seen.add(item.id)
    }
    return seen
  }

  /** `value` is an id of this kind, or a list of them. */
  refersTo(kind: Kind, value: unknown, path: Path): void {
    if (Array.isArray(value)) {
      value.forEach((id, index) => typeof id === 'string' && this.refersTo(kind, id, [...path, index]))
    } else if (typeof value === 'string' && value && !this.ids[kind].has(value)) {
      const id = quote(value)
      const suggestion = this.problems.length < MOST_SUGGESTIONS && suggest(value, [...this.ids[kind]])
      this.report(
        suggestion ? message('scenario.misspeltId', { id, suggestion }) : message(UNKNOWN[kind], { id }),
        path,
      )
    }
  }

  references(list: Entry[], fields: Record<string, Kind>): void {
    for (const { item, path } of list) {
      for (const [field, kind] of Object.entries(fields)) this.refersTo(kind, item[field], [...path, field])
    }
  }
}

function checkTripLength(audit: Audit, { item, path }: Entry): void {
  if (isRecord(item.workload)) {
    for (const id of Object.keys(item.workload)) audit.refersTo('stations', id, [...path, 'workload', id])
  }
  if (item.stops === undefined) {
    if (item.workload === undefined) audit.report(message('scenario.noWorkload'), [...path, 'workload'])
    else if (item.serviceMinutes !== undefined) {
      audit.report(message('scenario.serviceUnused'), [...path, 'serviceMinutes'], warning)
    }
    return
  }
  if (item.workload !== undefined) audit.report(message('scenario.workloadAndStops'), [...path, 'workload'])
  if (item.serviceMinutes === undefined)
    audit.report(message('scenario.noService'), [...path, 'serviceMinutes'])
}

function checkLoad(audit: Audit, task: Task, path: Path): void {
  const { load, stops, dropMinutes, serviceMinutes } = task
  if (load === undefined) {
    for (const field of ['dropMinutes', 'dropEarliest'] as const) {
      if (task[field] !== undefined) audit.report(message('scenario.dropUnused'), [...path, field], warning)
    }
  } else if (stops?.length !== 2) {
    audit.report(message('scenario.loadStops', { n: stops?.length ?? 0 }), [...path, 'load'])
  } else if (dropMinutes !== undefined && serviceMinutes !== undefined && dropMinutes > serviceMinutes) {
    audit.report(message('scenario.dropTooLong', { dropMinutes, serviceMinutes }), [...path, 'dropMinutes'])
  }
}

function checkEnergy(audit: Audit, { item: { energy, battery }, path }: Entry): void {
  if (battery === undefined && energy === undefined)
    audit.report(message('scenario.noEnergy'), [...path, 'energy'])
  if (!isRecord(battery)) return
  const {
    floorPercent: floor = BATTERY_DEFAULTS.floorPercent,
    startPercent: start = BATTERY_DEFAULTS.startPercent,
  } = battery
  if (typeof floor === 'number' && typeof start === 'number' && start < floor)
    audit.report(message('scenario.startsBelowFloor', { floor, start }), [...path, 'battery', 'startPercent'])
}

function checkCalls(audit: Audit, planFor: unknown): void {
  const rated = audit.lists.modules.filter(({ item }) =>
    [item.callsPerHour, item.weekendCallsPerHour].some(
      (hourly) => Array.isArray(hourly) && hourly.some(Boolean),
    ),
  )
  if (planFor === 'calls' && rated.length === 0)
    audit.report(message('scenario.noRates'), ['planFor'], warning)
  for (const { item, path } of rated) {
    if (item.callMinutes === undefined && !audit.lists.tasks.some((task) => task.item.module === item.id))
      audit.report(message('scenario.ratesWithoutLength'), [...path, 'callMinutes'])
  }
}

function checkTimes(audit: Audit, task: Task, path: Path, taskIds: Set<string>): void {
  const { clock } = audit
  const { earliest, latest } = task
  if (clock.next(clock.minute(earliest), latest) >= DAY && latest !== '24:00') {
    const cut = message('scenario.windowCut', { earliest, latest, dayStart: clock.time(0) })
    audit.report(cut, [...path, 'latest'], warning)
  }
  if (task.repeat && clock.next(clock.minute(earliest), task.repeat.until) > DAY) {
    const cut = message('scenario.repeatCut', { until: task.repeat.until, dayStart: clock.time(0) })
    audit.report(cut, [...path, 'repeat', 'until'], warning)
  }
  if ((task.dates ?? task.days)?.length === 0) {
    audit.report(message('scenario.neverRuns'), [...path, task.dates ? 'dates' : 'days'], warning)
  }
  if (!task.repeat || taskIds.size === 0) return
  for (let copy = 0; copy < copyCount(task, clock); copy++) {
    const id = copyId(task, copy)
    if (taskIds.has(id)) audit.report(message('scenario.copyClash', { id }), [...path, 'id'])
  }
}

export function consistencyProblems(raw: Raw): Problem[] {
  const audit = new Audit(raw)
  const { modules, stations, robots, tasks, links } = audit.lists
  const idsLikeCopies = new Set([...audit.uniqueIds('tasks')].filter((id) => /#\d+$/.test(id)))

  audit.references(modules, { excludes: 'modules' })
  audit.references(stations, { location: 'locations' })
  audit.references(robots, { fits: 'modules', station: 'stations' })
  audit.references(tasks, { module: 'modules', robot: 'robots', stops: 'locations' })
  audit.references(links, { from: 'locations', to: 'locations' })

  for (const { item, path } of modules) {
    if (Array.isArray(item.excludes) && item.excludes.includes(item.id)) {
      audit.report(message('scenario.excludesItself'), [...path, 'excludes'])
    }
  }
  if (tasks.some(({ item }) => item.stops !== undefined)) {
    for (const { item, path } of stations) {
      if (item.location === undefined)
        audit.report(message('scenario.stationOffMap'), [...path, 'location'], warning)
    }
  }
  for (const entry of tasks) {
    checkTripLength(audit, entry)
    const task = taskSchema.safeParse(entry.item).data
    if (!task) continue
    checkLoad(audit, task, entry.path)
    checkTimes(audit, task, entry.path, idsLikeCopies)
  }
  for (const entry of robots) checkEnergy(audit, entry)
  checkCalls(audit, raw.planFor)
  return audit.problems
}
