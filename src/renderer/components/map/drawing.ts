// SVG paths. A whole layer is one path, so that a floor of thousands of lanes stays quick.
import { distance, type Layout, type Point } from './layout.ts'

export type Segment = { from: Point; to: Point }

export interface Route {
  /** From the dock to each stop in turn and back, as `Travel.roundTrip` gives them. */
  legs: string[][]
  colour?: string
  label?: string
}

export const linePath = (segments: readonly Segment[]): string =>
  segments.map(({ from, to }) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join('')

/** With round caps, a line of no length is a dot. */
export const dotPath = (points: readonly Point[]): string => points.map(({ x, y }) => `M${x} ${y}h0`).join('')

/** An arrowhead of `size` on each segment that is long enough for one; short of the middle, for the way back. */
export function arrowPath(segments: readonly Segment[], size: number): string {
  return segments
    .filter(({ from, to }) => distance(from, to) > 5 * size)
    .map(({ from, to }) => {
      const step = size / distance(from, to)
      const [dx, dy] = [(to.x - from.x) * step, (to.y - from.y) * step]
      const [x, y] = [from.x + (to.x - from.x) * 0.42, from.y + (to.y - from.y) * 0.42]
      return `M${x - dx - dy} ${y - dy + dx}L${x} ${y}L${x - dx + dy} ${y - dy - dx}`
    })
    .join('')
}

/** The steps of some legs that lie on one floor. */
export function stepsOn(floor: string, legs: readonly string[][], { spots }: Layout): Segment[] {
  return legs.flatMap((leg) =>
    leg.slice(1).flatMap((id, step) => {
      const [from, to] = [spots.get(leg[step]), spots.get(id)]
      return from?.floor === floor && to?.floor === floor ? { from, to } : []
    }),
  )
}

/** The longest of 1, 2, 5, 10, 20… that is no more than `most`. */
export function roundLength(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most))
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1)
}
