import { defaultSerialNumber } from '../../shared/hand-over/settings.ts'
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'
import type { FleetAccess } from './fleet.ts'

/** Our robots' ids, by the names that the fleet knows them by. Refuses where two share one. */
export function namesOf({ robots, names, settings }: FleetAccess): Map<string, string> {
  const given = new Map(names.serialNumbers)
  const nameOf = (id: string) => given.get(id) ?? (settings.protocol === 'rmf' ? id : defaultSerialNumber(id))
  const ids = [...Map.groupBy(robots, nameOf)].map(([serial, sharing]): [string, string] =>
    sharing.length > 1
      ? refuse(message('export.serialTwice', { serial, robots: sharing.join(', ') }))
      : [serial, sharing[0]],
  )
  return new Map(ids)
}
