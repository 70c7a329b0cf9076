// Plans tried against travel that is slower than the map says. No calls come on these days.
import { sum } from '../collections.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { Random } from '../random.ts'
import { lateTasks } from '../timeline/delay.ts'
import { DEFAULT_DAYS, DEFAULT_SEED, type Playable, type PlayOptions } from './playing.ts'
import { shareOf, type Estimate } from './waits.ts'

export const MOST_DELAY_PERCENT = 1000
const TRIPS_LISTED = 5

export interface TripAtRisk {
  robot: string
  /** As planned, by the clock. */
  leaves: string
  tasks: string[]
  /** The share of days on which any of its tasks is late. */
  late: number
}

export interface Punctuality {
  /** The share of tasks on time; null where the plan has none. */
  onTime: Estimate | null
  /** The most often late first. */
  tripsAtRisk: TripAtRisk[]
}

interface Tally {
  plan: Evaluation
  random: Random
  /** By day. */
  lateTasks: number[]
  /** By robot and trip. */
  lateDays: number[][]
}

function punctualityOf({ plan, lateTasks, lateDays }: Tally): Punctuality {
  const days = lateTasks.length
  const trips = plan.robots.flatMap(({ day, robot, trips }, row) =>
    trips.map(({ leaves, jobs }, trip) => ({
      robot: robot.id,
      leaves: day.clock.time(leaves),
      tasks: jobs.map(({ id }) => id),
      late: lateDays[row][trip] / days,
    })),
  )
  const tasks = sum(trips.map((trip) => trip.tasks.length))
  const atRisk = trips.filter(({ late }) => late > 0).sort((a, b) => b.late - a.late)
  return {
    onTime: tasks ? shareOf(lateTasks.map((late) => ({ hits: tasks - late, of: tasks }))) : null,
    tripsAtRisk: atRisk.slice(0, TRIPS_LISTED),
  }
}

/** Each stretch of travel is held up by an exponential share of its length: most a little, and now and then a lot. */
export class SlowTravel implements Playable<Punctuality[]> {
  readonly days: number
  played = 0
  private readonly delay: number
  private readonly tallies: Tally[]

  constructor(
    plans: readonly Evaluation[],
    delayPercent: number,
    { days = DEFAULT_DAYS, seed = DEFAULT_SEED }: PlayOptions = {},
  ) {
    this.days = days
    this.delay = delayPercent / 100
    this.tallies = plans.map((plan) => ({
      plan,
      random: new Random(`${seed} travel`),
      lateTasks: [],
      lateDays: plan.robots.map(({ trips }) => trips.map(() => 0)),
    }))
  }

  playDay(): void {
    for (const tally of this.tallies) {
      const holdUp = (travel: number) => travel && -travel * this.delay * Math.log(1 - tally.random.next())
      const late = tally.plan.robots.map((timeline) => lateTasks(timeline, holdUp))
      late.forEach((trips, row) => trips.forEach((tasks, trip) => tasks && tally.lateDays[row][trip]++))
      tally.lateTasks.push(sum(late.flat()))
    }
    this.played++
  }

  results(): Punctuality[] {
    while (this.played < this.days) this.playDay()
    return this.tallies.map(punctualityOf)
  }
}
