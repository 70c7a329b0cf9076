// Which neighbourhood searches a day. Tables are made once, and can be sent to a thread.
import type { Day } from '../../../shared/model/day.ts'
import type { Neighbourhood } from '../search/neighbourhood.ts'
import { compileTables, type Tables } from '../search/tables.ts'
import { routes } from './routes/index.ts'
import { compileRouteTables, type RouteTables } from './routes/tables.ts'
import { singleTrips } from './single-trips/index.ts'

const needsRoutes = ({ chaining, planFor, robots }: Day): boolean =>
  chaining !== undefined || planFor === 'calls' || robots.some(({ battery }) => battery)

export const neighbourhoodOn = (tables: Tables | RouteTables, keepsSlack = true): Neighbourhood =>
  'visits' in tables ? routes(tables, keepsSlack) : singleTrips(tables)

export const neighbourhoodFor = (day: Day, keepsSlack?: boolean): Neighbourhood =>
  neighbourhoodOn(needsRoutes(day) ? compileRouteTables(day) : compileTables(day), keepsSlack)
