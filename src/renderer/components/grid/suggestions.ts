import { SEPARATOR } from '../../../shared/cells/lists.ts'
import { fold } from '../../../shared/cells/text.ts'
import type { Choice } from './sheet.ts'

const MOST_SHOWN = 50

export interface Suggestion extends Choice {
  /** The cell's whole text if this is taken. */
  completed: string
}

export interface Suggestions {
  found: Suggestion[]
  /** The one that what was typed can only be the start of. */
  obvious?: Suggestion
}

/** The choices that fit what is being typed: in a list, its last entry. */
export function suggest(choices: readonly Choice[], text: string, list = false): Suggestions {
  const entry = (list ? (text.split(SEPARATOR).at(-1) ?? '') : text).trimStart()
  const entered = fold(entry)
  const names = (choice: Choice) => [choice.text, choice.name ?? ''].map(fold)
  const matching = choices.filter((choice) => names(choice).some((name) => name.includes(entered)))
  const { starting = [], others = [] } = Object.groupBy(matching, (choice) =>
    names(choice).some((name) => name.startsWith(entered)) ? 'starting' : 'others',
  )
  const found = [...starting, ...others]
    .slice(0, MOST_SHOWN)
    .map((choice) => ({ ...choice, completed: text.slice(0, text.length - entry.length) + choice.text }))
  // "R1" is a name of its own, not the start of "R12".
  const completes = entered !== '' && !/\d$/.test(entered) && starting.length === 1
  return { found, obvious: completes ? found[0] : undefined }
}
