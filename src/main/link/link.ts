// The core of the live link: a pilot for each robot, whatever the protocol and whoever runs it.
import type { Fleet, FleetAccess, Protocol } from './fleet.ts'
import { boundedLog } from './ignored.ts'
import type { Duty } from './orders.ts'
import { Pilot, type Supervisor } from './pilot.ts'

export interface LinkOptions extends Supervisor {
  access: FleetAccess
  turnEveryMs: number
  log: (text: string) => void
  /** Someone else has sent this robot an order. */
  onRival: (robot: string) => void
  /** Such as a record that could not be stored. Nothing was sent on it, and the next turn tries again. */
  onFault: (thrown: unknown) => void
  /** Before the robot's pilot acts on its report. */
  onReport?: (robot: string) => void
}

/** A pause this long, and this much longer than the one before, is taken for the computer's sleep. */
const SLEEP = { ms: 10_000, times: 20 }

export class Link {
  readonly fleet: Fleet
  readonly pilots: ReadonlyMap<string, Pilot>
  private readonly options: LinkOptions
  private readonly timer: NodeJS.Timeout
  private lastRound = { at: Date.now(), after: 0 }
  private isClosed = false

  constructor(protocol: Protocol, options: LinkOptions) {
    this.options = options
    this.fleet = protocol.connect(options.access, {
      heard: (robot) => this.hear(robot),
      rival: options.onRival,
      ignored: boundedLog(options.log),
    })
    this.pilots = new Map([...this.fleet.robots].map(([id, remote]) => [id, new Pilot(id, remote, options)]))
    this.timer = setInterval(() => this.round(), options.turnEveryMs)
  }

  assign(duties: ReadonlyMap<string, Duty>): void {
    for (const [id, pilot] of this.pilots) pilot.duty = duties.get(id)
  }

  async close(): Promise<void> {
    this.isClosed = true
    clearInterval(this.timer)
    await this.fleet.close()
  }

  private get hasSlept(): boolean {
    const { at, after } = this.lastRound
    return Date.now() - at > Math.max(SLEEP.ms, SLEEP.times * after)
  }

  private round(): void {
    if (this.hasSlept) this.fleet.doubt()
    this.lastRound = { at: Date.now(), after: Date.now() - this.lastRound.at }
    for (const pilot of this.pilots.values()) this.turn(pilot)
  }

  private hear(robot: string): void {
    const pilot = this.pilots.get(robot)
    if (!pilot || this.isClosed) return
    pilot.heardAt = this.options.now()
    this.options.onReport?.(robot)
    // A report that waited out a sleep in the socket says nothing of the present.
    if (this.hasSlept) this.round()
    else this.turn(pilot)
  }

  private turn(pilot: Pilot): void {
    try {
      if (!this.isClosed) pilot.turn()
    } catch (thrown) {
      this.options.onFault(thrown)
    }
  }
}
