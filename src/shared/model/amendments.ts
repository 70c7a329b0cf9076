// How a day differs from its scenario. A plan is always judged on `dayOf` its scenario, date and amendments.
import { z } from '../zod.ts'
import { compileDay, indexesOf, reviseDay, type Day } from './day.ts'
import { idSchema, type Scenario } from './scenario.ts'

export const amendmentsSchema = z.strictObject({
  /** Stations and modules that stay as they physically are. */
  layout: z.array(z.strictObject({ id: idSchema, station: idSchema, modules: z.array(idSchema) })).optional(),
})

export type Amendments = z.infer<typeof amendmentsSchema>

export interface DaySource {
  scenario: Scenario
  date: string
  amendments?: Amendments
}

export function dayOf({ scenario, date, amendments }: DaySource): Day {
  const day = compileDay(scenario, date)
  if (!amendments) return day
  const robots = day.robots.map((robot) => {
    const kept = amendments.layout?.find(({ id }) => id === robot.id)
    if (!kept) return robot
    const pinnedStation = day.stationById.get(kept.station)?.index
    return { ...robot, pinnedStation, mounted: indexesOf(kept.modules, day.moduleById) }
  })
  return reviseDay(day, { robots })
}
