// A task's workload seen station by station, for sites without a map.
import { setField } from './cells.ts'
import type { DraftStation, DraftTask } from './draft.ts'

/** Undefined where the station cannot serve the task. */
export function workloadFrom({ workload }: DraftTask, stationId: string): number | string | undefined {
  if (typeof workload !== 'object') return workload
  return Object.hasOwn(workload, stationId) ? workload[stationId] : undefined
}

/** Sets one station's workload in place. One number for all stations becomes a table, the others unchanged. */
export function setWorkloadFrom(
  task: DraftTask,
  stations: readonly DraftStation[],
  stationId: string,
  minutes: number | string | undefined,
): void {
  if (workloadFrom(task, stationId) === minutes) return
  const { workload = {} } = task
  const table = new Map(
    typeof workload === 'object' ? Object.entries(workload) : stations.map(({ id }) => [id, workload]),
  )
  if (minutes === undefined) table.delete(stationId)
  else table.set(stationId, minutes)
  setField(task, 'workload', table.size > 0 ? Object.fromEntries(table) : undefined)
}
