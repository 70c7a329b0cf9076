import { Random } from '../../../shared/random.ts'
import { Finds, type News } from './finds.ts'
import { Course, type Brief } from './course.ts'
import type { AnyForager } from './forager.ts'
import type { Neighbourhood } from './neighbourhood.ts'

/** One unit of effort is this many elementary steps: roughly a tenth of a millisecond. */
export const WORK_PER_EFFORT = 4000

export const EFFORT_PER_ROUND = 200

export interface Founding extends Brief {
  seed: string
}

/** A round's budget, and what the other colonies have found. */
export interface Orders {
  effort: number
  news: News[]
}

/** One thread's search. */
export class Colony {
  readonly finds = new Finds()
  readonly forager: AnyForager
  private readonly course: Iterator<void>
  /** The work that its rounds have allowed so far. */
  private allowance: number

  constructor(neighbourhood: Neighbourhood, { seed, ...brief }: Founding) {
    this.forager = neighbourhood.forager(new Random(seed), this.finds)
    this.course = new Course(this.forager, neighbourhood.pace, brief).run()
    this.allowance = this.forager.plan.work
  }

  round({ effort, news }: Orders): News {
    for (const item of news) this.finds.merge(item)
    const { plan } = this.forager
    this.allowance += effort * WORK_PER_EFFORT
    while (plan.work < this.allowance) this.course.next()
    return this.finds.takeNews()
  }
}
