import type { Point } from './layout.ts'

const LINE = 13
/** From a marker's middle to its label's. */
const OFFSET = 17
const MARKER = 14
const MOST_CHARACTERS = 28

interface Patch extends Point {
  width: number
  height: number
}

const overlap = (a: Patch, b: Patch): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2

/** An estimate, since measuring hundreds of texts on every pan would stutter. Chinese is twice as wide. */
const widthOf = (characters: string[]): number =>
  characters.reduce((width, character) => width + (character > '\u2e7f' ? 11 : 6), 4)

interface Marker extends Point {
  text: string
  /** The side to try first. */
  above?: boolean
}

export interface Label {
  text: string
  offset: number
}

/** A label for each marker that has room for one, the earlier ones first. Zooming in makes room for the rest. */
export function placeLabels(markers: readonly Marker[]): (Label | undefined)[] {
  const taken: Patch[] = markers.map(({ x, y }) => ({ x, y, width: MARKER, height: MARKER }))
  return markers.map(({ x, y, text, above }) => {
    const characters = [...text]
    if (characters.length > MOST_CHARACTERS) characters.splice(MOST_CHARACTERS - 1, Infinity, '…')
    const patch = (above ? [-OFFSET, OFFSET] : [OFFSET, -OFFSET])
      .map((offset) => ({
        x,
        y: y + offset,
        width: widthOf(characters),
        height: LINE,
      }))
      .find((candidate) => !taken.some((other) => overlap(candidate, other)))
    if (!patch) return undefined
    taken.push(patch)
    return { text: characters.join(''), offset: patch.y - y }
  })
}
