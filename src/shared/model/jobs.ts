// A job is one occurrence of a task: what it asks of a trip, and the trip that it would make alone from each station.
import { range, sum } from '../collections.ts'
import { DAY, type DayClock } from './clock.ts'
import { copyCount, copyId } from './recurrence.ts'
import type { AddedTask, Priority, Scenario, Station, Task } from './scenario.ts'
import { wholeMinutes, type Travel } from './travel.ts'

/** Minutes of the day, both ends included. */
export interface Window {
  earliest: number
  latest: number
}

export const ANY_TIME: Window = { earliest: 0, latest: Infinity }

export type VisitKind = 'serve' | 'pickUp' | 'dropOff'

/** What a job asks of one visit. The window is for starting it. */
export interface Step extends Window {
  kind: VisitKind
  /** The places that it runs through. A task with a `workload` has none, and is always a trip of its own. */
  stops: readonly string[]
  /** Its service and the travel between its stops. With no stops, the length goes by station: see `options`. */
  minutes: number
  /** The room that it takes on board, or below zero, gives back. */
  load: number
  /** Only once the robot has set off for it on a chained trip. It then stands, and breaks no rule. */
  made?: MadeStep
}

export interface MadeStep {
  start: number
  /** Minutes by which it is known to run over. */
  overrun: number
  /** No further visit can follow it. */
  isLast?: boolean
  /** The minute at which the robot broke down, where the trip got no further than this. */
  stopped?: number
}

export interface TripLength {
  /** From the station to the first stop: the robot leaves this long before the task's start. */
  lead: number
  /** From the last stop to the station. */
  back: number
  workload: number
}

/** A job done alone from one station, with no wait. The window is for leaving, and is empty if it cannot be on time. */
export interface TripOption extends TripLength, Window {}

export const isOnTime = (option: TripOption | null): option is TripOption =>
  option !== null && option.earliest <= option.latest

/** What pins and the day's events may change about a job. */
export interface JobTerms {
  /** One, or for a load its pick-up and its drop-off. */
  steps: Step[]
  /** When the robot may set off for the first step. */
  setOff: Window
  /** The last step is over by then. */
  finishBy: number
  /** The robot is back at its dock by then. */
  returnBy: number
  /** Minutes by which the last step is known to run over. A delay is a fact, so it breaks no deadline. */
  overrun: number
  pinnedRobot?: number
  /** Its trip of its own has left. */
  departed?: boolean
}

/** Its own window is the roster's for starting it; pins and the day's events narrow that of its first step. */
export interface Job extends JobTerms, Window {
  index: number
  id: string
  label: string
  task: AddedTask
  module: number
  priority: Priority
  /** By station; null where the station cannot reach it. */
  lengths: (TripLength | null)[]
  options: (TripOption | null)[]
  /** Only for visits that came to nothing: the id of the job that they were for. It is no job of the day. */
  attemptOf?: string
  /** Only for a load that was left on a broken robot, and is to be fetched: that robot's id. */
  strandedOn?: string
}

export const hasBegun = (job: Job): boolean => job.departed === true || job.steps[0].made !== undefined

/** The id that people and robots know a job by, even where the attempt at it failed. */
export const taskIdOf = (job: Job): string => job.attemptOf ?? job.id

const minutesThrough = (stops: readonly string[], travel: Travel): number =>
  wholeMinutes(sum(stops.slice(1).map((stop, leg) => travel.seconds(stops[leg], stop))))

export function tripLength(
  task: Pick<Task, 'workload' | 'stops' | 'serviceMinutes'>,
  station: Pick<Station, 'id' | 'location'>,
  travel: Travel,
): TripLength | null {
  const { stops, workload = {}, serviceMinutes = 0 } = task
  if (!stops) {
    if (typeof workload === 'number') return { lead: 0, back: 0, workload }
    return Object.hasOwn(workload, station.id) ? { lead: 0, back: 0, workload: workload[station.id] } : null
  }
  if (station.location === undefined) return null
  const lead = travel.minutes(station.location, stops[0])
  const back = travel.minutes(stops[stops.length - 1], station.location)
  const total = lead + minutesThrough(stops, travel) + serviceMinutes + back
  return total === Infinity ? null : { lead, back, workload: total }
}

