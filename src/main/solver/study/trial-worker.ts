import { parentPort, workerData } from 'node:worker_threads'
import type { Budget } from '../../../shared/analysis/study.ts'
import { dayOf } from '../../../shared/timeline/day-of.ts'
import type { DaySource } from '../../../shared/model/amendments.ts'
import type { Algorithm } from '../../../shared/model/front.ts'
import { hiveSearch } from '../hive/index.ts'
import { PAPER_SEARCHES } from '../paper/index.ts'
import { runTrial } from './trial.ts'

export interface TrialOrder {
  source: DaySource
  algorithm: Algorithm
  seed: string
  budget: Budget
}

const { source, algorithm, seed, budget } = workerData as TrialOrder
const day = dayOf(source)
const began = performance.now()
const search = { hive: hiveSearch, ...PAPER_SEARCHES }[algorithm](day, seed)
parentPort?.postMessage(runTrial(search, budget, () => (performance.now() - began) / 1000))
