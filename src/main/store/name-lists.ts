// The robots and tasks that a run or dispatch mentions. Most days share their lists, which keeps search quick.
import { required } from '../../shared/collections.ts'
import type { Database } from './database.ts'
import { fingerprintOf } from './packing.ts'

type Named = { id: string; name?: string }

export interface Mentions {
  robots: Named[]
  tasks: Named[]
}

/** Search ignores case and character width. */
export const foldForSearch = (text: string): string => text.normalize('NFKC').toLowerCase()

function listId(database: Database, things: Named[]): number {
  const distinct = new Set(things.flatMap(({ id, name }) => (name ? [id, name] : [id])))
  const names = foldForSearch([...distinct].sort().join('\n'))
  const fingerprint = fingerprintOf(names)
  database
    .prepare('INSERT OR IGNORE INTO name_lists (fingerprint, names) VALUES (?, ?)')
    .run(fingerprint, names)
  const find = database.prepare<[string], number>('SELECT id FROM name_lists WHERE fingerprint = ?')
  return required(find.pluck().get(fingerprint))
}

export const storeMentions = (database: Database, { robots, tasks }: Mentions) => ({
  robotNames: listId(database, robots),
  taskNames: listId(database, tasks),
})

export const listsMentioning = (database: Database, folded: string): number[] =>
  database.prepare<[string], number>('SELECT id FROM name_lists WHERE instr(names, ?)').pluck().all(folded)
