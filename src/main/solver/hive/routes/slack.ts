// Moves trips away from their deadlines and from each other, wherever that changes neither objective. A robot that
// is held up then has minutes to spare.
import type { RoutePlan } from './plan.ts'
import { BACKWARD_MIN, FORWARD_MIN, HOME, MINUTES, OUT, ROW, WAY } from './rows.ts'
import { ENTRY, FIRST, IS_TRIP, LATEST, LEAVES, LENGTH } from './timetable.ts'
import type { VisitList } from './visit-list.ts'

/** The minutes to spare that are wanted before a trip's deadlines, and between it and the trip before. */
const BEFORE_DEADLINES = 15
const BETWEEN_TRIPS = 5

/** What a trip's time of leaving may be, and what follows from it. */
function termsOf({ rows, size, timetable }: VisitList, entry: number) {
  const { entries } = timetable
  const first = entries[entry * ENTRY + FIRST] * ROW
  const last = ((entry + 1 < timetable.size ? entries[(entry + 1) * ENTRY + FIRST] : size - 1) - 1) * ROW
  let work = rows[first + OUT] + rows[first + MINUTES] + rows[last + HOME]
  for (let at = first + ROW; at <= last; at += ROW) work += rows[at + WAY] + rows[at + MINUTES]
  return {
    work,
    soonest: Math.max(rows[first + FORWARD_MIN], rows[first + BACKWARD_MIN]) - rows[first + OUT],
    soonestBack: rows[last + FORWARD_MIN] + rows[last + MINUTES] + rows[last + HOME],
  }
}

/** `isUnharmed` counts the route as it is then timed, and says whether the plan is as good as it was. */
function easeTrip(route: VisitList, entry: number, isUnharmed: (route: VisitList) => boolean): void {
  const { entries, size } = route.timetable
  const at = entry * ENTRY
  const [leaves, length] = [entries[at + LEAVES], entries[at + LENGTH]]
  const free = entry > 0 ? entries[at - ENTRY + LEAVES] + entries[at - ENTRY + LENGTH] : 0
  const rested = entry > 0 && entries[at - ENTRY + IS_TRIP] ? free + BETWEEN_TRIPS : free
  const lastChance = entry + 1 < size ? entries[at + ENTRY + LEAVES] - length - BETWEEN_TRIPS : Infinity
  const wanted = Math.min(
    entries[at + LATEST] - BEFORE_DEADLINES,
    Math.max(leaves, Math.min(rested, lastChance)),
  )
  if (wanted === leaves) return

  const { work, soonest, soonestBack } = termsOf(route, entry)
  const shift = Math.max(wanted, soonest, free) - leaves
  if (shift === 0) return
  for (const tried of new Set([shift, Math.trunc(shift / 2)])) {
    if (tried === 0) continue
    entries[at + LEAVES] = leaves + tried
    entries[at + LENGTH] = Math.max(work, soonestBack - leaves - tried)
    if (isUnharmed(route)) return
  }
  entries[at + LEAVES] = leaves
  entries[at + LENGTH] = length
  isUnharmed(route)
}

/** The plan must be measured, and stays so. */
export function keepSlack(plan: RoutePlan): void {
  const { fleet, batteries } = plan
  const { reserveMinutes, missedCalls } = plan.objectives()
  const { uncovered } = fleet
  function isUnharmed(route: VisitList): boolean {
    const battery = batteries[route.index]
    if (battery && !battery.holds(route.timetable)) return false
    fleet.count(route, battery)
    const now = plan.objectives()
    return (
      now.reserveMinutes === reserveMinutes && now.missedCalls === missedCalls && fleet.uncovered <= uncovered
    )
  }
  for (const route of plan.routes) {
    const { entries, size } = route.timetable
    for (let entry = 0; entry < size; entry++)
      if (entries[entry * ENTRY + IS_TRIP] && entries[entry * ENTRY + FIRST] > 0)
        easeTrip(route, entry, isUnharmed)
  }
}
