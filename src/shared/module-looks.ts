// How a module type looks, the same on screen and on paper.
import { DEFAULT_MODULE_IDS } from './messages/module-names.ts'

export interface ModuleLook {
  colour: string
  /** For text on that colour. */
  ink: string
  /** A shape, so that colour is never the only cue. */
  glyph: string
}

const [DARK, LIGHT] = ['#0b1215', '#ffffff']

/** After the colour-blind-safe schemes of Okabe and Ito and of Paul Tol, the most distinct first. */
export const MODULE_LOOKS: readonly ModuleLook[] = [
  { colour: '#e69f00', ink: DARK, glyph: '▲' },
  { colour: '#cc79a7', ink: DARK, glyph: '◆' },
  { colour: '#0072b2', ink: LIGHT, glyph: '■' },
  { colour: '#009e73', ink: DARK, glyph: '●' },
  { colour: '#56b4e9', ink: DARK, glyph: '▼' },
  { colour: '#d55e00', ink: DARK, glyph: '★' },
  { colour: '#ddcc77', ink: DARK, glyph: '✚' },
  { colour: '#882255', ink: LIGHT, glyph: '◐' },
  { colour: '#7a5cc6', ink: LIGHT, glyph: '△' },
  { colour: '#77ccbb', ink: DARK, glyph: '◇' },
  { colour: '#999933', ink: DARK, glyph: '□' },
  { colour: '#ffaabb', ink: DARK, glyph: '○' },
  { colour: '#44449a', ink: LIGHT, glyph: '▽' },
  { colour: '#8c5a2b', ink: LIGHT, glyph: '☆' },
  { colour: '#aaccee', ink: DARK, glyph: '✕' },
  { colour: '#117733', ink: LIGHT, glyph: '◎' },
]

const UNKNOWN_LOOK: ModuleLook = { colour: '#66727a', ink: LIGHT, glyph: '?' }

/** A default type looks the same in every scenario; the user's own take the free looks in order. */
export function moduleLook(id: string, modules: readonly { id: string }[]): ModuleLook {
  if (DEFAULT_MODULE_IDS.includes(id)) return MODULE_LOOKS[DEFAULT_MODULE_IDS.indexOf(id)]
  const ids = modules.map((module) => module.id)
  const unusedDefaults = DEFAULT_MODULE_IDS.flatMap((known, at) =>
    ids.includes(known) ? [] : MODULE_LOOKS[at],
  )
  const free = [...MODULE_LOOKS.slice(DEFAULT_MODULE_IDS.length), ...unusedDefaults]
  const place = ids.filter((other) => !DEFAULT_MODULE_IDS.includes(other)).indexOf(id)
  if (place < 0) return UNKNOWN_LOOK
  // When the looks run out, the colours come round again with other shapes.
  const round = Math.floor(place / free.length)
  return { ...free[place % free.length], glyph: free[(place + round) % free.length].glyph }
}
