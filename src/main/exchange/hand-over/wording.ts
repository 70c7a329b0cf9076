// A hand-over in people's words, the same on paper, in a spreadsheet and in a calendar.
import { byId } from '../../../shared/collections.ts'
import {
  message,
  say,
  type Language,
  type Message,
  type MessageCode,
} from '../../../shared/messages/index.ts'
import type { Span } from '../../../shared/model/clock.ts'
import { labelOf, type Scenario } from '../../../shared/model/scenario.ts'
import { moduleName } from '../../../shared/messages/module-names.ts'
import type { Charge } from '../../../shared/timeline/battery.ts'
import type { Trip, Visit } from '../../../shared/timeline/trip.ts'
import type { HandOver } from './hand-over.ts'

/** Kinds of task that a trip's name spells out. */
const MOST_NAMED = 4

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

  modulesOf({ jobs }: Trip): string[] {
    return [...new Set(jobs.map(({ task }) => task.module))]
  }

  place(id: string): string {
    return labelOf(this.places.get(id) ?? { id })
  }

  /** Visits that follow each other at one place are one stop. */
  route(visits: Visit[]): string {
    const stops = visits.flatMap(({ step: { stops } }, at) =>
      stops[0] === visits[at - 1]?.step.stops.at(-1) ? stops.slice(1) : stops,
    )
    return stops.map((id) => this.place(id)).join(' → ')
  }

  trip({ jobs }: Trip): string {
    if (jobs.length === 1) return jobs[0].label
    const names = [...new Set(jobs.map(({ task }) => labelOf(task)))]
    const tasks = this.list(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), '…'] : names)
    return this.t('sheet.tasks', { count: jobs.length, tasks })
  }

  /** What is handled, with how much of it and its other end: “Linen ×2 for Ward 3”. */
  item({ job, step: { kind, load } }: Visit): string {
    if (kind === 'serve') return job.label
    const [from, to] = job.steps.map(({ stops }) => ({ place: this.place(stops[0]) }))
    const size = Math.abs(load) > 1 ? ` ×${Math.abs(load)}` : ''
    return `${job.label}${size} ${kind === 'pickUp' ? this.t('sheet.for', to) : this.t('sheet.from', from)}`
  }

  visit(visit: Visit): string {
    const place = this.route([visit])
    return [place, this.t(`sheet.${visit.step.kind}`), this.item(visit)].filter(Boolean).join(' · ')
  }

  /** Rounded down, so that it promises no more than is planned. */
  chargeOver(charge: Charge, span: Span): string {
    return span.map((minute) => `${Math.floor(charge.percentAt(minute))}%`).join(' → ')
  }

  lowestCharge(charge: Charge): string {
    const { at, percent } = charge.lowest()
    return this.t('sheet.chargeAt', { percent: Math.floor(percent), time: this.handOver.day.clock.time(at) })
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
