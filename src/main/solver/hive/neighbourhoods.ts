// Which neighbourhood searches a day. Tables are made once, and can be sent to a thread.
import type { Day } from '../../../shared/model/day.ts'
import type { Neighbourhood } from '../search/neighbourhood.ts'
import { compileTables, type Tables } from '../search/tables.ts'
import { SingleTripForager } from './single-trips/forager.ts'
import { robotPlansOf } from './single-trips/genome.ts'

export const neighbourhoodOn = (tables: Tables): Neighbourhood => ({
  tables,
  forager: (random, finds) => new SingleTripForager(tables, random, finds),
  robotPlansOf,
})

export const neighbourhoodFor = (day: Day): Neighbourhood => neighbourhoodOn(compileTables(day))
