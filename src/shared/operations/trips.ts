// Small changes to one robot's day, for trying many of them without evaluating a whole plan.
import { required } from '../collections.ts'
import type { Job, TripOption } from '../model/day.ts'
import { freeDepartures, type RobotDay, type Trip } from '../model/robot-day.ts'

/** A trip that leaves in this very minute can still be held back. */
export const hasLeft = (trip: Trip, now: number): boolean => trip.leaves < now

export const tripAt = (job: Job, option: TripOption, leaves: number): Trip => ({
  job,
  option,
  leaves,
  starts: leaves + option.lead,
  returns: leaves + option.workload,
})

export const workloadOf = (trips: Trip[]): number =>
  trips.reduce((all, { option }) => all + option.workload, 0)

export function withTrips(robotDay: RobotDay, trips: Trip[]): RobotDay {
  const workload = robotDay.workload - workloadOf(robotDay.trips) + workloadOf(trips)
  return { ...robotDay, workload, trips: trips.toSorted((a, b) => a.leaves - b.leaves) }
}

export const without = (robotDay: RobotDay, gone: Trip[]): RobotDay =>
  withTrips(
    robotDay,
    robotDay.trips.filter((trip) => !gone.includes(trip)),
  )

export const energyLeft = ({ robot, workload }: RobotDay): number => robot.energy - workload

export const optionOn = (robotDay: RobotDay, job: Job): TripOption =>
  required(job.options[robotDay.station.index])

export const isEquippedFor = ({ robot, modules }: RobotDay, job: Job): boolean =>
  modules.some(({ index }) => index === job.module) && (job.pinnedRobot ?? robot.index) === robot.index

export function fitsAt(robotDay: RobotDay, option: TripOption, leaves: number): boolean {
  return freeDepartures(robotDay, option).some(([from, to]) => from <= leaves && leaves < to)
}