function optionFor(terms: JobTerms, { lead, back, workload }: TripLength): TripOption {
  const { steps, setOff, finishBy, returnBy, overrun } = terms
  const [first, dropOff] = [steps[0], steps.at(1)]
  const dropInTime = dropOff ? dropOff.earliest - (workload - back - dropOff.minutes) : 0
  return {
    lead,
    back,
    workload: workload + overrun,
    earliest: Math.max(setOff.earliest, first.earliest - lead, dropInTime),
    latest: Math.min(setOff.latest, first.latest - lead, returnBy - workload, finishBy - workload + back),
  }
}

/** The job on other terms, with the options that follow from them. */
export function reviseJob(job: Omit<Job, 'options'>, terms: Partial<JobTerms> = {}): Job {
  const revised = { ...job, ...terms }
  return { ...revised, options: job.lengths.map((length) => length && optionFor(revised, length)) }
}

function stepsOf(task: Task, window: Window, dropEarliest: number, travel: Travel): Step[] {
  const { stops = [], serviceMinutes = 0, load } = task
  if (!load)
    return [
      { kind: 'serve', stops, minutes: minutesThrough(stops, travel) + serviceMinutes, load: 0, ...window },
    ]
  const { dropMinutes = Math.floor(serviceMinutes / 2) } = task
  return [
    { kind: 'pickUp', stops: [stops[0]], minutes: serviceMinutes - dropMinutes, load, ...window },
    {
      kind: 'dropOff',
      stops: [stops[1]],
      minutes: dropMinutes,
      load: -load,
      earliest: dropEarliest,
      latest: Infinity,
    },
  ]
}

export const indexOfId = (items: readonly { id: string }[], id: string): number =>
  items.findIndex((item) => item.id === id)

/** A task's jobs, numbered from `firstIndex`. */
export function jobsOf(
  task: AddedTask,
  { scenario, clock, travel }: { scenario: Scenario; clock: DayClock; travel: Travel },
  firstIndex: number,
): Job[] {
  const first = clock.minute(task.earliest)
  const lengths = scenario.stations.map((station) => tripLength(task, station, travel))
  return range(copyCount(task, clock)).map((copy) => {
    const shift = copy * (task.repeat?.everyMinutes ?? 0)
    const minuteOf = (time: string) => clock.next(first, time) + shift
    const window = { earliest: first + shift, latest: Math.min(minuteOf(task.latest), DAY - 1) }
    const steps = (startIn: Window) =>
      stepsOf(task, startIn, task.dropEarliest ? minuteOf(task.dropEarliest) : 0, travel)
    const timing = task.call
      ? { steps: steps(ANY_TIME), setOff: window, returnBy: Infinity }
      : { steps: steps(window), setOff: ANY_TIME, returnBy: DAY }
    return reviseJob({
      index: firstIndex + copy,
      id: copyId(task, copy),
      label: task.repeat && task.name ? `${task.name} #${copy + 1}` : task.name || copyId(task, copy),
      task,
      module: indexOfId(scenario.modules, task.module),
      pinnedRobot: task.robot === undefined ? undefined : indexOfId(scenario.robots, task.robot),
      priority: task.priority ?? 'normal',
      ...window,
      ...timing,
      finishBy: task.finishBy ? minuteOf(task.finishBy) : Infinity,
      overrun: 0,
      lengths,
    })
  })
}

/** A load's job with its pick-up at another place, at any time from a minute on. Its deadline stays. */
export function fetchedFrom(
  job: Job,
  place: string,
  earliest: number,
  { scenario, travel }: { scenario: Scenario; travel: Travel },
): Job {
  const [pickUp, dropOff] = job.steps
  const task = { ...job.task, stops: [place, ...dropOff.stops] }
  const window = { earliest, latest: DAY - 1 }
  return reviseJob(
    {
      ...job,
      ...window,
      task,
      lengths: scenario.stations.map((station) => tripLength(task, station, travel)),
    },
    { steps: [{ ...pickUp, ...window, stops: [place] }, dropOff], setOff: ANY_TIME },
  )
}

/** The minute of a start that a plan lists. A call that leaves in the day's last minutes arrives after its end. */
export function startMinute(clock: DayClock, job: Job, station: number, start: string): number {
  const minute = clock.minute(start)
  return minute < (job.lengths[station]?.lead ?? 0) && job.task.call ? minute + DAY : minute
}

/** The minutes that lie in both. */
export const narrow = <Wide extends Window>(wide: Wide, { earliest, latest }: Window): Wide => ({
  ...wide,
  earliest: Math.max(wide.earliest, earliest),
  latest: Math.min(wide.latest, latest),
})
