// Small changes to one robot's day, for trying many of them without evaluating a whole plan.
import { required } from '../collections.ts'
import type { Job, TripOption } from '../model/jobs.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import type { Trip } from '../timeline/trip.ts'

/** A trip that leaves in this very minute can still be held back. */
export const hasLeft = (trip: Trip, now: number): boolean => trip.leaves < now

export const tripAt = (job: Job, option: TripOption, leaves: number): Trip => ({
  job,
  option,
  visits: [],
  jobs: [job],
  workload: option.workload,
  leaves,
  starts: leaves + option.lead,
  returns: leaves + option.workload,
})

export const workloadOf = (trips: Trip[]): number =>
  trips.reduce((all, { option }) => all + option.workload, 0)

const working = (robotDay: Timeline, trips: Trip[], workload: number): Timeline => ({
  ...robotDay,
  trips,
  workload,
  energyLeft: robotDay.robot.energy - workload,
})

export function withTrips(robotDay: Timeline, trips: Trip[]): Timeline {
  const workload = robotDay.workload - workloadOf(robotDay.trips) + workloadOf(trips)
  return working(
    robotDay,
    trips.toSorted((a, b) => a.leaves - b.leaves),
    workload,
  )
}

export function plusTrip(robotDay: Timeline, trip: Trip): Timeline {
  const position = robotDay.trips.findLastIndex(({ leaves }) => leaves <= trip.leaves) + 1
  const trips = robotDay.trips.toSpliced(position, 0, trip)
  return working(robotDay, trips, robotDay.workload + trip.workload)
}

export function without(robotDay: Timeline, gone: Trip[]): Timeline {
  const trips = robotDay.trips.filter((trip) => !gone.includes(trip))
  return working(robotDay, trips, robotDay.workload - workloadOf(gone))
}

export const energyLeft = ({ robot, workload }: Timeline): number => robot.energy - workload

export const optionOn = (robotDay: Timeline, job: Job): TripOption =>
  required(job.options[robotDay.station.index])

export const isEquippedFor = ({ robot, modules }: Timeline, job: Job): boolean =>
  modules.some(({ index }) => index === job.module) && (job.pinnedRobot ?? robot.index) === robot.index

export function fitsAt({ robot, trips }: Timeline, option: TripOption, leaves: number): boolean {
  const returns = leaves + option.workload
  return (
    option.earliest <= leaves &&
    leaves <= option.latest &&
    !trips.some((trip) => leaves < trip.returns && trip.leaves < returns) &&
    !robot.unavailable.some(([from, to]) => leaves < to && from < returns)
  )
}
