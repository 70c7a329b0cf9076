import type { Database } from './database.ts'
import type { Stored } from './rows.ts'

interface Proven {
  bounds: number[]
  /** False where proving was interrupted. */
  final: boolean
}

/** What has been proven about each run's plans. */
export class Bounds {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  get(runId: string): Proven {
    const query = this.database.prepare<[string], Stored<Proven>>(
      'SELECT bounds, final FROM run_bounds WHERE run_id = ?',
    )
    const row = query.get(runId)
    return { bounds: row ? JSON.parse(row.bounds) : [], final: Boolean(row?.final) }
  }

  set(runId: string, { bounds, final }: Proven): void {
    this.database
      .prepare('REPLACE INTO run_bounds (run_id, final, bounds) VALUES (?, ?, ?)')
      .run(runId, Number(final), JSON.stringify(bounds))
  }
}
