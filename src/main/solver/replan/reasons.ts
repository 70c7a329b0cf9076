import { message, type Message } from '../../../shared/messages/index.ts'
import { tasksFailed, type Amendments } from '../../../shared/model/amendments.ts'
import { isOnTime, type Job } from '../../../shared/model/jobs.ts'
import { gaps } from '../../../shared/model/spans.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { busySpans } from '../../../shared/timeline/readiness.ts'
import { freeDepartures } from '../../../shared/timeline/offers.ts'
import { placeLabel } from '../../../shared/operations/notices.ts'
import type { Day } from '../../../shared/model/day.ts'
import { isEquippedFor } from './repair.ts'

/** The task's own history, where that is what people need to hear. */
function mishapOf(day: Day, job: Job, amendments: Amendments): Message | undefined {
  const robotOf = (id: string) => day.robotById.get(id)?.label ?? id
  if (job.strandedOn !== undefined) {
    const place = placeLabel(day, job.steps[0].stops[0])
    return message('lost.stranded', { robot: robotOf(job.strandedOn), place })
  }
  const attempt = tasksFailed(amendments).findLast(({ task }) => task === job.id)
  return (
    attempt && message('lost.missed', { robot: robotOf(attempt.robot), latest: day.clock.time(job.latest) })
  )
}

/** Narrows the fleet down, test by test, and names the test that leaves no robot. */
export function whyLost(day: Day, robots: readonly Timeline[], job: Job, amendments: Amendments): Message {
  const module = day.modules[job.module].label
  const [earliest, latest] = [day.clock.time(job.earliest), day.clock.time(job.latest)]
  const mishap = mishapOf(day, job, amendments)
  if (mishap) return mishap
  if (job.options.some(Boolean) && !job.options.some(isOnTime)) return message('lost.tooLate', { latest })
  if (job.pinnedRobot !== undefined)
    return message('lost.pinned', { robot: day.robots[job.pinnedRobot].label })

  const equipped = robots.filter((timeline) => isEquippedFor(timeline, job))
  if (equipped.length === 0) return message('lost.noModule', { module })
  const inReach = equipped.flatMap((timeline) => {
    const option = job.options[timeline.station.index]
    if (!option) return []
    const isFree = (busy: Timeline['robot']['unavailable']) =>
      gaps(busy, [option.earliest, option.latest + 1], option.workload - 1).length > 0
    return { timeline, option, isFree }
  })
  if (inReach.length === 0) return message('lost.outOfReach', { module })
  const inTime = inReach.filter(({ option }) => isOnTime(option))
  if (inTime.length === 0) return message('lost.tooLate', { latest })
  const working = inTime.filter(({ timeline, isFree }) => isFree(timeline.robot.unavailable))
  if (working.length === 0) return message('lost.down', { module })
  const strong = working.filter(({ timeline, option }) => option.workload <= timeline.energyLeft)
  if (strong.length === 0)
    return message('lost.energy', {
      module,
      minutes: Math.min(...working.map(({ option }) => option.workload)),
    })
  const idle = strong.filter(({ timeline, isFree }) => isFree(busySpans(timeline)))
  const isFlat = idle.length > 0 && idle.every(({ timeline }) => freeDepartures(timeline, job).length === 0)
  return message(isFlat ? 'lost.charge' : 'lost.busy', { module, earliest, latest })
}
