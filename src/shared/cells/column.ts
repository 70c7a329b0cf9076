import type { Language } from '../messages/index.ts'
import { attempt, type CellContext, type Codec, type Reading } from './codec.ts'
import { tidy } from './text.ts'

/** One field of a kind of thing, as a column of a grid or a spreadsheet. */
export interface Column<Field extends string = string> {
  field: Field
  header: Record<Language, string>
  /** Other headers that mean this column, the likelier first. */
  synonyms: string[]
  required: boolean
  /** An empty cell reads as `undefined`: the field is unset. */
  read(text: string, context: CellContext): Reading<unknown>
  write(value: unknown, context: CellContext): string
}

/** How people fill a cell that does not apply. In a column of text these are text. */
const BLANK = /^([-–—/]|n\/a)$/i

interface Traits {
  required?: boolean
  /** Its cells may hold any text, even a lone dash. */
  verbatim?: boolean
}

/** `headers` are the English one, the Chinese one and the synonyms, with a bar between each. */
export function column<const Field extends string, Value>(
  field: Field,
  codec: Codec<Value>,
  headers: string,
  { required = false, verbatim = false }: Traits = {},
): Column<Field> {
  const [en, zh, ...synonyms] = headers.split('|')
  return {
    field,
    header: { en, zh },
    synonyms,
    required,
    read(written, context) {
      const text = tidy(written)
      if (text === '' || (!verbatim && BLANK.test(text) && !isName(text, context)))
        return { value: undefined }
      return attempt(() => codec.read(text, context))
    },
    write(value, context) {
      return value === undefined || value === null ? '' : codec.write(value as Value, context)
    },
  }
}

const isName = (text: string, { modules, stations, robots, locations }: CellContext): boolean =>
  [modules, stations, robots, locations].some((directory) => directory.find(text).includes(text))
