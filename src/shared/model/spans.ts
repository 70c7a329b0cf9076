import { DAY, type Span } from './clock.ts'

export const contains = ([from, to]: Span, minute: number): boolean => from <= minute && minute < to

export const overlap = (a: Span, b: Span): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]))

function inOrder(spans: readonly Span[]): readonly Span[] {
  const ordered = spans.every((span, place) => place === 0 || spans[place - 1][0] <= span[0])
  return ordered ? spans : spans.toSorted((a, b) => a[0] - b[0])
}

/** The same minutes as ordered spans that neither touch nor overlap. */
export function merge(spans: readonly Span[]): Span[] {
  const merged: [number, number][] = []
  for (const [from, to] of inOrder(spans)) {
    const last = merged.at(-1)
    if (last && from <= last[1]) last[1] = Math.max(last[1], to)
    else if (from < to) merged.push([from, to])
  }
  return merged
}

/** The minutes of `within` that lie in none of the spans, nor in the `lead` minutes before one. */
export function gaps(spans: readonly Span[], within: Span = [0, DAY], lead = 0): Span[] {
  const free: Span[] = []
  let from = within[0]
  for (const span of inOrder(spans)) {
    const until = span[0] - lead
    if (until >= within[1]) break
    if (until >= span[1]) continue
    if (until > from) free.push([from, until])
    from = Math.max(from, span[1])
  }
  if (from < within[1]) free.push([from, within[1]])
  return free
}

/** The unbroken runs of minutes in `within` for which `holds` is true. */
export function runsWhere(within: Span, holds: (minute: number) => boolean): Span[] {
  const runs: [number, number][] = []
  for (let minute = within[0]; minute < within[1]; minute++) {
    if (!holds(minute)) continue
    const last = runs.at(-1)
    if (last?.[1] === minute) last[1]++
    else runs.push([minute, minute + 1])
  }
  return runs
}

/** The parts of the spans that lie between two minutes. */
export const within = (spans: readonly Span[], [first, last]: Span): Span[] =>
  spans.flatMap(([from, to]) =>
    overlap([from, to], [first, last]) ? [[Math.max(from, first), Math.min(to, last)] as const] : [],
  )
