import { Random } from '../../../shared/random.ts'
import { Finds, type News } from './finds.ts'
import { Flights } from './flights.ts'
import { Forager } from './forager.ts'
import type { Sketch } from './scouts.ts'
import type { Tables } from './tables.ts'

/** One unit of effort is this many elementary steps: roughly a tenth of a millisecond. */
const WORK_PER_EFFORT = 4000

export const EFFORT_PER_ROUND = 200

export interface Founding {
  tables: Tables
  seed: string
  sketches: Sketch[]
}

/** A round's budget, and what the other colonies have found. */
export interface Orders {
  effort: number
  news: News[]
}

/** One thread's search. */
export class Colony {
  readonly finds = new Finds()
  readonly forager: Forager
  private readonly course: Iterator<void>
  /** The work that its rounds have allowed so far. */
  private allowance: number

  constructor({ tables, seed, sketches }: Founding) {
    this.forager = new Forager(tables, new Random(seed), this.finds)
    this.course = new Flights(this.forager).course(sketches)
    this.allowance = this.forager.schedule.work
  }

  round({ effort, news }: Orders): News {
    for (const item of news) this.finds.merge(item)
    const { schedule } = this.forager
    this.allowance += effort * WORK_PER_EFFORT
    while (schedule.work < this.allowance) this.course.next()
    return this.finds.takeNews()
  }
}
