// First the least harm, then the two objectives among the repairs that do no more harm than that.
import { dominates, weaklyDominates } from '../../../shared/model/pareto.ts'
import { hastenCalls, insert, rehouse } from './insertion.ts'
import { neighbour, SAVING, TIDYING, type Tactics } from './moves.ts'
import { mostImportantFirst, type Repair, type Schedule } from './repair.ts'
import { compareHarm, Scorer, type Scored } from './scoring.ts'

/** Budgets are in work, not time, so the same question always gets the same answer. */
const WORK = { tidying: 1_000_000, objectives: 2_000_000 }
/** A task saved is worth waiting for, and a large day has more to try. */
const savingWork = ({ day }: Repair): number => Math.min(20_000_000, 2_000_000 + 20_000 * day.jobs.length)
/** The odds of taking a step for the worse, and the steps that it then has to prove its worth. */
const EXCURSION = { odds: 0.05, steps: 25 }

/** Says whether any is left of this much work, counted from now. */
function allowance(repair: Repair, work: number): () => boolean {
  const end = repair.work + work
  return () => repair.work < end
}

/** A stage ends early after this many steps with no gain. */
const patienceOf = ({ day }: Repair): number => Math.min(3000, 100 * day.jobs.length)

/** The least harmful repairs so far, none beaten on both objectives. */
class Archive {
  members: Scored[]

  constructor(first: Scored) {
    this.members = [first]
  }

  /** Whether the repair is a gain. */
  offer(scored: Scored): boolean {
    const order = compareHarm(scored, this.members[0])
    if (order > 0) return false
    const beaten = (member: Scored) =>
      dominates(member, scored) || (weaklyDominates(member, scored) && member.shift <= scored.shift)
    if (order === 0 && this.members.some(beaten)) return false
    this.members = [
      ...this.members.filter((member) => order === 0 && !weaklyDominates(scored, member)),
      scored,
    ]
    return true
  }
}

/** Walks freely among equally harmful repairs, and now and then through worse ones. */
function reduceHarm(
  repair: Repair,
  scorer: Scorer,
  archive: Archive,
  tactics: Tactics,
  goesOn: (best: Scored) => boolean,
): void {
  let [best] = archive.members
  let current = best
  let astray = 0
  for (let idle = 0; idle < patienceOf(repair) && goesOn(best); idle++) {
    const schedule = neighbour(repair, current, tactics)
    if (!schedule) return
    const next = scorer.score(schedule, current)
    archive.offer(next)
    if (compareHarm(next, current) <= 0 || repair.random.chance(EXCURSION.odds)) current = next
    if (compareHarm(current, best) < 0) idle = 0
    if (compareHarm(current, best) <= 0) [best, astray] = [current, 0]
    else if (++astray > EXCURSION.steps) [current, astray] = [best, 0]
  }
}

/** Pareto local search: a step or two from any member of the archive. */
function improveObjectives(repair: Repair, scorer: Scorer, archive: Archive): void {
  const hasWorkLeft = allowance(repair, WORK.objectives)
  for (let idle = 0; idle < patienceOf(repair) && hasWorkLeft(); idle++) {
    let current = repair.random.pick(archive.members)
    do {
      const schedule = neighbour(repair, current, TIDYING)
      if (!schedule) return
      current = scorer.score(schedule, current)
      if (archive.offer(current)) idle = 0
    } while (compareHarm(current, archive.members[0]) === 0 && repair.random.chance(0.5))
  }
}

/** The schedule with one more of its lost jobs in it, if any still fits. */
function withOneMore(repair: Repair, { robots, lost }: Schedule): Schedule | undefined {
  const schedule = { robots: [...robots], lost }
  const placed = lost.toSorted(mostImportantFirst).find((job) => insert(repair, schedule, job))
  return placed && hastenCalls(repair, { ...schedule, lost: lost.filter((job) => job !== placed) })
}

function fillUp(repair: Repair, scorer: Scorer, archive: Archive): void {
  for (let index = 0; index < archive.members.length;) {
    const fuller = withOneMore(repair, archive.members[index].schedule)
    index = fuller && archive.offer(scorer.score(fuller)) ? 0 : index + 1
  }
}

/** In order of workload. Jobs that no robot could do even with nothing else to do are not among the `lost`. */
export function searchRepairs(repair: Repair): Scored[] {
  const { robots, lost } = repair.untouched()
  const schedule = { robots, lost: [] }
  const possible = lost.filter((job) => repair.robotsFor(job).length > 0)
  rehouse(repair, schedule, possible, 0)

  const scorer = new Scorer(repair)
  const archive = new Archive(scorer.score(hastenCalls(repair, schedule)))
  const maySave = allowance(repair, savingWork(repair))
  reduceHarm(repair, scorer, archive, SAVING, ({ harm }) => maySave() && harm.some(Boolean))
  const mayTidy = allowance(repair, WORK.tidying)
  reduceHarm(repair, scorer, archive, TIDYING, ({ moved }) => mayTidy() && moved > 0)
  improveObjectives(repair, scorer, archive)
  fillUp(repair, scorer, archive)
  return archive.members.toSorted((a, b) => a.workload - b.workload)
}
