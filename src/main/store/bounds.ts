import type { Database } from './database.ts'

export interface StoredBounds {
  bounds: number[]
  /** False where proving was interrupted. */
  final: boolean
}

export function readBounds(database: Database, runId: string): StoredBounds | undefined {
  const row = database
    .prepare<[string], { bounds: string; final: number }>(
      'SELECT bounds, final FROM run_bounds WHERE run_id = ?',
    )
    .get(runId)
  return row && { bounds: JSON.parse(row.bounds), final: Boolean(row.final) }
}

export function writeBounds(database: Database, runId: string, { bounds, final }: StoredBounds): void {
  database
    .prepare('REPLACE INTO run_bounds (run_id, final, bounds) VALUES (?, ?, ?)')
    .run(runId, Number(final), JSON.stringify(bounds))
}
