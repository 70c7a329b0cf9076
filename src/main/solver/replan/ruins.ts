// The ruins that a repair adds to those of the route search. Each goes after one kind of harm.
import { exchange } from '../hive/routes/layout-ruins.ts'
import { displace, related, splitTrip, strings, type Bench } from '../hive/routes/ruins.ts'
import { firstVisitOf, jobOf } from '../hive/routes/tables.ts'
import type { VisitList } from '../hive/routes/visit-list.ts'
import { NONE } from '../search/masks.ts'
import { urn, type Ruin } from '../search/ruins/ruin.ts'
import type { RepairInsertion } from './insertion.ts'
import type { RepairPlan } from './repair-plan.ts'

export interface RepairBench extends Bench {
  plan: RepairPlan
  insertion: RepairInsertion
}

const MOST_EJECTED = 3

/** Takes off a job at about this minute; or any job, in case it is energy or charge that is short. */
function eject({ plan, random }: RepairBench, route: VisitList, minute: number): void {
  const near = Math.min(route.size - 2, route.firstClosingFrom(minute) - random.below(2))
  plan.unplace(jobOf(route.visitAt(random.chance(0.25) ? random.between(1, route.size - 2) : near)))
  plan.settle()
}

/** A job goes to any robot that could do it, and pushes out what is in its way. */
const makeRoom: Ruin<RepairBench> = (bench) => {
  const { plan, insertion, random, focus } = bench
  const { able, visits } = plan.tables
  const route = plan.routes[random.pick(able[focus])]
  const minute = random.between(visits.opens[firstVisitOf(focus)], visits.closes[firstVisitOf(focus)])
  plan.unplace(focus)
  plan.settle()
  const mayShift = random.chance(0.5)
  const isPlaced = () => insertion.onto(focus, route) || (mayShift && insertion.squeeze(focus, route))
  for (let left = MOST_EJECTED; !isPlaced() && left > 0 && !route.idle; left--) eject(bench, route, minute)
}

/** A job takes back its dispatched place, whatever is there. */
const goHome: Ruin<RepairBench> = (bench) => {
  const { plan, insertion, focus } = bench
  const { home, homeStart } = plan.tables
  if (home[focus] === NONE) return makeRoom(bench)
  const route = plan.routes[home[focus]]
  plan.unplace(focus)
  plan.settle()
  for (let left = MOST_EJECTED; !insertion.atHome(focus) && left > 0 && !route.idle; left--)
    eject(bench, route, homeStart[firstVisitOf(focus)] + bench.random.below(plan.tables.scale))
}

/** A few jobs that have moved already look for better places, which costs no further move. */
const reshuffle: Ruin<RepairBench> = ({ plan, random, focus }) => {
  plan.unplace(focus)
  for (let left = random.below(3); left > 0 && plan.loose.size > 0; left--)
    plan.unplace(plan.loose.pick(random))
}

export const REPAIR_RUINS = urn<Ruin<RepairBench>>(
  [makeRoom, 8],
  [goHome, 3],
  [reshuffle, 4],
  [strings, 3],
  [related, 1],
  [displace, 1],
  [exchange, 1],
  [splitTrip, 1],
)
