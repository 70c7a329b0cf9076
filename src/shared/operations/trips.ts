// Small changes to one robot's day, for trying many of them without evaluating a whole plan.
import { required } from '../collections.ts'
import type { Job, TripOption } from '../model/day.ts'
import type { RobotDay, Trip } from '../model/robot-day.ts'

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

const working = (robotDay: RobotDay, trips: Trip[], workload: number): RobotDay => ({
  ...robotDay,
  trips,
  workload,
  energyLeft: robotDay.robot.energy - workload,
})

export function withTrips(robotDay: RobotDay, trips: Trip[]): RobotDay {
  const workload = robotDay.workload - workloadOf(robotDay.trips) + workloadOf(trips)
  return working(
    robotDay,
    trips.toSorted((a, b) => a.leaves - b.leaves),
    workload,
  )
}

export function plusTrip(robotDay: RobotDay, trip: Trip): RobotDay {
  const position = robotDay.trips.findLastIndex(({ leaves }) => leaves <= trip.leaves) + 1
  const trips = robotDay.trips.toSpliced(position, 0, trip)
  return working(robotDay, trips, robotDay.workload + trip.workload)
}

export function without(robotDay: RobotDay, gone: Trip[]): RobotDay {
  const trips = robotDay.trips.filter((trip) => !gone.includes(trip))
  return working(robotDay, trips, robotDay.workload - workloadOf(gone))
}

export const energyLeft = ({ robot, workload }: RobotDay): number => robot.energy - workload

export const optionOn = (robotDay: RobotDay, job: Job): TripOption =>
  required(job.options[robotDay.station.index])

export const isEquippedFor = ({ robot, modules }: RobotDay, job: Job): boolean =>
  modules.some(({ index }) => index === job.module) && (job.pinnedRobot ?? robot.index) === robot.index

export function fitsAt({ robot, trips }: RobotDay, option: TripOption, leaves: number): boolean {
  const returns = leaves + option.workload
  return (
    option.earliest <= leaves &&
    leaves <= option.latest &&
    !trips.some((trip) => leaves < trip.returns && trip.leaves < returns) &&
    !robot.unavailable.some(([from, to]) => leaves < to && from < returns)
  )
}
