// The robots and tasks that a run or dispatch mentions. Most days share their lists, which keeps search quick.
import { required } from '../../shared/collections.ts'
import type { DaySource } from '../../shared/model/amendments.ts'
import { runsOn } from '../../shared/model/recurrence.ts'
import type { Database } from './database.ts'
import { fingerprintOf } from './packing.ts'

type Named = { id: string; name?: string }

/** Search ignores case and character width. */
export const foldForSearch = (text: string): string => text.normalize('NFKC').toLowerCase()

export function searchableNames(things: readonly Named[]): string {
  const distinct = new Set(things.flatMap(({ id, name }) => (name ? [id, name] : [id])))
  return foldForSearch([...distinct].sort().join('\n'))
}

function listId(database: Database, things: readonly Named[]): number {
  const names = searchableNames(things)
  const fingerprint = fingerprintOf(names)
  database
    .prepare('INSERT OR IGNORE INTO name_lists (fingerprint, names) VALUES (?, ?)')
    .run(fingerprint, names)
  const find = database.prepare<[string], number>('SELECT id FROM name_lists WHERE fingerprint = ?')
  return required(find.pluck().get(fingerprint))
}

/** The ids of the lists of these robots and of the date's roster. */
export const storeMentions = (
  database: Database,
  { scenario, date }: DaySource,
  robots = scenario.robots,
) => ({
  robotNames: listId(database, robots),
  taskNames: listId(
    database,
    scenario.tasks.filter((task) => runsOn(task, date)),
  ),
})

export const listsMentioning = (database: Database, folded: string): number[] =>
  database.prepare<[string], number>('SELECT id FROM name_lists WHERE instr(names, ?)').pluck().all(folded)
