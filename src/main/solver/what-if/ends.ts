// A search for the two ends of a front alone. It begins with short, cool annealings, which keep what is good in the
// plans that it is given, so that even a second shows what a change is worth.
import { Annealer, type Stage } from '../search/annealer.ts'
import { Course } from '../search/course.ts'
import type { AnyForager } from '../search/forager.ts'
import type { Genome } from '../search/genome.ts'
import type { Cooling, Pace, Range } from '../search/pace.ts'

const LEAN_SHARE = 0.35
/** How far beyond the readiest plan to aim. A large fleet has far to go, so each aim is a multiple of the last gain. */
const LEAST_CLIMB = 1000
const CLIMB_GROWTH = 4
/** Minutes of work for each unit of readiness. */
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
  const topReadiness = () => finds.archive.elites[finds.archive.elites.length - 1].readiness
  const lean = { work: 0, rounds: 0 }
  const ready = { ...lean }
  for (let climb = LEAST_CLIMB; ;) {
    const end = lean.work < LEAN_SHARE * (lean.work + ready.work) ? lean : ready
    const [work, top] = [plan.work, topReadiness()]
    const target = end === lean ? 0 : top + climb
    annealer.startAt(target)
    annealer.aim(target, CLIMBING_PRICES)
    const lenient = end === ready && end.rounds % 2 === 1 && random.chance(0.5)
    yield* annealer.anneal({ ...coolingFor(end.rounds++), lenient })
    end.work += plan.work - work
    if (end === ready) climb = Math.max(LEAST_CLIMB, CLIMB_GROWTH * (topReadiness() - top))
  }
}
