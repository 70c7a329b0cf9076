import type { Language, Message } from '../messages/index.ts'
import type { Directory } from './directory.ts'

/** What a cell's text may refer to, and the language to write in. */
export interface CellContext {
  language: Language
  /** The planning day's last minute, as `HH:MM`. */
  dayEnd: string
  modules: Directory
  stations: Directory
  robots: Directory
  locations: Directory
}

/** Reads what people type, and writes what reads back the same. `read` gets trimmed text that is not empty. */
export interface Codec<Value> {
  read(text: string, context: CellContext): Value
  write(value: Value, context: CellContext): string
}

/** Not an `Error`: a bad column throws one for every row, and stack traces would be most of the cost. */
class Unreadable {
  readonly why: Message

  constructor(why: Message) {
    this.why = why
  }
}

export function unreadable(why: Message): never {
  throw new Unreadable(why)
}

export type Reading<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: Message }

export function attempt<Value>(read: () => Value): Reading<Value> {
  try {
    return { value: read() }
  } catch (thrown) {
    if (thrown instanceof Unreadable) return { problem: thrown.why }
    throw thrown
  }
}
