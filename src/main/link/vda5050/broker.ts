// The connection to an MQTT broker.
import { randomBytes } from 'node:crypto'
import mqtt, { type MqttClient, type MqttProtocol } from 'mqtt'
import { message, type Message } from '../../../shared/messages/index.ts'
import { systemCode } from '../../../shared/system-code.ts'
import { addressOf, connectionProblem } from '../address.ts'
import { MOST_MESSAGE_BYTES, type FleetAccess } from '../fleet.ts'

/** MQTT's codes for a wrong name or password, and for a client that is not authorised. */
const NOT_LET_IN = ['4', '5', '134', '135']

/** A wrong password that is tried too often may lock the account. */
const RETRY_MS = { usual: 500, shutOut: 60_000 }

export interface BrokerListener {
  connected(): void
  disconnected(problem: Message): void
  message(topic: string, payload: Buffer, isRetained: boolean): void
}

/** It keeps trying until it is ended, and queues nothing meanwhile: an order must not arrive long after its time. */
export function connectToBroker(
  { settings, credentials }: FleetAccess,
  listener: BrokerListener,
): MqttClient {
  const url = addressOf(settings)
  const client = mqtt.connect({
    protocol: url.protocol.slice(0, -1) as MqttProtocol,
    host: url.protocol.startsWith('ws') ? url.hostname : url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || undefined,
    path: url.pathname,
    clientId: `wardhive${randomBytes(7).toString('hex')}`,
    username: credentials?.username || undefined,
    password: (credentials?.username && credentials.password) || undefined,
    ca: settings.certificate || undefined,
    keepalive: 15,
    connectTimeout: 5000,
    reconnectPeriod: RETRY_MS.usual,
    reconnectOnConnackError: true,
    queueQoSZero: false,
    resubscribe: false,
  })
  let failure: unknown
  const isShutOut = () => NOT_LET_IN.includes(systemCode(failure) ?? '')
  client.on('error', (thrown) => {
    failure ??= thrown
    client.options.reconnectPeriod = isShutOut() ? RETRY_MS.shutOut : RETRY_MS.usual
  })
  client.on('connect', () => {
    failure = undefined
    client.options.reconnectPeriod = RETRY_MS.usual
    listener.connected()
  })
  client.on('close', () => {
    listener.disconnected(
      isShutOut() ? message('link.notLetIn', { address: url.host }) : connectionProblem(failure, url),
    )
    failure = undefined
  })
  client.on('message', (topic, payload, { retain }) => listener.message(topic, payload, retain))
  return client
}

/** Whether the broker allowed it. */
export const subscribe = (client: MqttClient, topics: string[]): Promise<boolean> =>
  client.subscribeAsync(topics, { qos: 0 }).then(
    (grants) => grants.every(({ qos }) => qos !== 128),
    () => false,
  )

export function parsePayload(payload: Buffer): unknown {
  if (payload.length > MOST_MESSAGE_BYTES) return undefined
  try {
    return JSON.parse(new TextDecoder().decode(payload))
  } catch {
    return undefined
  }
}
