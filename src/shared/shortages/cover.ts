// Minimum cover that no plan can meet.
import { message, type Message } from '../messages/index.ts'
import { warning, type Problem } from '../problem.ts'
import type { Span } from '../model/clock.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Job } from '../model/jobs.ts'
import { merge } from '../model/spans.ts'
import { longestTrip } from './charge.ts'
import { demandOf, depthOf } from './demand.ts'
import { canCarry } from './obstacles.ts'

function unmetMinimum(day: Day, type: DayModule, jobs: Job[]): Message | undefined {
  const { label: module, call, stock, carryWorkload, index } = type
  const robots = Math.max(0, ...type.cover.map((minimum) => minimum.robots))
  if (robots === 0) return undefined
  if (call === null) return message('shortage.coverNoCall', { module })
  if (robots > stock) return message('shortage.coverStock', { module, robots, stock })

  const able = day.robots.filter(
    (robot) => canCarry(robot, index) && robot.energy >= carryWorkload + call && longestTrip(robot) >= call,
  )
  const own = jobs.filter((job) => job.module === index)
  if (!day.spareModules && own.length + able.filter(({ mounted }) => mounted).length < robots) {
    return message('shortage.coverSpares', { module, robots, tasks: own.length })
  }

  const shadow = ([from, to]: Span): Span => [from - call, to]
  const away = depthOf(able.flatMap(({ unavailable }) => merge(unavailable.map(shadow))))
  const allAway = depthOf(day.robots.flatMap(({ unavailable }) => unavailable))
  const [busy, ownBusy] = [jobs, own].map((some) => depthOf(some.map((job) => demandOf(day, job).certain)))
  for (const { span, robots } of type.cover) {
    for (let minute = span[0]; minute < span[1]; minute++) {
      const idle = day.robots.length - allAway[minute] - busy[minute]
      const ready = Math.max(
        0,
        Math.min(able.length - away[minute], Math.min(stock, able.length) - ownBusy[minute], idle),
      )
      if (ready < robots)
        return message('shortage.cover', { module, time: day.clock.time(minute), robots, ready })
    }
  }
  return undefined
}

export const coverShortages = (day: Day, jobs: Job[]): Problem[] =>
  day.modules.flatMap((type) => {
    const unmet = unmetMinimum(day, type, jobs)
    return unmet ? warning(unmet, { path: ['modules', type.index, 'cover'] }) : []
  })
