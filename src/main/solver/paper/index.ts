import type { SearchFactory } from '../rounds.ts'
import { bba, ibba } from './bees.ts'
import { geneticSearch } from './genetic.ts'
import { nsga2Survival } from './nsga2.ts'
import { spea2Survival } from './spea2.ts'

export const PAPER_SEARCHES: Record<'ibba' | 'bba' | 'nsga2' | 'spea2', SearchFactory> = {
  ibba,
  bba,
  nsga2: geneticSearch(nsga2Survival),
  spea2: geneticSearch(spea2Survival),
}
