import type { RobotPlan } from '../../shared/model/front.ts'
import { listedVisits, type PlannedTrip, type PlannedVisit } from '../../shared/model/planned-trips.ts'
import { layOut, type Timeline } from '../../shared/timeline/lay-out.ts'

const sameList = <Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean => a.length === b.length && a.every((item, place) => same(item, b[place]))

const sameVisit = (a: PlannedVisit, b: PlannedVisit): boolean =>
  a.task === b.task && a.start === b.start && a.drop === b.drop && a.failed === b.failed

const sameTrip = (a: PlannedTrip, b: PlannedTrip): boolean =>
  'visits' in a === 'visits' in b && sameList(listedVisits(a), listedVisits(b), sameVisit)

const sameDay = (a: RobotPlan, b: RobotPlan): boolean =>
  a.station === b.station && sameList(a.modules, b.modules, Object.is) && sameList(a.trips, b.trips, sameTrip)

/** As `layOut`, for the plans of one day's front in order. Neighbours there leave many robots' days as they are. */
export function reusingLayOut(): typeof layOut {
  const last: ({ plan: RobotPlan; timeline: Timeline } | undefined)[] = []
  return (day, robot, station, plan) => {
    const known = last[robot.index]
    if (known && sameDay(known.plan, plan)) return known.timeline
    const timeline = layOut(day, robot, station, plan)
    last[robot.index] = { plan, timeline }
    return timeline
  }
}
