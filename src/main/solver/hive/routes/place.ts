// Where a job could go in a route, and an estimate of the ready minutes that it would cost there.
import { DAY } from '../../../../shared/model/clock.ts'
import { BACKWARD_MAX, BACKWARD_MIN, FORWARD_MAX, FORWARD_MIN, MINUTES, ROW, WAY } from './rows.ts'
import type { VisitList } from './visit-list.ts'

export class Place {
  /** The positions before which its first and last visits go, as the route is now. */
  first = 0
  last = 0
  /** Whether the way to it, and the way on from it, lead through the dock. */
  docksBefore = 0
  docksAfter = 0
  /** The soonest that the robot sets off for it, and the latest that it comes to the visit after it. */
  setsOff = 0
  lastArrival = 0

  /** Puts a job's visits into the route. */
  apply(route: VisitList, visit: number, hasDropOff: boolean): void {
    route.setDocks(this.last, this.docksAfter)
    for (let position = this.first; position < this.last; position++) route.setDocks(position, 0)
    if (hasDropOff) route.insertAt(this.last, visit + 1, 0)
    route.insertAt(this.first, visit, this.docksBefore)
  }
}

/** `give` is how far a visit is expected to move to meet a new one beside it, in sixteenths of its window. */
function likelyEnd({ rows }: VisitList, position: number, give: number): number {
  const at = position * ROW
  const least = Math.max(rows[at + FORWARD_MIN], rows[at + BACKWARD_MIN])
  const most = Math.min(rows[at + FORWARD_MAX], rows[at + BACKWARD_MAX])
  return least + (((most - least) * give) >> 4) + rows[at + MINUTES]
}

function likelyStart({ rows, size }: VisitList, position: number, give: number): number {
  if (position === size - 1) return 2 * DAY
  const at = position * ROW
  const least = Math.max(rows[at + FORWARD_MIN], rows[at + BACKWARD_MIN])
  const most = Math.min(rows[at + FORWARD_MAX], rows[at + BACKWARD_MAX])
  return most - (((most - least) * give) >> 4)
}

const waitBefore = (route: VisitList, position: number, give: number): number =>
  Math.max(
    0,
    likelyStart(route, position, give) -
      route.rows[position * ROW + WAY] -
      likelyEnd(route, position - 1, give),
  )

/** Besides the minutes that it adds, a job costs the waits that it forces, each up to a call's length. */
export function readyMinutesLost(
  route: VisitList,
  place: Place,
  added: number,
  call: number,
  give: number,
): number {
  const before = Math.max(0, place.setsOff - likelyEnd(route, place.first - 1, give))
  const after = Math.max(0, likelyStart(route, place.last, give) - place.lastArrival)
  const oldWait = waitBefore(route, place.last, give)
  let lost = added - Math.min(call, oldWait)
  if (place.first < place.last)
    lost +=
      Math.min(call, before) + Math.min(call, after) - Math.min(call, waitBefore(route, place.first, give))
  else {
    // One wait is split in two, as unevenly as the job's window allows.
    const lesser = Math.min(before, after)
    lost += Math.min(call, lesser) + Math.min(call, Math.max(oldWait - added - lesser, before, after))
  }
  return Math.max(0, lost)
}
