// Records in a file, a line each, for a run with no database. The last line about an order stands.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { OrderRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { isRecord } from '../../shared/model/shape-problems.ts'
import { refuse } from '../../shared/problem.ts'
import { systemCode } from '../../shared/system-code.ts'

const HEADING = '{"format":"wardhive-link-journal","version":1}'

type Entry = OrderRecord | { forget: string }

/** A line that a kill cut short was never acted on. */
function entryIn(line: string): Entry[] {
  try {
    const entry: unknown = JSON.parse(line)
    return isRecord(entry) && ('forget' in entry || 'steps' in entry) ? [entry as Entry] : []
  } catch {
    return []
  }
}

export class JournalFile {
  readonly path: string
  private readonly records = new Map<string, OrderRecord>()

  /** Refuses a file that is something else, or that cannot be written. */
  constructor(path: string) {
    this.path = path
    try {
      const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
      if (text && !text.startsWith(HEADING)) refuse(message('link.notJournal'), { place: path })
      for (const entry of text.split('\n').flatMap(entryIn)) this.take(entry)
      mkdirSync(dirname(path), { recursive: true })
      appendFileSync(path, text ? '\n' : `${HEADING}\n`, { flush: true })
    } catch (thrown) {
      const reason = systemCode(thrown)
      if (!reason) throw thrown
      refuse(message('link.noJournal', { reason }), { place: path })
    }
  }

  get all(): OrderRecord[] {
    return [...this.records.values()]
  }

  /** Only a change of state is flushed: that is what decides whether anything is sent. */
  save(record: OrderRecord): void {
    const flush = record.state === 'sent' || record.state !== this.records.get(record.id)?.state
    appendFileSync(this.path, `${JSON.stringify(record)}\n`, { flush })
    this.take(record)
  }

  forget(robot: string): void {
    appendFileSync(this.path, `${JSON.stringify({ forget: robot })}\n`, { flush: true })
    this.take({ forget: robot })
  }

  private take(entry: Entry): void {
    if (!('forget' in entry)) return void this.records.set(entry.id, entry)
    for (const { id, robot } of this.all) if (robot === entry.forget) this.records.delete(id)
  }
}
