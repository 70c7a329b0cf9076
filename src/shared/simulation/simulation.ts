import { sum } from '../collections.ts'
import { message } from '../messages/index.ts'
import type { Day, DayModule } from '../model/day.ts'
import type { Evaluation } from '../model/evaluate.ts'
import { refuse } from '../problem.ts'
import { Random } from '../random.ts'
import { answerCalls, respondersOf } from './answer.ts'
import { callableTypes, drawCalls, ratesFor, type CallRates } from './calls.ts'
import { summariseWaits, type WaitSummary } from './waits.ts'

export const DEFAULT_DAYS = 1000
export const MOST_DAYS = 100_000
const MOST_CALLS = 5_000_000

export interface SimulationOptions {
  days?: number
  seed?: string
  rates?: CallRates
}

export interface SimulationResult {
  all: WaitSummary
  modules: ({ module: string } & WaitSummary)[]
}

/** Plans tried against the same random days. It goes a day at a time, so that a window can stay responsive. */
export class Simulation {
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
    { days = DEFAULT_DAYS, seed = '1', rates }: SimulationOptions = {},
  ) {
    this.day = day
    this.days = days
    this.seed = seed
    this.rates = ratesFor(day, rates)
    const callsADay = sum(Object.values(this.rates).flat())
    if (callsADay * days > MOST_CALLS)
      refuse(message('simulation.tooLong', { days: Math.floor(MOST_CALLS / callsADay) }))
    this.types = callableTypes(day)
    this.random = new Random(seed)
    this.fleets = plans.map(({ robots }) => respondersOf(robots))
    this.waits = plans.map(() => this.types.map(() => []))
  }

  get done(): boolean {
    return this.played === this.days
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

  /** Plays the days that are left, and gives a result for each plan. */
  results(): SimulationResult[] {
    while (!this.done) this.playDay()
    return this.waits.map((byType) => ({
      all: summariseWaits(Array.from({ length: this.days }, (_, day) => byType.flatMap((days) => days[day]))),
      modules: this.types.map(({ id }, row) => ({ module: id, ...summariseWaits(byType[row]) })),
    }))
  }
}
