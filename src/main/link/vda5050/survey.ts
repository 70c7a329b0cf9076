// Listens to a broker for the robots that are on it, whatever their maker and version. It publishes nothing.
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import type { FoundRobot } from '../../../shared/api/link.ts'
import { VDA_VERSIONS, type VdaVersion } from '../../../shared/hand-over/settings.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { isRecord } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'
import { DIALECTS } from '../../exchange/hand-over/robots/vda5050-order.ts'
import { addressOf, connectionProblem } from '../address.ts'
import { plainText, type Protocol } from '../fleet.ts'
import { connectToBroker, parsePayload, subscribe } from './broker.ts'

const LISTEN_MS = 2000
const MOST_FOUND = 4 * LIMITS.robots

/** A patch release speaks as its minor version does. */
const versionOf = (text: unknown): VdaVersion | undefined =>
  VDA_VERSIONS.find((version) => `${text}.`.replace(/^v/, '').startsWith(version.slice(0, 4)))

function robotIn(topic: string, payload: Buffer, isRetained: boolean): FoundRobot | undefined {
  const json = parsePayload(payload)
  const levels = topic.split('/')
  const [group, name, kind] = levels.splice(-3).map(plainText)
  if (!isRecord(json) || json.serialNumber !== name || (kind === 'state' && isRetained)) return undefined
  const isOnline = kind === 'state' || json.connectionState === 'ONLINE'
  return { name, group, version: versionOf(json.version), topicPrefix: plainText(levels.join('/')), isOnline }
}

export const survey: Protocol['survey'] = async (access, signal) => {
  const { settings, names } = access
  const found = new Map<string, FoundRobot>()
  const opening = Promise.withResolvers<Message | undefined>()
  const client = connectToBroker(access, {
    connected: () => opening.resolve(undefined),
    disconnected: opening.resolve,
    message(topic, payload, isRetained) {
      const robot = robotIn(topic, payload, isRetained)
      if (robot && found.size < MOST_FOUND) found.set(topic.slice(0, topic.lastIndexOf('/')), robot)
    },
  })
  try {
    const stopped = once(signal, 'abort').then(() =>
      connectionProblem(new Error('timeout'), addressOf(settings)),
    )
    const problem = await Promise.race([opening.promise, stopped])
    if (problem) refuse(problem)
    const own = `${settings.topicPrefix || DIALECTS[names.vdaVersion].topic}/${names.manufacturer}`
    const heard = [own, '+/+/+'].map((prefix) =>
      subscribe(client, [`${prefix}/+/connection`, `${prefix}/+/state`]),
    )
    await Promise.race([setTimeout(LISTEN_MS), stopped])
    const allowed = await Promise.race([Promise.all(heard), stopped.then(() => [true])])
    if (!allowed.includes(true)) refuse(message('link.mayNotListen', { topic: `${own}/+/state` }))
    return [...found.values()]
  } finally {
    await client.endAsync(true)
  }
}
