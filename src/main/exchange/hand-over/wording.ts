// A hand-over in people's words, the same on paper, in a spreadsheet and in a calendar.
import { byId } from '../../../shared/collections.ts'
import {
  message,
  say,
  type Language,
  type Message,
  type MessageCode,
} from '../../../shared/messages/index.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import { moduleName } from '../../../shared/module-looks.ts'
import type { Assignment, HandOver } from './hand-over.ts'

export type Status = 'planned' | 'new' | 'changed' | 'withdrawn'

/** One line of a run sheet. */
export interface Line {
  assignment: Assignment
  status: Status
  /** For a withdrawn trip that another robot has taken over. */
  successor?: Assignment
  note: string
}

export interface SetUpLine {
  robot: string
  move: string
  mount: string
  takeOff: string
}

export class Wording {
  readonly language: Language
  private readonly handOver: HandOver
  /** What the current scenario no longer has, an earlier one may still name. */
  private readonly scenarios: Scenario[]
  private readonly places: Map<string, { id: string; name?: string }>

  constructor(handOver: HandOver, language: Language) {
    const earlier = handOver.setUpSince?.scenario
    this.handOver = handOver
    this.language = language
    this.scenarios = [...(earlier ? [earlier] : []), handOver.day.scenario]
    this.places = byId(this.scenarios.flatMap(({ site }) => site?.locations ?? []))
  }

  readonly t = <Code extends MessageCode>(...what: Parameters<typeof message<Code>>): string =>
    this.say(message<Code>(...what))

  say({ code, params }: Message): string {
    const named = 'module' in params ? { ...params, module: this.module(String(params.module)) } : params
    return say({ code, params: named }, this.language)
  }

  get title(): string {
    const { day, source } = this.handOver
    return [day.scenario.name, day.date, source.changesSince && this.t('sheet.changesOnly')]
      .filter(Boolean)
      .join(' · ')
  }

  list(words: string[]): string {
    return words.join(this.language === 'zh' ? '、' : ', ')
  }

  module(id: string): string {
    return moduleName(this.find('modules', id), this.language)
  }

  route({ trip }: Assignment): string {
    return (trip.job.task.stops ?? []).map((id) => labelOf(this.places.get(id) ?? { id })).join(' → ')
  }

  /** In order of leaving. A trip that passes to another robot is a line for each of the two. */
  lines(): Line[] {
    const { trips, withdrawn, source, clock } = this.handOver
    const byTask = (assignments: Assignment[]) => new Map(assignments.map((one) => [one.trip.job.id, one]))
    const [before, after] = [byTask(withdrawn), byTask(trips)]
    const who = ({ robot, starts }: Assignment) => ({ robot: robot.label, time: clock.time(starts) })
    const current = trips.map((assignment): Line => {
      const was = before.get(assignment.trip.job.id)
      const notes = [...(was ? [message('sheet.was', who(was))] : []), ...assignment.notes]
      const status =
        was?.robot.id === assignment.robot.id ? 'changed' : source.changesSince ? 'new' : 'planned'
      return { assignment, status, note: notes.map((note) => this.say(note)).join(' ') }
    })
    const gone = withdrawn.flatMap((assignment): Line[] => {
      const successor = after.get(assignment.trip.job.id)
      if (successor?.robot.id === assignment.robot.id) return []
      return [
        {
          assignment,
          status: 'withdrawn',
          successor,
          note: successor ? this.t('sheet.now', who(successor)) : '',
        },
      ]
    })
    return [...gone, ...current].sort((a, b) => a.assignment.leaves - b.assignment.leaves)
  }

  setUp(): SetUpLine[] {
    const station = (id: string) => labelOf(this.find('stations', id))
    return this.handOver.setUp.map(({ robot, station: move, mount, takeOff }) => ({
      robot: labelOf(this.find('robots', robot)),
      move: [move?.from, move?.to].flatMap((id) => (id === undefined ? [] : station(id))).join(' → '),
      mount: this.list(mount.map((id) => this.module(id))),
      takeOff: this.list(takeOff.map((id) => this.module(id))),
    }))
  }

  setUpSentence({ move, mount, takeOff }: SetUpLine): string {
    const steps = [
      ['sheet.move', move],
      ['sheet.takeOff', takeOff],
      ['sheet.mount', mount],
    ] as const
    return steps.flatMap(([code, what]) => (what ? `${this.t(code)}: ${what}` : [])).join('; ')
  }

  private find(kind: 'modules' | 'stations' | 'robots', id: string): { id: string; name?: string } {
    return (
      this.scenarios.flatMap((scenario) => scenario[kind].find((item) => item.id === id) ?? []).at(-1) ?? {
        id,
      }
    )
  }
}
