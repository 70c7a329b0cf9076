// Fleets, changes and outcomes in ward words.
import { required, sum } from '../collections.ts'
import { formatDurationIn, formatListIn, formatNumberIn, formatDateIn } from '../messages/formats.ts'
import { message, say, type Language, type MessageArguments, type MessageCode } from '../messages/index.ts'
import { labelOf, type Scenario } from '../model/scenario.ts'
import { moduleName } from '../messages/module-names.ts'
import { daysBetween, roundCalls } from '../rates/forecast.ts'
import type { Gain, FleetResult } from './answer.ts'
import { keyOf, robotKinds, type Change } from './changes.ts'
import { beyondNoise, compareShortfalls, gainOver } from './comparison.ts'

export class Wording {
  readonly scenario: Scenario
  private readonly language: Language
  /** Over a week, a shortfall names its dates. */
  private readonly isWeek: boolean

  constructor(scenario: Scenario, language: Language, isWeek: boolean) {
    this.scenario = scenario
    this.language = language
    this.isWeek = isWeek
  }

  t<Code extends MessageCode>(code: Code, ...params: MessageArguments<Code>): string {
    return say(message(code, ...params), this.language)
  }

  time(minutes: number): string {
    return formatDurationIn(this.language, Math.abs(minutes))
  }

  calls(calls: number): number {
    return roundCalls(Math.abs(calls))
  }

  list(items: string[]): string {
    return formatListIn(this.language, items)
  }

  date(date: string, parts?: Intl.DateTimeFormatOptions): string {
    return formatDateIn(this.language, date, parts)
  }

  sentence(text: string): string {
    return this.t('whatIf.sentence', { text: text.charAt(0).toUpperCase() + text.slice(1) })
  }

  clauses(parts: (string | false)[]): string {
    return parts
      .filter((part) => part !== false)
      .reduce((first, second) => this.t('whatIf.and', { first, second }))
  }

  /** "3 robots, 7 modules and 4 docks" */
  fleet({ robots, modules, stations }: Scenario): string {
    return this.list([
      this.t('whatIf.fleet.robots', { n: robots.length }),
      this.t('whatIf.fleet.modules', { n: sum(modules.map(({ stock }) => stock)) }),
      this.t('whatIf.fleet.docks', { n: sum(stations.map(({ capacity }) => capacity)) }),
    ])
  }

  /** "A second Guidance module" */
  change(change: Change): string {
    const names = this.namesOf(change)
    if (change.change === 'remove') return this.t(`whatIf.remove.${change.kind}`, names)
    if (change.kind === 'dock') return this.t('whatIf.add.dock', names)
    if (change.kind === 'robot')
      return robotKinds(this.scenario.robots).length > 1
        ? this.t('whatIf.add.robotLike', names)
        : this.t('whatIf.add.robot')
    const { stock } = required(this.scenario.modules.find(({ id }) => id === change.id))
    return this.t(`whatIf.add.${(['firstModule', 'secondModule'] as const).at(stock) ?? 'module'}`, names)
  }

  /** "2 slots, 8 h of work a day" */
  robot(id: string): string {
    const { slots, energy, battery } = required(this.scenario.robots.find((robot) => robot.id === id))
    return [
      this.t('whatIf.slots', { n: slots }),
      ...(energy === undefined ? [] : [this.t('whatIf.energy', { time: this.time(energy) })]),
      ...(battery ? [this.t('whatIf.battery', { time: this.time(battery.runMinutes) })] : []),
    ].join(' · ')
  }

  /** "one more robot like R1 and 2 more Delivery modules" */
  additions(changes: Change[]): string {
    return this.list(
      [...Map.groupBy(changes, keyOf).values()].map((alike) =>
        this.t(`whatIf.more.${alike[0].kind}`, { ...this.namesOf(alike[0]), n: alike.length }),
      ),
    )
  }

  /** Any list of changes, as things to do. */
  steps(changes: Change[]): string {
    const added = changes.filter(({ change }) => change === 'add')
    const removed = changes.filter(({ change }) => change === 'remove')
    const robots = removed.flatMap((change) => (change.kind === 'robot' ? this.namesOf(change).robot : []))
    return this.clauses([
      added.length > 0 && this.t('whatIf.buy', { things: this.additions(added) }),
      robots.length > 0 && this.t('whatIf.giveUp', { n: robots.length, robots: this.list(robots) }),
      ...removed.map((change) => change.kind !== 'robot' && this.change(change)),
    ])
  }

