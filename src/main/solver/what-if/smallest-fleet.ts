// The fewest robots that do the roster and answer enough calls at once. The fleet grows until it is enough, and then
// gives up one thing after another for as long as it stays so.
import type { FleetResult, SmallestFleet } from '../../../shared/what-if/answer.ts'
import { addition, keyOf, removal, robotKinds, type Change } from '../../../shared/what-if/changes.ts'
import { compareShortfalls } from '../../../shared/what-if/comparison.ts'
import type { Robot } from '../../../shared/model/scenario.ts'
import { isEnough } from './attempt.ts'
import { dockedAt, dockFor, leastMissed, modulesFor, typesUsedUp } from './needs.ts'
import type { Searches } from './searches.ts'
import { Trial } from './trial.ts'

/** Of the time that is left. A search that succeeds ends early. */
const GROWING_SHARE = 0.12
const MOST_SHRINKING_SHARE = 0.4
const FINISHING_SHARE = 0.2
/** Growing ends after this many steps in a row that bring the fleet no closer. */
const MOST_IDLE_STEPS = 2
const LEAST_SHARE_GAINED = 0.001

type Found = Pick<SmallestFleet, 'changes' | 'outcome' | 'enough' | 'oneFewer'>

/** Below zero if the first is closer to being enough. */
const closer = (a: FleetResult, b: FleetResult, margin = 0): number =>
  compareShortfalls(a.shortfall, b.shortfall) || (b.atOnce ?? 0) + margin - (a.atOnce ?? 0)

class FleetSearch {
  fleet: Trial
  /** Fleets that were not enough. */
  readonly failed: Trial[] = []
  private readonly searches: Searches
  private readonly share: number
  private readonly kinds: Robot[][]

  constructor(base: Trial, searches: Searches, share: number) {
    this.fleet = base
    this.searches = searches
    this.share = share
    this.kinds = robotKinds(base.days[0].scenario.robots)
  }

  /** On every day. */
  isEnough({ found } = this.fleet): boolean {
    return found.every((day) => day && isEnough(day, this.share))
  }

  /** Keeps the fleet as it is if no larger one is enough. */
  async grow(): Promise<void> {
    let grown = this.fleet
    for (let idle = 0; !this.isEnough() && idle < MOST_IDLE_STEPS && !this.searches.isOver;) {
      const tried = await this.try(grown, this.stepsFrom(grown), GROWING_SHARE)
      const searched = tried.flatMap((trial) => (trial.outcome ? { trial, outcome: trial.outcome } : []))
      const [best] = searched.sort((a, b) => closer(a.outcome, b.outcome))
      if (!best || !this.fleet.outcome) return
      grown = tried.find((trial) => this.isEnough(trial)) ?? best.trial
      const gains = this.isEnough(grown) || closer(best.outcome, this.fleet.outcome, LEAST_SHARE_GAINED) < 0
      idle = gains ? 0 : idle + 1
      if (gains) this.fleet = grown
    }
  }

  /** Robots go first, the weakest kind first; then whatever else was bought. What could not go is not tried again. */
  async shrink(): Promise<void> {
    const stamina = ([{ energy = Infinity, battery }]: Robot[]) =>
      Math.min(energy, 2 * (battery?.runMinutes ?? Infinity))
    const kinds = this.kinds.toSorted((a, b) => a[0].slots - b[0].slots || stamina(a) - stamina(b))
    const bought = new Map(this.fleet.changes.map((change) => [keyOf(change), change]))
    const steps = [
      ...kinds.map((kind) => () => this.withoutRobot(kind)),
      ...[...bought.values()].flatMap((change) =>
        change.kind === 'robot' ? [] : () => this.without(change),
      ),
    ]
    for (const [place, step] of steps.entries()) {
      const share = Math.min(MOST_SHRINKING_SHARE, 1 / (steps.length - place + 1))
      for (let changes = step(); changes && !this.searches.isOver; changes = step()) {
        const [smaller] = await this.try(this.fleet, [changes], share)
        if (!this.isEnough(smaller)) break
        this.fleet = smaller
      }
    }
  }

  private async try(from: Trial, fleets: Change[][], share: number): Promise<Trial[]> {
    const trials = fleets.map((changes) => new Trial(from.days, changes))
    const requests = trials.map((trial) => ({ trial, startFrom: (day: number) => from.plansFor(day) }))
    await this.searches.round(requests, share * (1 - this.searches.spent), this.share)
    this.failed.push(...trials.filter((trial) => !this.isEnough(trial)))
    return trials
  }

  /** More modules, more docks, or a robot of any kind with all that it needs: the cheapest first. */
  private stepsFrom(trial: Trial): Change[][] {
    const { day, readiest } = trial.hardestDay()
    const { scenario } = day
    const usedUp = typesUsedUp(scenario, day, readiest)
    const modules = usedUp.map((id) => addition('module', id))
    const docks = scenario.stations
      .filter(({ id, capacity }) => dockedAt(readiest, id) >= capacity)
      .map(({ id }) => addition('dock', id))
    const robots = this.kinds.map(([robot]) => [
      addition('robot', robot.id),
      ...dockFor(robot, scenario, day, readiest),
      ...modulesFor(robot, usedUp, day),
    ])
    return [[...modules, ...docks], ...robots].flatMap((step) =>
      step.length ? [[...trial.changes, ...step]] : [],
    )
  }

  private without(change: Change): Change[] | undefined {
    const place = this.fleet.changes.findLastIndex((other) => keyOf(other) === keyOf(change))
    return place < 0 ? undefined : this.fleet.changes.toSpliced(place, 1)
  }

  private withoutRobot(kind: Robot[]): Change[] | undefined {
    const unbought = this.without(addition('robot', kind[0].id))
    if (unbought) return unbought
    const { day, leanest } = this.fleet.hardestDay()
    const left = kind.filter(({ id }) => day.robotById.has(id))
    if (left.length === 0) return undefined
    return [...this.fleet.changes, removal('robot', leastMissed(left, day.scenario, leanest).id)]
  }
}

const robotsGained = ({ changes }: Trial): number =>
  changes.reduce((all, { change, kind }) => all + (kind !== 'robot' ? 0 : change === 'add' ? 1 : -1), 0)

/** `share` is of the calls, from 0 to 1. */
export async function smallestFleet(base: Trial, searches: Searches, share: number): Promise<Found> {
  if (!base.outcome) return { changes: [], enough: false }
  const search = new FleetSearch(base, searches, share)
  await search.grow()
  const enough = search.isEnough()
  if (enough) await search.shrink()
  const { fleet } = search
  // Its search ended at the first plan that was enough.
  if (fleet !== base && fleet.outcome?.atOnce !== undefined)
    await searches.round(
      [{ trial: fleet, startFrom: () => [] }],
      FINISHING_SHARE * (1 - searches.spent),
      Infinity,
    )
  const [oneFewer] = [base, ...search.failed]
    .filter((trial) => enough && !search.isEnough(trial) && robotsGained(trial) === robotsGained(fleet) - 1)
    .flatMap(({ outcome }) => outcome ?? [])
    .sort(closer)
  return { changes: fleet.changes, outcome: fleet.outcome, enough, oneFewer }
}
