import { sum } from '../collections.ts'
import { message } from '../messages/index.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { refuse } from '../problem.ts'
import { Random } from '../random.ts'
import { answerCalls, respondersOf } from './answer.ts'
import { callableTypes, drawCalls, MOST_CALLS_AN_HOUR, ratesFor, type CallRates } from './calls.ts'
import { DEFAULT_DAYS, DEFAULT_SEED, type Playable, type PlayOptions } from './playing.ts'
import { summariseWaits, type WaitSummary } from './waits.ts'

const MOST_CALLS = 5_000_000

export interface SimulationOptions extends PlayOptions {
  rates?: CallRates
}

export interface SimulationResult {
  all: WaitSummary
  modules: ({ module: string } & WaitSummary)[]
}

/** Plans tried against the same random days of calls. */
export class Simulation implements Playable<SimulationResult[]> {
  readonly days: number
  readonly seed: string
  readonly rates: CallRates
  played = 0
  private readonly day: Day
  private readonly types: DayModule[]
  private readonly random: Random
  private readonly fleets: ReturnType<typeof respondersOf>[]
  /** By plan, type and day. */
  private readonly waits: number[][][][]

  constructor(
    day: Day,
    plans: readonly Evaluation[],
    { days = DEFAULT_DAYS, seed = DEFAULT_SEED, rates }: SimulationOptions = {},
  ) {
    this.day = day
    this.days = days
    this.seed = seed
    this.rates = ratesFor(day, rates)
    this.types = callableTypes(day)
    for (const { id, label } of this.types) {
      if (this.rates[id].some((rate) => rate > MOST_CALLS_AN_HOUR))
        refuse(message('simulation.tooManyCalls', { module: label, most: MOST_CALLS_AN_HOUR }))
    }
    const callsADay = sum(Object.values(this.rates).flat())
    if (callsADay * days > MOST_CALLS)
      refuse(message('simulation.tooLong', { days: Math.floor(MOST_CALLS / callsADay) }))
    this.random = new Random(seed)
    this.fleets = plans.map(({ robots }) => respondersOf(robots))
    this.waits = plans.map(() => this.types.map(() => []))
  }

  playDay(): void {
    const calls = drawCalls(this.day, this.rates, this.random)
    this.fleets.forEach((fleet, plan) => {
      const waits = answerCalls(fleet, calls)
      this.types.forEach((type, row) =>
        this.waits[plan][row].push(waits.filter((_, call) => calls[call].type === type)),
      )
    })
    this.played++
  }

  /** For each plan, over the days played so far. Far quicker than `results`. */
  answeredAtOnce(): number[] {
    return this.waits.map((byType) =>
      sum(byType.flat().map((waits) => waits.filter((wait) => wait === 0).length)),
    )
  }

  results(): SimulationResult[] {
    while (this.played < this.days) this.playDay()
    return this.waits.map((byType) => ({
      all: summariseWaits(Array.from({ length: this.days }, (_, day) => byType.flatMap((days) => days[day]))),
      modules: this.types.map(({ id }, row) => ({ module: id, ...summariseWaits(byType[row]) })),
    }))
  }
}
