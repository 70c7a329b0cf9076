import type { PlanFor } from './scenario.ts'

export interface Objectives {
  workload: number
  reserveMinutes: number
  /** Stated only where the day is planned for calls. It is then the second objective, in place of the reserve. */
  missedCalls?: number
}

/** What a plan with these figures was made for. */
export const plannedFor = ({ missedCalls }: Pick<Objectives, 'missedCalls'>): PlanFor =>
  missedCalls === undefined ? 'reserve' : 'calls'

/** The second objective, turned so that more is always better. */
export const preparedness = ({ reserveMinutes, missedCalls }: Objectives): number =>
  missedCalls === undefined ? reserveMinutes : -missedCalls

/** The figures alone, of a plan or an evaluation. */
export const objectivesOf = ({ workload, reserveMinutes, missedCalls }: Objectives): Objectives => ({
  workload,
  reserveMinutes,
  ...(missedCalls !== undefined && { missedCalls }),
})

export const weaklyDominates = (a: Objectives, b: Objectives): boolean =>
  a.workload <= b.workload && preparedness(a) >= preparedness(b)

export const dominates = (a: Objectives, b: Objectives): boolean =>
  weaklyDominates(a, b) && !weaklyDominates(b, a)

/** Those that no other beats, in order of workload; of equals, the first. */
export function nonDominated<Point extends Objectives>(points: readonly Point[]): Point[] {
  const front: Point[] = []
  for (const point of points.toSorted(
    (a, b) => a.workload - b.workload || preparedness(b) - preparedness(a),
  )) {
    if (front.length === 0 || preparedness(point) > preparedness(front[front.length - 1])) front.push(point)
  }
  return front
}

/** The area that the points dominate, out to a corner that is worse on both objectives. */
export function hypervolume(points: readonly Objectives[], corner: Objectives): number {
  let area = 0
  let level = preparedness(corner)
  for (const point of nonDominated(points)) {
    if (point.workload >= corner.workload || preparedness(point) <= level) continue
    area += (corner.workload - point.workload) * (preparedness(point) - level)
    level = preparedness(point)
  }
  return area
}

/** A tenth of a front's range beyond its worst values. */
export function cornerOf(points: readonly Objectives[]): Objectives {
  const front = nonDominated(points)
  const [leanest, readiest] = [front[0], front[front.length - 1]]
  const { missedCalls } = leanest
  const gain = preparedness(readiest) - preparedness(leanest)
  return {
    workload: readiest.workload + 0.1 * Math.max(1, readiest.workload - leanest.workload),
    reserveMinutes: leanest.reserveMinutes - 0.1 * Math.max(1, gain),
    ...(missedCalls !== undefined && { missedCalls: missedCalls + 0.1 * Math.max(0.001, gain) }),
  }
}

/** A front's hypervolume as a share of a reference front's. */
export function score(points: readonly Objectives[], reference: readonly Objectives[]): number {
  const corner = cornerOf(reference)
  return hypervolume(points, corner) / hypervolume(reference, corner)
}
