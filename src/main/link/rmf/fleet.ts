// An Open-RMF fleet, asked for its state twice a second through rmf-web's API server.
import { setTimeout } from 'node:timers/promises'
import type { FoundRobot } from '../../../shared/api/link.ts'
import { message, type Message } from '../../../shared/messages/index.ts'
import { refuse, Refusal } from '../../../shared/problem.ts'
import { z } from '../../../shared/zod.ts'
import { connectionProblem } from '../address.ts'
import { plainText, type Fleet, type FleetAccess, type FleetListener, type Protocol } from '../fleet.ts'
import { namesOf } from '../names.ts'
import { RmfRobot } from './robot.ts'
import { ApiServer } from './server.ts'
import {
  fleetStateSchema,
  isOver,
  LABEL,
  robotStateSchema,
  taskStateSchema,
  tripOf,
  type RobotState,
} from './states.ts'

const POLL_MS = 500
const RETRY_MS = 2000

async function read<Value>(
  server: ApiServer,
  path: string,
  schema: z.ZodType<Value>,
): Promise<Value | undefined> {
  const { status, json } = await server.request(path)
  if (status === 404) return undefined
  const value = status === 200 ? schema.safeParse(json).data : undefined
  return value ?? refuse(message('link.notRmf', { address: server.url.host, status }))
}

class RmfFleet implements Fleet {
  readonly robots = new Map<string, RmfRobot>()
  isConnected = false
  problem?: Message
  private readonly fleet: string
  private readonly listener: FleetListener
  private readonly server: ApiServer
  /** Our robots' ids, by their names in the fleet. */
  private readonly ids: Map<string, string>
  private readonly closer = new AbortController()
  private readonly polling: Promise<void>

  constructor(access: FleetAccess, listener: FleetListener) {
    this.fleet = access.names.fleet
    this.listener = listener
    this.server = new ApiServer(access)
    this.ids = namesOf(access)
    for (const id of access.robots) this.robots.set(id, new RmfRobot(access, this.server))
    this.polling = this.keepPolling()
  }

  doubt(): void {
    for (const robot of this.robots.values()) robot.doubt()
  }

  async close(): Promise<void> {
    this.closer.abort()
    this.server.close()
    await this.polling
  }

  private async keepPolling(): Promise<void> {
    const { signal } = this.closer
    while (!signal.aborted) {
      try {
        await this.poll()
      } catch (thrown) {
        this.doubt()
        this.isConnected = false
        this.problem =
          thrown instanceof Refusal ? thrown.problems[0] : connectionProblem(thrown, this.server.url)
      }
      await setTimeout(this.isConnected ? POLL_MS : RETRY_MS, undefined, { signal }).catch(() => undefined)
    }
  }

  private async poll(): Promise<void> {
    const { fleet, listener } = this
    const found = await read(this.server, `/fleets/${encodeURIComponent(fleet)}/state`, fleetStateSchema)
    if (!found) refuse(message('link.noSuchFleet', { fleet }))
    ;[this.isConnected, this.problem] = [true, undefined]
    const heard = Object.entries(found.robots ?? {}).map(async ([name, json]) => {
      const id = this.ids.get(name) ?? ''
      const [robot, state] = [this.robots.get(id), robotStateSchema.safeParse(json).data]
      if (!robot || !state) return listener.ignored(robot ? 'malformed' : 'unknown robot', name)
      await this.readFollowed(robot)
      await this.readSeen(id, robot, state)
      if (robot.hear(state)) listener.heard(id)
    })
    for (const result of await Promise.allSettled(heard))
      if (result.status === 'rejected') throw result.reason
  }

  private task(reference: string) {
    return read(this.server, `/tasks/${encodeURIComponent(reference)}/state`, taskStateSchema)
  }

  private async readFollowed({ followed }: RmfRobot): Promise<void> {
    if (!followed || followed.isPosting || (followed.task && isOver(followed.task))) return
    const askedAt = performance.now()
    const reference = followed.task?.booking.id ?? followed.reference
    const label = encodeURIComponent(LABEL + followed.id)
    // An older server ignores `label`, and answers with every task.
    const found = reference
      ? await this.task(reference)
      : (await read(this.server, `/tasks?label=${label}`, z.array(taskStateSchema)))?.find(
          (task) => tripOf(task) === followed.id,
        )
    if (found) followed.task = found
    else if (!followed.isPosting && (reference || !followed.task))
      Object.assign(followed, { task: undefined, reference, missedAt: askedAt })
  }

  /** A task with WardHive's label that this console did not ask for, and that began while it watched, is a rival's. */
  private async readSeen(id: string, robot: RmfRobot, { task_id: reference }: RobotState): Promise<void> {
    if (!reference || reference === robot.seen?.booking.id) return
    const { followed } = robot
    const task = followed?.task?.booking.id === reference ? followed.task : await this.task(reference)
    robot.seen = task ?? { booking: { id: reference } }
    const trip = task && tripOf(task)
    const isOurs = followed?.task ? followed.task.booking.id === reference : followed?.id === trip
    if (trip !== undefined && !isOurs && robot.isCurrent) this.listener.rival(id)
  }
}

export const connect: Protocol['connect'] = (access, listener) => new RmfFleet(access, listener)

export const survey: Protocol['survey'] = async (access) => {
  const server = new ApiServer(access)
  try {
    const fleets = await read(server, '/fleets', z.array(fleetStateSchema))
    if (!fleets) refuse(message('link.notRmf', { address: server.url.host, status: 404 }))
    return fleets.flatMap(({ name: group, robots }) =>
      Object.entries(robots ?? {}).map(([name, json]): FoundRobot => {
        const status = robotStateSchema.safeParse(json).data?.status
        return {
          name: plainText(name),
          group: plainText(group),
          isOnline: status !== 'offline' && status !== 'shutdown',
        }
      }),
    )
  } finally {
    server.close()
  }
}
