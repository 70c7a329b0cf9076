// How a run's start, memory, threads and end grow with the day.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { solve } from '../../src/main/solver/solve.ts'
import { read } from './days.ts'
import { generateScenario, type Size } from './generate.ts'
import { DATE, firstPlan, run } from './run.ts'
import { printHead, printRow } from './table.ts'

const SIZES: Size[] = [
  { tasks: 24, robots: 6 },
  { tasks: 200, robots: 30 },
  { tasks: 1000, robots: 120 },
  { tasks: 2000, robots: 300 },
  { tasks: 1000, robots: 60, chained: true },
  { tasks: 12_000, robots: 700, chained: true },
]

/** As the console sees a run: seconds until its first plan, and milliseconds from Stop until its evaluated front. */
async function startAndStop(file: string): Promise<string[]> {
  const stopper = new AbortController()
  let first: number | undefined
  const solving = solve(
    { scenario: read(file), date: DATE },
    { seconds: 600, threads: 2 },
    { signal: stopper.signal, onProgress: ({ points, seconds }) => points.length > 0 && (first ??= seconds) },
  )
  await sleep(5000)
  const asked = performance.now()
  stopper.abort()
  await solving
  return [first?.toFixed(2) ?? 'none', (performance.now() - asked).toFixed(0)]
}

export async function benchScale(only: RegExp): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'wardhive-bench-'))
  printHead(
    'Day',
    'First plan, s',
    'Peak in 5 s, MB',
    'Work of 2 threads over 1',
    'First plan shown, s',
    'Stop, ms',
    'No budget, s',
  )
  for (const size of SIZES) {
    const name = `${size.tasks} / ${size.robots}${size.chained ? ', chained' : ''}`
    if (!only.test(name)) continue
    const file = join(folder, 'day.json')
    writeFileSync(file, JSON.stringify(generateScenario(size)))
    const [one, two] = [1, 2].map((threads) => run(file, { seconds: 5, threads }))
    printRow(
      name,
      firstPlan(file)?.seconds.toFixed(2) ?? 'none',
      two.megabytes.toFixed(0),
      (two.front.effort! / one.front.effort!).toFixed(2),
      ...(await startAndStop(file)),
      run(file, {}).seconds.toFixed(1),
    )
  }
  rmSync(folder, { recursive: true })
}
