// From each level's pixels to the building's metres, as Open-RMF's traffic editor reckons them.
import { mean } from '../../../shared/analysis/statistics.ts'
import { sum } from '../../../shared/collections.ts'
import { message } from '../../../shared/messages/index.ts'
import { warning, type Problem } from '../../../shared/problem.ts'
import type { Building, Level, Point } from './building.ts'

export type Frame = (stored: Point) => Point

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

export const rotate = ({ x, y }: Point, angle: number): Point => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
})

const bearing = (a: Point, b: Point): number => Math.atan2(b.y - a.y, b.x - a.x)

/** A drawing's y points down. */
const flip = ({ x, y }: Point): Point => ({ x, y: -y })

const frame =
  (scale: number, angle = 0, shift: Point = { x: 0, y: 0 }): Frame =>
  (stored) => {
    const { x, y } = rotate(flip(stored), angle)
    return { x: scale * x + shift.x, y: scale * y + shift.y }
  }

/** Metres a pixel. */
function measuredScale({ measurements, vertices }: Level): number | undefined {
  const scales = measurements
    .map(({ from, to, metres }) => metres / distance(vertices[from], vertices[to]))
    .filter((scale) => scale > 0 && Number.isFinite(scale))
  return scales.length ? mean(scales) : undefined
}

/** The frame that lays a level's fiducials on the reference level's; undefined with fewer than two in common. */
function alignedFrame(level: Level, reference: Level, referenceScale: number): Frame | undefined {
  const marks = level.fiducials.flatMap((own) => {
    const theirs = reference.fiducials.find(({ name }) => name === own.name)
    return theirs ? { stored: own, own: flip(own), theirs: flip(theirs) } : []
  })
  const pairs = marks
    .flatMap((a, at) => marks.slice(at + 1).map((b) => [a, b]))
    .filter(([a, b]) => distance(a.own, b.own) > 0 && distance(a.theirs, b.theirs) > 0)
  if (pairs.length === 0) return undefined
  const scale =
    referenceScale / mean(pairs.map(([a, b]) => distance(a.own, b.own) / distance(a.theirs, b.theirs)))
  const turns = pairs.map(([a, b]) => bearing(a.theirs, b.theirs) - bearing(a.own, b.own))
  const angle = Math.atan2(sum(turns.map(Math.sin)), sum(turns.map(Math.cos)))
  const unshifted = frame(scale, angle)
  const shift = (axis: keyof Point) =>
    mean(marks.map(({ stored, theirs }) => referenceScale * theirs[axis] - unshifted(stored)[axis]))
  return frame(scale, angle, { x: shift('x'), y: shift('y') })
}

export function framesOf({ levels, reference, inMetres }: Building, warnings: Problem[]): Map<Level, Frame> {
  const doubt = (code: 'import.noScale' | 'import.notAligned', { name }: Level) =>
    warnings.push(warning(message(code), { place: `levels.${name}` }))
  if (inMetres) return new Map(levels.map((level) => [level, ({ x, y }) => ({ x, y })]))
  if (measuredScale(reference) === undefined) doubt('import.noScale', reference)
  const referenceScale = measuredScale(reference) ?? 1
  return new Map(
    levels.map((level) => {
      const aligned =
        level === reference ? frame(referenceScale) : alignedFrame(level, reference, referenceScale)
      if (!aligned) doubt('import.notAligned', level)
      return [level, aligned ?? frame(measuredScale(level) ?? referenceScale)]
    }),
  )
}
