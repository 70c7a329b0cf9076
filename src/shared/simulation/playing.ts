export const DEFAULT_DAYS = 1000
export const MOST_DAYS = 100_000
export const DEFAULT_SEED = '1'
const SLICE_MS = 12

export interface PlayOptions {
  days?: number
  seed?: string
}

/** A simulation goes a day at a time, so that a window can stay responsive. */
export interface Playable<Result> {
  readonly days: number
  readonly played: number
  playDay(): void
  /** Plays the days that are left. */
  results(): Result
}

/** Plays between other work. `carryOn` hears the share played after each slice, and ends the play by saying no. */
export async function playInSlices(
  simulation: Playable<unknown>,
  carryOn: (share: number) => boolean = () => true,
): Promise<void> {
  while (simulation.played < simulation.days && carryOn(simulation.played / simulation.days)) {
    const until = performance.now() + SLICE_MS
    while (simulation.played < simulation.days && performance.now() < until) simulation.playDay()
    await new Promise((resume) => setTimeout(resume))
  }
}
