// The course of a re-plan's search: first the least harm, then the two objectives among repairs that do no more.
import { objectivesOf, type Objectives } from '../../../shared/model/pareto.ts'
import { Random } from '../../../shared/random.ts'
import type { Timeline } from '../../../shared/timeline/lay-out.ts'
import { HARM } from './archive.ts'
import { RepairForager, type Aim } from './forager.ts'
import type { Repair } from './repair.ts'
import { RepairModel } from './tables.ts'

export interface Repaired {
  robots: Timeline[]
  /** As the search has them. */
  objectives: Objectives
  shift: number
}

/** Budgets are in work, not time, so the same question always gets the same answer. */
const WORK = { saving: 5_000_000, tidying: 2_000_000, objectives: 1_000_000 }
/** The price of a move, in typical trips. */
const MOVE = 20
const LOST_LEVELS = HARM.indexOf('uncovered')
/** Minutes of workload for a unit of readiness, tried in turn. */
const READINESS_PRICES = [3, 0.01, 0.3]
const MOVES_A_ROUND = 150
/** In rounds with no gain: when a stage goes back to the best repair, and when it ends. */
const RETURN_AFTER = 6
const PATIENCE = 12
/** How far above the present readiness the last stage aims. */
const REACH = 200

function aimsFor(scale: number): Record<keyof typeof WORK, Aim> {
  const move = MOVE * scale
  const penalties = [4 * move, 16 * move, 64 * move]
  const tidying = {
    locked: LOST_LEVELS,
    penalties,
    cover: 3 * move,
    coverBefore: 1.5 * move,
    move,
    wait: scale / 10,
  }
  return {
    saving: { ...tidying, locked: 0, cover: move / 100, coverBefore: 0, move: move / 4 },
    tidying,
    objectives: { ...tidying, locked: HARM.length },
  }
}

class Course {
  private readonly forager: RepairForager
  private readonly aims: ReturnType<typeof aimsFor>
  private readonly share: number

  constructor(model: RepairModel, start: Timeline[], share: number) {
    this.aims = aimsFor(model.tables.scale)
    this.share = share
    this.forager = new RepairForager(model.tables, new Random('replan'), this.aims.tidying)
    this.forager.aimAt(this.aims.tidying)
    // Placing a job can push another off its route, so the plan is kept first as it is, with every load delivered.
    this.forager.takeUp(model.sketchOf(start))
    this.forager.takeUp(model.sketchOf(start), true)
  }

  run(): RepairForager['archive'] {
    const { archive, plan, goal } = this.forager
    const { move } = this.aims.tidying
    const hasHarm = (from: number, to: number) => archive.harm.slice(from, to).some(Boolean)
    if (plan.tables.byTime.length === 0) return archive
    const harmGains = () => archive.harmGains
    this.stage(
      'saving',
      () => hasHarm(0, LOST_LEVELS),
      harmGains,
      () => move / 4,
    )
    this.stage(
      'tidying',
      () => hasHarm(LOST_LEVELS, HARM.indexOf('waited')),
      harmGains,
      () => move / 4,
    )
    this.stage(
      'objectives',
      () => plan.loose.size > 0,
      () => archive.gains,
      (round) => {
        goal.aim(plan.readiness + REACH, READINESS_PRICES[round % READINESS_PRICES.length])
        return plan.tables.scale / 20
      },
    )
    return archive
  }

  /**
   * Rounds of moves, until the work is spent or they have long brought no gain. A round that ends with more harm
   * than the best is followed by one from the best only now and then, so that the search can get out of a dip.
   */
  private stage(
    name: keyof typeof WORK,
    isWorthIt: () => boolean,
    gains: () => number,
    heat: (round: number) => number,
  ): void {
    const { forager } = this
    const { plan, archive, random } = forager
    const end = plan.work + this.share * WORK[name]
    const patience = Math.min(PATIENCE, 3 + plan.tables.jobs)
    forager.aimAt(this.aims[name])
    for (
      let round = 0, idle = 0;
      idle < patience && plan.work < end && (round === 0 || isWorthIt());
      round++, idle++
    ) {
      const [before, temperature] = [gains(), heat(round)]
      if (name === 'objectives' || idle % RETURN_AFTER === 0) forager.takeUp(random.pick(archive.members))
      for (let move = 0; move < MOVES_A_ROUND && plan.work < end && isWorthIt(); move++)
        forager.step(temperature)
      if (gains() > before) idle = 0
    }
  }
}

/** The best repairs found from a plan that breaks no rule, with this share of the usual work. */
export function searchRepairs(repair: Repair, start: Timeline[], share = 1): Repaired[] {
  const model = new RepairModel(repair, start)
  const { members } = new Course(model, start, share).run()
  return members.map((found) => ({
    robots: model.timelinesOf(found.genome),
    objectives: { ...objectivesOf(found), workload: found.workload + model.spent },
    shift: found.shift,
  }))
}