  /** "3 tasks are left out" */
  shortfall({ shortfall, shortOn, impossible }: FleetResult): string {
    const { robotsWithoutDock, tasksLeftOut, minutesUncovered } = shortfall
    let text = this.t('whatIf.shortfall.minutesUncovered', { time: this.time(minutesUncovered) })
    if (tasksLeftOut > 0) text = this.t('whatIf.shortfall.tasksLeftOut', { n: tasksLeftOut })
    if (robotsWithoutDock > 0) return this.t('whatIf.shortfall.robotsWithoutDock', { n: robotsWithoutDock })
    const dates = this.list(shortOn.map((date) => this.date(date, { weekday: 'short' })))
    if (this.isWeek) text = this.t('whatIf.shortfall.on', { text, dates })
    return impossible ? text : this.t('whatIf.aside', { text, aside: this.t('whatIf.effect.unproven') })
  }

  /** A fleet's own figures. */
  outcome(outcome: FleetResult, calls: number): string {
    if (!outcome.ends) return this.shortfall(outcome)
    const { missedCalls: waiting, reserveMinutes } = outcome.ends.mostPrepared
    return this.clauses([
      this.t('whatIf.figures.work', { time: this.time(outcome.ends.leanest.workload) }),
      waiting === undefined
        ? this.t('whatIf.figures.reserve', { time: this.time(reserveMinutes) })
        : this.t('whatIf.figures.calls', { count: this.calls(waiting), calls: this.calls(calls) }),
    ])
  }

  /** Whether a fleet does the roster, and how many calls it answers at once. Rounded down, as it is held to a target. */
  service(outcome: FleetResult): string {
    if (!outcome.ends) return this.shortfall(outcome)
    const percent = formatNumberIn(this.language, Math.floor(1000 * (outcome.atOnce ?? 0)) / 10, 1)
    return this.clauses([
      this.t('whatIf.effect.complete'),
      outcome.atOnce !== undefined && this.t('whatIf.figures.atOnce', { percent }),
    ])
  }

  /** "1.2 fewer calls wait each day" */
  effect(base: FleetResult, outcome: FleetResult, noise: Gain): string {
    const closer = compareShortfalls(outcome.shortfall, base.shortfall)
    if (closer > 0) return this.shortfall(outcome)
    if (closer < 0) return this.progress(base, outcome)
    if (!base.ends) return this.t('whatIf.effect.stillShort')
    const gain = gainOver(base, outcome)
    const { work, readiness } = beyondNoise(gain, noise)
    if (!work && !readiness)
      return this.t(`whatIf.effect.${gain.work || gain.readiness ? 'tooSmall' : 'same'}`)
    const isReserve = base.ends.mostPrepared.missedCalls === undefined
    return this.clauses([
      readiness !== 0 &&
        (isReserve
          ? this.t(`whatIf.effect.${readiness > 0 ? 'moreReserve' : 'lessReserve'}`, {
              time: this.time(readiness),
            })
          : this.callsSpared(readiness)),
      work !== 0 && this.t(`whatIf.effect.${work > 0 ? 'lessWork' : 'moreWork'}`, { time: this.time(work) }),
    ])
  }

  private callsSpared(calls: number): string {
    const way = calls > 0 ? 'fewerCalls' : 'moreCalls'
    const days = daysBetween(Math.abs(calls))
    return days
      ? this.t(`whatIf.effect.${way}Rarely`, { days })
      : this.t(`whatIf.effect.${way}`, { calls: this.calls(calls) })
  }

  private progress(base: FleetResult, outcome: FleetResult): string {
    if (outcome.ends) return this.t('whatIf.effect.complete')
    const { tasksLeftOut: left, robotsWithoutDock } = outcome.shortfall
    const n = base.shortfall.tasksLeftOut - left
    return n > 0 && left > 0 && robotsWithoutDock === 0
      ? this.t('whatIf.effect.fewerLeftOut', { n, left })
      : this.t('whatIf.effect.closer', { shortfall: this.shortfall(outcome) })
  }

  /** The thing's name, under each word that a message may have for it. */
  private namesOf({ kind, id }: Change): { robot: string; module: string; station: string } {
    const { robots, modules, stations } = this.scenario
    const thing = required(
      { robot: robots, module: modules, dock: stations }[kind].find((one) => one.id === id),
    )
    const name = kind === 'module' ? moduleName(thing, this.language) : labelOf(thing)
    return { robot: name, module: name, station: name }
  }
}
