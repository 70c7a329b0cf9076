export interface Objectives {
  workload: number
  reserveMinutes: number
}

export const weaklyDominates = (a: Objectives, b: Objectives): boolean =>
  a.workload <= b.workload && a.reserveMinutes >= b.reserveMinutes

export const dominates = (a: Objectives, b: Objectives): boolean =>
  weaklyDominates(a, b) && !weaklyDominates(b, a)

/** Those that no other beats, in order of workload; of equals, the first. */
export function nonDominated<Point extends Objectives>(points: readonly Point[]): Point[] {
  const front: Point[] = []
  for (const point of points.toSorted(
    (a, b) => a.workload - b.workload || b.reserveMinutes - a.reserveMinutes,
  )) {
    if (point.reserveMinutes > (front.at(-1)?.reserveMinutes ?? -Infinity)) front.push(point)
  }
  return front
}

/** The area that the points dominate, out to a corner that is worse on both objectives. */
export function hypervolume(points: readonly Objectives[], corner: Objectives): number {
  let area = 0
  let level = corner.reserveMinutes
  for (const { workload, reserveMinutes } of nonDominated(points)) {
    if (workload >= corner.workload || reserveMinutes <= level) continue
    area += (corner.workload - workload) * (reserveMinutes - level)
    level = reserveMinutes
  }
  return area
}

/** A tenth of a front's range beyond its worst values. */
export function cornerOf(points: readonly Objectives[]): Objectives {
  const front = nonDominated(points)
  const [leanest, readiest] = [front[0], front[front.length - 1]]
  return {
    workload: readiest.workload + 0.1 * Math.max(1, readiest.workload - leanest.workload),
    reserveMinutes:
      leanest.reserveMinutes - 0.1 * Math.max(1, readiest.reserveMinutes - leanest.reserveMinutes),
  }
}

/** A front's hypervolume as a share of a reference front's. */
export function score(points: readonly Objectives[], reference: readonly Objectives[]): number {
  const corner = cornerOf(reference)
  return hypervolume(points, corner) / hypervolume(reference, corner)
}
