// A benchmark day, and the files beside it that it is judged against.
import { existsSync, readFileSync } from 'node:fs'
import type { Day } from '../../src/shared/model/day.ts'
import type { Objectives } from '../../src/shared/model/pareto.ts'

export interface BenchDay {
  name: string
  file: string
  day: Day
}

export const read = (file: string) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined)

const readBeside = (file: string, kind: string) => read(file.replace(/json$/, `${kind}.json`))

export const pointsBeside = (file: string, kind: 'reference' | 'unchained'): Objectives[] | undefined =>
  readBeside(file, kind)?.points.map(([workload, reserveMinutes]: number[]) => ({ workload, reserveMinutes }))

export const witnessesBeside = (file: string): Objectives[] => readBeside(file, 'witness')?.plans ?? []

/** In seconds. */
export function budgetFor({ jobs: { length: jobs } }: Day): number {
  if (jobs <= 12) return 1
  if (jobs <= 50) return 2
  if (jobs <= 100) return 5
  return jobs <= 400 ? 20 : 45
}
