// VDA 5050 robots behind one MQTT broker.
import { createHash } from 'node:crypto'
import type { MqttClient } from 'mqtt'
import { message, type Message } from '../../../shared/messages/index.ts'
import { isRecord } from '../../../shared/model/shape-problems.ts'
import { DIALECTS } from '../../exchange/hand-over/robots/vda5050-order.ts'
import {
  MOST_MESSAGE_BYTES,
  type Fleet,
  type FleetAccess,
  type FleetListener,
  type Protocol,
} from '../fleet.ts'
import { namesOf } from '../names.ts'
import { connectToBroker, parsePayload, subscribe } from './broker.ts'
import { VdaRobot } from './robot.ts'
import { readState } from './state.ts'

export { survey } from './survey.ts'

/** `order` is heard too, to notice another sender. */
const TOPICS = ['connection', 'state', 'order']
const MOST_ECHOES = 2000

const fingerprint = (payload: string | Buffer): string =>
  createHash('sha256').update(payload).digest('base64')

class VdaFleet implements Fleet {
  readonly robots = new Map<string, VdaRobot>()
  isConnected = false
  problem?: Message
  private readonly access: FleetAccess
  private readonly listener: FleetListener
  private readonly client: MqttClient
  private readonly prefix: string
  /** Our robots' ids, by serial number. */
  private readonly ids: Map<string, string>
  private readonly headerIds = new Map<string, number>()
  /** The orders that we published last, which the broker hands back to us. */
  private readonly echoes = new Set<string>()

  constructor(access: FleetAccess, listener: FleetListener) {
    const { settings, names } = access
    this.access = access
    this.listener = listener
    this.prefix = `${settings.topicPrefix || DIALECTS[names.vdaVersion].topic}/${names.manufacturer}/`
    this.ids = namesOf(access)
    for (const [serial, id] of this.ids)
      this.robots.set(id, new VdaRobot(access, (topic, body) => this.publish(serial, topic, body)))
    this.client = connectToBroker(access, {
      connected: () => void this.listen(),
      disconnected: (problem) => {
        if (this.isConnected) this.doubt()
        ;[this.isConnected, this.problem] = [false, problem]
      },
      message: (...heard) => this.hear(...heard),
    })
  }

  doubt(): void {
    for (const robot of this.robots.values()) robot.doubt()
  }

  /** A broker that has gone would keep a polite goodbye waiting. */
  async close(): Promise<void> {
    const impatience = setTimeout(() => this.client.stream.destroy(), 1000)
    await this.client.endAsync(!this.client.connected)
    clearTimeout(impatience)
  }

  private async listen(): Promise<void> {
    this.doubt()
    const allowed = await Promise.all(TOPICS.map((topic) => this.subscribeTo(topic)))
    if (!this.client.connected) return
    this.isConnected = allowed[TOPICS.indexOf('state')]
    this.problem = this.isConnected
      ? undefined
      : message('link.mayNotListen', { topic: `${this.prefix}+/state` })
  }

  /** A broker's access rules may allow each robot's topic and no wildcard. */
  private async subscribeTo(topic: string): Promise<boolean> {
    const each = [...this.ids.keys()].map((serial) => `${this.prefix}${serial}/${topic}`)
    return (await subscribe(this.client, [`${this.prefix}+/${topic}`])) || subscribe(this.client, each)
  }

  private publish(serialNumber: string, name: string, body: object): boolean {
    if (!this.isConnected) return false
    const { vdaVersion: version, manufacturer } = this.access.names
    const topic = `${this.prefix}${serialNumber}/${name}`
    const headerId = this.headerIds.get(topic) ?? 0
    this.headerIds.set(topic, headerId + 1)
    const now = new Date().toISOString()
    const timestamp = `${now.slice(0, 18 + DIALECTS[version].fraction.length)}Z`
    const payload = JSON.stringify({ headerId, timestamp, version, manufacturer, serialNumber, ...body })
    if (name === 'order') this.expectEcho(payload)
    this.client.publish(topic, payload, { qos: 0 }, () => undefined)
    return true
  }

  private expectEcho(payload: string): void {
    const [oldest] = this.echoes.add(fingerprint(payload))
    if (this.echoes.size > MOST_ECHOES) this.echoes.delete(oldest)
  }

  private hear(topic: string, payload: Buffer, isRetained: boolean): void {
    const { listener } = this
    const [serial, name] = topic.slice(this.prefix.length).split('/')
    const id = this.ids.get(serial) ?? ''
    const robot = this.robots.get(id)
    if (!robot) return listener.ignored('unknown robot', topic)
    if (name === 'order' && (isRetained || this.echoes.has(fingerprint(payload)))) return
    if (payload.length > MOST_MESSAGE_BYTES) return listener.ignored('oversized', topic)
    const json = parsePayload(payload)
    if (!isRecord(json) || (json.serialNumber ?? serial) !== serial)
      return listener.ignored('malformed', topic)
    if (name === 'order')
      return typeof json.orderId === 'string' ? listener.rival(id) : listener.ignored('malformed', topic)
    if (name === 'connection') {
      if (typeof json.connectionState !== 'string') return listener.ignored('malformed', topic)
      return robot.hearConnection(json.connectionState === 'ONLINE', !isRetained)
    }
    const state = readState(json)
    if (!state) return listener.ignored('malformed', topic)
    // A retained state may be of any age.
    if (isRetained || !robot.hearState(state)) return listener.ignored('stale', topic)
    listener.heard(id)
  }
}

export const connect: Protocol['connect'] = (access, listener) => new VdaFleet(access, listener)
