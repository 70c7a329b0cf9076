import { z } from '../zod.ts'
import { reviseDay, type Day, type DayRobot } from './day.ts'
import { narrow, reviseJob, type Job } from './jobs.ts'
import { clockSchema, idSchema } from './scenario.ts'

/** What a search must leave as it is. Pins only narrow a day, so its plans are valid without them. */
export const pinsSchema = z.strictObject({
  trips: z.array(z.strictObject({ task: idSchema, robot: idSchema, start: clockSchema.optional() })),
  robots: z.array(
    z.strictObject({ id: idSchema, station: idSchema.optional(), modules: z.array(idSchema).optional() }),
  ),
})

export type Pins = z.infer<typeof pinsSchema>

function pinJob(day: Day, job: Job, pin: Pins['trips'][number]): Job {
  const pinnedRobot = job.pinnedRobot ?? day.robotById.get(pin.robot)?.index
  if (pin.start === undefined) return { ...job, pinnedRobot }
  const start = day.clock.minute(pin.start)
  const [first, ...rest] = job.steps
  return reviseJob(job, { pinnedRobot, steps: [narrow(first, { earliest: start, latest: start }), ...rest] })
}

function pinRobot(day: Day, robot: DayRobot, { station, modules }: Pins['robots'][number]): DayRobot {
  const pinnedStation = robot.pinnedStation ?? day.stationById.get(station ?? '')?.index
  if (!modules) return { ...robot, pinnedStation }
  const fits = robot.fits.filter((module) => modules.includes(day.modules[module].id))
  // Where spares are not allowed, a module that loses its last task has to come off.
  return { ...robot, pinnedStation, fits, mounted: robot.mounted ?? (day.spareModules ? fits : undefined) }
}

export function pinDay(day: Day, pins?: Pins): Day {
  if (!pins) return day
  const tripPins = new Map(pins.trips.map((pin) => [pin.task, pin]))
  const robotPins = new Map(pins.robots.map((pin) => [pin.id, pin]))
  return reviseDay(day, {
    jobs: day.jobs.map((job) => {
      const pin = tripPins.get(job.id)
      return pin ? pinJob(day, job, pin) : job
    }),
    robots: day.robots.map((robot) => {
      const pin = robotPins.get(robot.id)
      return pin ? pinRobot(day, robot, pin) : robot
    }),
  })
}
