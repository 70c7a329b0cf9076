// Each run is the built command line in a process of its own, so times and memory include all that a user waits for.
import { spawnSync } from 'node:child_process'
import { LAUNCHER } from '../../scripts/build.ts'
import type { Front } from '../../src/shared/model/front.ts'

export const DATE = '2027-01-04'

const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`

export interface Run {
  front: Front
  seconds: number
  megabytes: number
}

export function run(file: string, options: Record<string, string | number>): Run {
  const flags = Object.entries({ date: DATE, threads: 2, ...options }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ])
  const began = performance.now()
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, LAUNCHER, 'solve', file, '--json', ...flags],
    { encoding: 'utf8', maxBuffer: 2 ** 29 },
  )
  const seconds = (performance.now() - began) / 1000
  if (status !== 0 && status !== 3) throw new Error(stderr)
  return { front: JSON.parse(stdout), seconds, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 }
}

/** The shortest run, by doubling the effort, that ends with a valid plan. */
export function firstPlan(file: string): Run | undefined {
  for (let effort = 50; effort < 100_000; effort *= 2) {
    const attempt = run(file, { effort, plans: 1 })
    if (attempt.front.plans.length > 0) return attempt
  }
  return undefined
}
