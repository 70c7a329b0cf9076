// A search for the two ends of a front alone. It begins with short, cool annealings, which keep what is good in the
// plans that it is given, so that even a second shows what a change is worth.
import { Annealer, type Stage } from '../search/annealer.ts'
import { Course } from '../search/course.ts'
import type { AnyForager } from '../search/forager.ts'
import type { Genome } from '../search/genome.ts'
import type { Cooling, Pace, Range } from '../search/pace.ts'

const LEAN_SHARE = 0.35
/** How far beyond the readiest plan to aim, and the minutes of work to pay for each unit on the way. */
const CLIMB = 1000
const CLIMBING_PRICES: Range = [0.1, 1]
const GROWTH = 1.5

export function* searchEnds(forager: AnyForager, pace: Pace, sketches: Genome[]): Stage {
  const { plan, finds, random } = forager
  const completing = new Course(forager, pace, { sketches }).run()
  do yield void completing.next()
  while (!finds.complete)

  const annealer = new Annealer(forager, pace.cold)
  /** Each end's annealings grow from the length of a sweep to that of a dive, and every other one is hot. */
  const coolingFor = (round: number): Cooling => ({
    moves: Math.min(pace.sweeping.moves * GROWTH ** round, annealer.draw(pace.diving.moves)),
    heat: round % 2 ? annealer.draw(pace.diving.heat) : pace.sweeping.heat,
  })
  const [lean, ready] = [
    { work: 0, rounds: 0 },
    { work: 0, rounds: 0 },
  ]
  for (;;) {
    const end = lean.work < LEAN_SHARE * (lean.work + ready.work) ? lean : ready
    const target = end === lean ? 0 : finds.archive.elites[finds.archive.elites.length - 1].readiness + CLIMB
    const before = plan.work
    annealer.takeOff(target)
    annealer.aim(target, CLIMBING_PRICES)
    const lenient = end === ready && end.rounds % 2 === 1 && random.chance(0.5)
    yield* annealer.anneal({ ...coolingFor(end.rounds++), lenient })
    end.work += plan.work - before
  }
}
