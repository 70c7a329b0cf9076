// Changes to the export settings that make them fit a robot that was found.
import type { FoundRobot } from '../../../shared/api/link.ts'
import { defaultSerialNumber, type HandOverSettings } from '../../../shared/hand-over/settings.ts'
import type { LinkProtocol } from '../../../shared/link/settings.ts'

/** Another robot that went by the name takes this one's old name, so that no two share one. */
export function withName(
  names: HandOverSettings,
  ours: string[],
  robot: string,
  name: string,
): HandOverSettings {
  const serials = new Map(names.serialNumbers)
  const nameOf = (id: string) => serials.get(id) ?? defaultSerialNumber(id)
  const holder = ours.find((id) => nameOf(id) === name)
  if (holder !== undefined) serials.set(holder, nameOf(robot))
  return { ...names, serialNumbers: [...serials.set(robot, name)] }
}

export const following = (
  names: HandOverSettings,
  { group, version = names.vdaVersion }: FoundRobot,
  protocol: LinkProtocol,
): HandOverSettings =>
  protocol === 'rmf' ? { ...names, fleet: group } : { ...names, manufacturer: group, vdaVersion: version }
