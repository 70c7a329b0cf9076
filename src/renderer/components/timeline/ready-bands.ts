// One module type's row of the heat map, as a few SVG paths however often the count changes.
import { DAY, type Span } from '../../../shared/model/clock.ts'
import type { DayModule } from '../../../shared/model/day.ts'
import { merge, runsWhere } from '../../../shared/model/spans.ts'

const SHADES = 6

interface Stretch {
  span: Span
  robots: number
}

export interface ReadyBands {
  module: DayModule
  ready: Int16Array
  stretches: Stretch[]
  shades: { strength: number; path: string }[]
  /** Below the minimum cover. */
  gaps: Span[]
  unready: Span[]
  least: number
  most: number
}

function stretchesOf(ready: Int16Array): Stretch[] {
  const stretches: Stretch[] = []
  for (let from = 0, minute = 1; minute <= DAY; minute++) {
    if (ready[minute] === ready[from]) continue
    stretches.push({ span: [from, minute], robots: ready[from] })
    from = minute
  }
  return stretches
}

/** Bands that have not changed stay the same object, and so are not drawn again. */
export function readyBands(module: DayModule, ready: Int16Array, before?: ReadyBands): ReadyBands {
  if (before?.module === module && before.ready.every((robots, minute) => robots === ready[minute]))
    return before
  const stretches = stretchesOf(ready)
  const counts = stretches.map(({ robots }) => robots)
  const most = Math.max(...counts)
  const byShade = Map.groupBy(stretches, ({ robots }) => Math.ceil((SHADES * robots) / Math.max(3, most)))
  const shades = [...byShade].map(([shade, own]) => ({
    strength: shade / SHADES,
    path: own.map(({ span: [from, to] }) => `M${from} 0H${to}V1H${from}Z`).join(''),
  }))
  const gaps = merge(
    module.cover.flatMap(({ span, robots }) => runsWhere(span, (minute) => ready[minute] < robots)),
  )
  const unready = (byShade.get(0) ?? []).map(({ span }) => span)
  return { module, ready, stretches, shades, gaps, unready, least: Math.min(...counts), most }
}
