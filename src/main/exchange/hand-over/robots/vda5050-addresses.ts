import { defaultSerialNumber, type HandOverSettings } from '../../../../shared/hand-over/settings.ts'
import { message } from '../../../../shared/messages/index.ts'
import type { DayRobot } from '../../../../shared/model/day.ts'
import type { Scenario } from '../../../../shared/model/scenario.ts'
import { refuse } from '../../../../shared/problem.ts'
import { DIALECTS } from './vda5050-order.ts'

/** Gives each message its robot's topic and header. */
export class VdaAddresses {
  private readonly settings: HandOverSettings
  private readonly serials: Map<string, string>
  private readonly sent = new Map<string, number>()

  constructor({ robots }: Scenario, settings: HandOverSettings) {
    this.settings = settings
    this.serials = new Map(settings.serialNumbers)
    for (const [serial, sharing] of Map.groupBy(robots, (robot) => this.serialOf(robot))) {
      if (sharing.length > 1)
        refuse(message('export.serialTwice', { serial, robots: sharing.map(({ id }) => id).join(', ') }))
    }
  }

  serialOf({ id }: { id: string }): string {
    return this.serials.get(id) ?? defaultSerialNumber(id)
  }

  topic(robot: DayRobot, name: string): string {
    const { vdaVersion, manufacturer } = this.settings
    return `${DIALECTS[vdaVersion].topic}/${manufacturer}/${this.serialOf(robot)}/${name}`
  }

  entry(robot: DayRobot, instant: number, name: string, body: object) {
    const { vdaVersion: version, manufacturer } = this.settings
    const [sendAt, topic] = [new Date(instant).toISOString(), this.topic(robot, name)]
    const headerId = this.sent.get(topic) ?? 0
    this.sent.set(topic, headerId + 1)
    const timestamp = sendAt.replace(/\.\d+Z$/, DIALECTS[version].fraction)
    const header = { headerId, timestamp, version, manufacturer, serialNumber: this.serialOf(robot) }
    return { sendAt, topic, [name]: { ...header, ...body } }
  }
}
