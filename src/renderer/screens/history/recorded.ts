import type { Day } from '../../../shared/model/day.ts'
import type { Evaluation } from '../../../shared/timeline/evaluate.ts'
import { taskIdOf } from '../../../shared/model/jobs.ts'
import type { StandingMark, TripMark } from '../../../shared/operations/marks.ts'

export interface RecordedTrip {
  task: string
  robot: string
  start: string
  /** Whether the open plan has this trip. Otherwise it is an attempt that another dispatch planned. */
  inPlan: boolean
  mark?: StandingMark
}

/** The plan's tasks in order of time, and with them every other attempt of the day that was marked. */
export function recordedTrips(day: Day, { robots }: Evaluation, marks: TripMark[]): RecordedTrip[] {
  const keyOf = ({ task, robot, start }: Omit<RecordedTrip, 'inPlan'>) => JSON.stringify([task, robot, start])
  const planned = robots.flatMap(({ robot, trips }) =>
    trips
      .flatMap(({ visits }) => visits)
      .filter(({ step }) => step.kind !== 'dropOff')
      .map(({ job, start }) => ({ task: taskIdOf(job), robot: robot.id, start: day.clock.time(start) })),
  )
  const trips = new Map<string, RecordedTrip>(planned.map((trip) => [keyOf(trip), { ...trip, inPlan: true }]))
  for (const mark of marks) {
    const { task, robot, start, status } = mark
    const trip = trips.get(keyOf(mark)) ?? { task, robot, start, inPlan: false }
    trips.set(keyOf(mark), { ...trip, mark: status === 'planned' ? undefined : { ...mark, status } })
  }
  return [...trips.values()]
    .filter(({ inPlan, mark }) => inPlan || mark)
    .sort((a, b) => day.clock.minute(a.start) - day.clock.minute(b.start))
}
