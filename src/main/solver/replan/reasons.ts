import { message, type Message } from '../../../shared/messages/index.ts'
import type { Amendments } from '../../../shared/model/amendments.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import { freeDepartures } from '../../../shared/model/robot-day.ts'
import { energyLeft, isEquippedFor, optionOn } from '../../../shared/operations/trips.ts'
import type { Repair, Schedule } from './repair.ts'

/** Narrows the fleet down, test by test, and names the test that leaves no robot. */
export function whyLost(
  { day, bare }: Repair,
  { robots }: Schedule,
  job: Job,
  amendments: Amendments,
): Message {
  const module = day.modules[job.module].label
  const [earliest, latest] = [day.clock.time(job.earliest), day.clock.time(job.latest)]
  const attempt = amendments.aborted?.findLast(({ task }) => task === job.id)
  if (attempt) {
    const robot = day.robotById.get(attempt.robot)?.label ?? attempt.robot
    return message('lost.missed', { robot, latest })
  }
  if (job.options.some(Boolean) && !job.options.some(isOnTime)) return message('lost.tooLate', { latest })
  if (job.pinnedRobot !== undefined)
    return message('lost.pinned', { robot: day.robots[job.pinnedRobot].label })

  const equipped = bare.filter((robotDay) => isEquippedFor(robotDay, job))
  if (equipped.length === 0) return message('lost.noModule', { module })
  const inReach = equipped.filter(({ station }) => job.options[station.index])
  if (inReach.length === 0) return message('lost.outOfReach', { module })
  const inTime = inReach.filter((robotDay) => isOnTime(optionOn(robotDay, job)))
  if (inTime.length === 0) return message('lost.tooLate', { latest })
  const working = inTime.filter(
    (robotDay) => freeDepartures({ ...robotDay, trips: [] }, optionOn(robotDay, job)).length > 0,
  )
  if (working.length === 0) return message('lost.down', { module })
  if (
    working.some((robotDay) => optionOn(robotDay, job).workload <= energyLeft(robots[robotDay.robot.index]))
  )
    return message('lost.busy', { module, earliest, latest })
  const minutes = Math.min(...working.map((robotDay) => optionOn(robotDay, job).workload))
  return message('lost.energy', { module, minutes })
}
