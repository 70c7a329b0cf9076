// One random step from a schedule to a neighbour. Each kind of move goes after one kind of harm.
import type { Job } from '../../../shared/model/day.ts'
import type { RobotDay, Trip } from '../../../shared/model/robot-day.ts'
import { energyLeft, without } from '../../../shared/operations/trips.ts'
import { contestedSlot, force, hastenCalls, insert, insertAnywhere, rehouse } from './insertion.ts'
import type { Repair, Schedule } from './repair.ts'
import type { Scored } from './scoring.ts'

const LONGEST_CHAIN = 4

interface Placed {
  robot: number
  trip: Trip
}

/** Changes the schedule, and returns the jobs that it leaves in need of a place; nothing where it does not apply. */
type Move = (repair: Repair, schedule: Schedule, from: Scored) => Job[] | undefined

function tripsWhere(
  repair: Repair,
  { robots }: Schedule,
  holds: (robotDay: RobotDay, trip: Trip) => boolean,
) {
  const found: Placed[] = []
  for (const robotDay of robots) {
    repair.work += robotDay.trips.length / 4
    for (const trip of robotDay.trips)
      if (trip.leaves >= repair.now && holds(robotDay, trip))
        found.push({ robot: robotDay.robot.index, trip })
  }
  return found
}

const awayTrips = (repair: Repair, schedule: Schedule): Placed[] =>
  tripsWhere(repair, schedule, (robotDay, trip) => !repair.isHome(robotDay, trip))

function lift({ robots }: Schedule, { robot, trip }: Placed): Job {
  robots[robot] = without(robots[robot], [trip])
  return trip.job
}

function takeLost({ random }: Repair, { lost }: Schedule): Job {
  return lost.splice(random.below(lost.length), 1)[0]
}

/** A lost job takes another's place. */
const rescue: Move = (repair, schedule) => {
  if (schedule.lost.length === 0) return undefined
  const job = takeLost(repair, schedule)
  return force(repair, schedule, job, contestedSlot(repair, schedule, job))
}

/** A few trips that have moved already look for better places, which costs no further move. */
const reshuffle: Move = (repair, schedule) => {
  const away = repair.random.shuffle(awayTrips(repair, schedule))
  if (away.length === 0) return undefined
  return away.slice(0, repair.random.pick([1, 1, 2, 3])).map((placed) => lift(schedule, placed))
}

/** A trip that has moved takes another's place, or its own old one, and those moved for its sake may go back. */
const displace: Move = (repair, schedule) => {
  const { random, homes } = repair
  const away = awayTrips(repair, schedule)
  if (away.length === 0) return undefined
  const chosen = random.pick(away)
  const job = lift(schedule, chosen)
  const neighbours = away.filter(
    (other) => other !== chosen && other.robot === chosen.robot && random.chance(0.5),
  )
  const lifted = neighbours.map((placed) => lift(schedule, placed))
  const slot = (random.chance(0.6) && homes[job.index]) || contestedSlot(repair, schedule, job)
  return [...lifted, ...force(repair, schedule, job, slot)]
}

const sendElsewhere = (repair: Repair, schedule: Schedule, chosen: Placed[]): Job[] =>
  chosen.map((placed) => lift(schedule, placed)).filter((job) => !insertAnywhere(repair, schedule, job))

/** The trips that keep one robot from being ready where cover falls short go elsewhere. */
const relieve: Move = (repair, schedule, { gaps }) => {
  if (gaps.length === 0) return undefined
  const { module, minute } = repair.random.pick(gaps)
  const call = module.call ?? 0
  const blocks = ({ leaves, returns }: Trip) => leaves - call <= minute && minute < returns
  const culprits = tripsWhere(
    repair,
    schedule,
    (robotDay, trip) => robotDay.modules.includes(module) && (blocks(trip) || energyLeft(robotDay) < call),
  )
  if (culprits.length === 0) return undefined
  const chosen = repair.random.pick(culprits)
  const others = culprits.filter(
    (other) => other !== chosen && other.robot === chosen.robot && blocks(other.trip),
  )
  return sendElsewhere(repair, schedule, [chosen, ...others])
}

/** Any trip goes elsewhere, in case its time or energy is what a lost job or the cover needs. */
const unsettle: Move = (repair, schedule, { gaps }) => {
  if (schedule.lost.length === 0 && gaps.length === 0) return undefined
  const trips = tripsWhere(repair, schedule, () => true)
  return trips.length ? sendElsewhere(repair, schedule, [repair.random.pick(trips)]) : undefined
}

/** Moves, each as often as it should be drawn, and how many lost jobs get another try after each. */
export interface Tactics {
  moves: Move[]
  retries: number
}

export const SAVING: Tactics = {
  moves: [rescue, rescue, reshuffle, reshuffle, reshuffle, displace, displace, relieve, relieve, unsettle],
  retries: 1,
}
export const TIDYING: Tactics = { moves: [reshuffle, displace], retries: 0 }

/** Undefined where none of the moves applies. */
export function neighbour(repair: Repair, from: Scored, { moves, retries }: Tactics): Schedule | undefined {
  const schedule = { robots: [...from.schedule.robots], lost: [...from.schedule.lost] }
  for (const move of repair.random.shuffle([...moves])) {
    const homeless = move(repair, schedule, from)
    if (!homeless) continue
    rehouse(repair, schedule, homeless, repair.random.below(LONGEST_CHAIN + 1))
    for (let left = Math.min(retries, schedule.lost.length); left > 0; left--) {
      const job = takeLost(repair, schedule)
      if (!insert(repair, schedule, job)) schedule.lost.push(job)
    }
    return hastenCalls(repair, schedule)
  }
  return undefined
}
