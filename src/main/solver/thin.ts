import { cornerOf, preparedness, type Objectives } from '../../shared/model/pareto.ts'

/** Cuts a front down to a size by dropping, one at a time, the point that adds least area. The ends go last. */
export function thinByArea<Point extends Objectives>(front: readonly Point[], size: number): Point[] {
  const kept = [...front]
  if (kept.length <= size) return kept
  const corner = cornerOf(front)
  const areaOf = (place: number): number =>
    ((kept[place + 1] ?? corner).workload - kept[place].workload) *
    (preparedness(kept[place]) - preparedness(place > 0 ? kept[place - 1] : corner))
  const areas = kept.map((_, place) => areaOf(place))
  while (kept.length > size) {
    const ends = size > 1 ? 1 : 0
    let least = ends
    for (let place = ends; place < kept.length - ends; place++) if (areas[place] < areas[least]) least = place
    kept.splice(least, 1)
    areas.splice(least, 1)
    for (const place of [least - 1, least]) if (kept[place]) areas[place] = areaOf(place)
  }
  return kept
}
