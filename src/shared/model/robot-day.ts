// Older names for what is now in ../timeline.
import type { Span } from './clock.ts'
import type { TripOption } from './jobs.ts'
import { gaps } from './spans.ts'
import type { Timeline } from '../timeline/lay-out.ts'
import { busySpans } from '../timeline/readiness.ts'

export { layOut as evaluateRobot, type Timeline as RobotDay } from '../timeline/lay-out.ts'
export { busySpans, readySpans } from '../timeline/readiness.ts'
export { spanOf, type Trip } from '../timeline/trip.ts'

export function freeDepartures(timeline: Timeline, option: TripOption): Span[] {
  return gaps(busySpans(timeline), [option.earliest, option.latest + 1], option.workload - 1)
}
