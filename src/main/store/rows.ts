import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'

/** A record as SQLite holds it: flags as numbers, and anything nested as JSON text. */
export type Stored<Shape> = {
  [Field in keyof Shape]: Shape[Field] extends boolean
    ? number
    : Shape[Field] extends object
      ? string
      : Shape[Field]
}

export const found = <Value>(row: Value | undefined): Value => row ?? refuse(message('store.notFound'))
