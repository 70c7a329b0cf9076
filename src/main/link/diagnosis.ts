// The set-up's test: what is at the address, and what stands between it and our robots.
import type { FoundRobot, LinkTest } from '../../shared/api/link.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import { labelOf, type Scenario } from '../../shared/model/scenario.ts'
import { error, warning, type Problem } from '../../shared/problem.ts'
import { DIALECTS } from '../exchange/hand-over/robots/vda5050-order.ts'
import { addressOf, isEncrypted } from './address.ts'
import type { FleetAccess } from './fleet.ts'
import { namesOf } from './names.ts'
import { loadProtocol } from './protocols.ts'

type Named = { id: string; name?: string }

const PATIENCE_MS = 12_000

/** Why the link would not reach a robot that has the right name. */
function mismatchOf(found: FoundRobot, { settings, names }: FleetAccess): Message | undefined {
  const { name, group, version, topicPrefix = '' } = found
  if (settings.protocol === 'rmf')
    return group === names.fleet
      ? undefined
      : message('link.otherFleet', { name, found: group, set: names.fleet })
  if (version !== names.vdaVersion)
    return version
      ? message('link.otherVersion', { name, found: version, set: names.vdaVersion })
      : message('link.unknownVersion', { name })
  if (group !== names.manufacturer)
    return message('link.otherMaker', { name, found: group, set: names.manufacturer })
  const set = settings.topicPrefix || DIALECTS[names.vdaVersion].topic
  return topicPrefix === set ? undefined : message('link.otherPrefix', { name, found: topicPrefix, set })
}

function problemsWith(found: FoundRobot[], access: FleetAccess, ours: Named[]): Problem[] {
  if (found.length === 0) return [error(message('link.noRobots'))]
  const problems = [...namesOf(access)].flatMap(([name, id]): Problem[] => {
    const robot = labelOf(ours.find((robot) => robot.id === id) ?? { id })
    const namesakes = found.filter((other) => other.name === name)
    const match = namesakes.find((other) => !mismatchOf(other, access))
    if (match) return match.isOnline ? [] : [warning(message('link.offline', { robot }))]
    const mismatch = namesakes.length > 0 && mismatchOf(namesakes[0], access)
    return [error(mismatch || message('link.notFound', { robot, name }))]
  })
  // A whole fleet with the wrong version or maker is one mistake.
  const cause = ({ code, params }: Problem) => ('set' in params ? `${code} ${params.found}` : params)
  return [...Map.groupBy(problems, cause).values()].map(([first]) => first)
}

/** Refuses, saying why, where it cannot connect. */
export async function diagnose(
  access: FleetAccess,
  { robots, site }: { robots: Named[]; site: Scenario['site'] },
  closing: AbortSignal,
): Promise<LinkTest> {
  const url = addressOf(access.settings)
  const ids = namesOf(access)
  const { survey } = await loadProtocol(access.settings.protocol)
  const found = await survey(access, AbortSignal.any([AbortSignal.timeout(PATIENCE_MS), closing]))
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname)
  const isExposed = access.credentials?.password && !isEncrypted(url) && !isLocal
  return {
    connected: true,
    robots: found
      .map((robot) => ({ ...robot, robot: ids.get(robot.name) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })),
    problems: [
      ...problemsWith(found, access, robots),
      ...(site?.locations.length ? [] : [warning(message('link.noMap'))]),
      ...(isExposed ? [warning(message('link.unencrypted'))] : []),
    ],
  }
}
