import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'

/** A record as SQLite holds it: flags as numbers, and anything nested as JSON text. */
export type Row<Record> = {
  [Field in keyof Record]: Record[Field] extends boolean
    ? number
    : Record[Field] extends object
      ? string
      : Record[Field]
}

export const found = <Value>(row: Value | undefined): Value => row ?? refuse(message('store.notFound'))
