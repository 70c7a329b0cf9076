// IBBA and its prototype BBA: Xu, Wang and Sun, Acta Electronica Sinica 44(1), 2016, section 3.2.
import { thinInOneSort, thinOneAtATime } from '../../../shared/analysis/crowding.ts'
import { range } from '../../../shared/collections.ts'
import type { Day } from '../../../shared/model/day.ts'
import { weaklyDominates } from '../../../shared/model/pareto.ts'
import { Random } from '../../../shared/random.ts'
import type { Search, SearchFactory } from '../rounds.ts'
import { feasibleFirst, undominated } from './elites.ts'
import type { Genome } from './encoding.ts'
import { Ledger, type Solution } from './ledger.ts'
import { adaptRadius, type Progress, type RadiusRule } from './radius.ts'
import { Scouts } from './scouts.ts'
import { changeEntries } from './variation.ts'

const COLONY = { scouts: 40, elites: 10, foragers: 360 }
const EVEN_ENOUGH = 0.1
const ADAPTIVE: RadiusRule = { leastRadius: 2, greatestRadius: 8, radiusStep: 1.25, fastProgress: 0.5 }
const ONE_ENTRY: RadiusRule = { ...ADAPTIVE, leastRadius: 1, greatestRadius: 1 }

/** The two things in which IBBA and BBA differ. */
interface Variant {
  radius: RadiusRule
  thin(front: Solution[]): Solution[]
  parameters: Record<string, number>
}

function progressOf(front: Solution[], lastFront: Solution[], scouted: Solution[]): Progress {
  const fresh = front.filter(
    (one) => !lastFront.some((old) => old.violations <= one.violations && weaklyDominates(old, one)),
  )
  const fromScouts = fresh.filter((one) => scouted.includes(one)).length
  return { fromScouts, fromForagers: fresh.length - fromScouts, frontSize: front.length }
}

function beesSearch(day: Day, seed: string, variant: Variant): Search {
  const random = new Random(seed)
  const ledger = new Ledger(day)
  const scouts = new Scouts(ledger.encoding.sizes)
  let front: Solution[] = []
  let foraged: Solution[] = []
  let radius = variant.radius.leastRadius

  function visit(genome: Genome): Solution {
    scouts.remember(genome)
    return ledger.score(genome)
  }

  function forage({ genome }: Solution): Solution {
    return visit(changeEntries(genome, random.between(1, Math.round(radius)), ledger.encoding, random))
  }

  return ledger.search({ ...COLONY, ...variant.parameters }, () => {
    const scouted = range(COLONY.scouts).map(() => visit(scouts.draw(random)))
    const lastFront = front
    // Newcomers go first, so that they replace their equals and the search can cross a plateau.
    front = undominated(feasibleFirst([...foraged, ...scouted, ...lastFront], COLONY.elites))
    const elites = variant.thin(front)
    radius = adaptRadius(radius, progressOf(front, lastFront, scouted), variant.radius)
    foraged = range(COLONY.foragers).map((forager) => forage(elites[forager % elites.length]))
  })
}

export const ibba: SearchFactory = (day, seed) =>
  beesSearch(day, seed, {
    radius: ADAPTIVE,
    thin: (front) => thinOneAtATime(front, COLONY.elites, EVEN_ENOUGH),
    parameters: { ...ADAPTIVE, evenEnough: EVEN_ENOUGH },
  })

export const bba: SearchFactory = (day, seed) =>
  beesSearch(day, seed, {
    radius: ONE_ENTRY,
    thin: (front) => thinInOneSort(front, COLONY.elites),
    parameters: { radius: 1 },
  })
