// What a re-plan asks of people, or must tell them.
import { required } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import { newRefits, type Amendments, type Refit, type Stranded } from '../model/amendments.ts'
import type { Day, DayRobot } from '../model/day.ts'
import type { Assignment } from '../model/front.ts'
import { labelOf } from '../model/scenario.ts'
import { differences, type Differences, type TripChange } from '../planning/differences.ts'
import { pastOf } from '../timeline/lay-out.ts'

export const placeLabel = ({ scenario }: Day, id = ''): string =>
  labelOf(scenario.site?.locations.find((location) => location.id === id) ?? { id })

export const robotLabel = (day: Day, id: string): string => day.robotById.get(id)?.label ?? id

export function describeRefit(day: Day, { robot: id, at, minutes, mount, from, takeOff }: Refit): Message[] {
  const moduleOf = (module: string) => day.moduleById.get(module)?.label ?? module
  const robot = robotLabel(day, id)
  const words = {
    robot,
    module: moduleOf(mount),
    station: day.stations[day.robotById.get(id)?.pinnedStation ?? -1]?.label ?? '',
    from: at,
    until: day.clock.time(day.clock.minute(at) + minutes),
  }
  return [
    ...(takeOff === undefined ? [] : [message('replan.takeOff', { robot, module: moduleOf(takeOff) })]),
    from === undefined
      ? message('replan.refit', words)
      : message('replan.refitFrom', { ...words, donor: robotLabel(day, from) }),
  ]
}

const describeStranded = (day: Day, { task, robot, place }: Stranded): Message =>
  message('replan.stranded', {
    task: day.jobById.get(task)?.label ?? task,
    robot: robotLabel(day, robot),
    place: placeLabel(day, place),
  })

/** A trip that has begun breaks no rule, but people must know if its battery will not last. */
function runsLow(day: Day, robot: DayRobot): Message[] {
  const { settledUntil = 0, knownUntil = 0, floorPercent = 0 } = robot.battery ?? {}
  if (settledUntil <= knownUntil) return []
  const percent = Math.floor(required(pastOf(day, robot).charge).percentAt(settledUntil))
  const words = { robot: robot.label, percent: Math.max(0, percent), time: day.clock.time(settledUntil) }
  return percent < floorPercent ? [message('replan.runsLow', words)] : []
}

/** The set-up steps and cautions that are new in the amendments of a re-planned `day`. */
export function noticesOf(day: Day, before: Amendments = {}, after: Amendments = {}) {
  const isNew = ({ task, at, robot }: Stranded) =>
    !before.stranded?.some((load) => load.task === task && load.at === at && load.robot === robot)
  const stranded = (after.stranded ?? []).filter(isNew)
  return {
    setUp: newRefits(before, after).flatMap((refit) => describeRefit(day, refit)),
    cautions: [
      ...stranded.map((load) => describeStranded(day, load)),
      ...(stranded.length ? [message('replan.moveLoads', { n: stranded.length })] : []),
      ...day.robots.flatMap((robot) => runsLow(day, robot)),
      ...(after.lowAtEnd ?? [])
        .filter((robot) => !before.lowAtEnd?.includes(robot))
        .map((robot) => message('replan.lowAtEnd', { robot: robotLabel(day, robot) })),
    ],
  }
}

/** A task that keeps its robot and its times has not changed, whatever became of the rest of its trip. */
export function changesOf(before: Assignment, after: Assignment): Differences {
  const { trips, setUp } = differences(before, after)
  const isNews = ({ from, to }: TripChange) =>
    !from ||
    !to ||
    from.robot !== to.robot ||
    from.start !== to.start ||
    (from.drop && to.drop && from.drop !== to.drop)
  return { trips: trips.filter(isNews), setUp }
}
