// Trips as a plan lists them. The short form is a trip of one task with no wait.
import { z } from '../zod.ts'
import { LIMITS } from './limits.ts'
import { clockSchema } from './scenario.ts'

const shortForm = z.object({ task: z.string(), start: clockSchema })
export const visitSchema = shortForm.extend({
  drop: z.boolean().optional(),
  /** A visit of the past that came to nothing. It took its time, and its task is still to do. */
  failed: z.boolean().optional(),
})

export const plannedTripSchema = z.union([
  shortForm,
  z.object({
    visits: z
      .array(visitSchema)
      .min(1)
      .max(2 * LIMITS.jobs),
  }),
])

export type PlannedTrip = z.infer<typeof plannedTripSchema>
export type PlannedVisit = z.infer<typeof visitSchema>

/** The short form lists no drop-off. */
export const listedVisits = (trip: PlannedTrip): PlannedVisit[] => ('visits' in trip ? trip.visits : [trip])

/** Each task of these trips, with the time at which it starts. */
export const taskStarts = (trips: readonly PlannedTrip[]): PlannedVisit[] =>
  trips.flatMap(listedVisits).filter(({ drop, failed }) => !drop && !failed)

export const startOf = (trip: PlannedTrip): string => listedVisits(trip)[0].start
