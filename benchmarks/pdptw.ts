// npm run bench:pdptw -- FOLDER [--seeds 3] [--only REGEX] [--seconds N]
// Sartori and Buriol's pickup-and-delivery instances, against their records and VROOM. docs/benchmarks.md says
// where to get them.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuilt } from '../scripts/build.ts'
import { range, sum } from '../src/shared/collections.ts'
import { readInstance, scenarioOf, solutionOf, type Instance, type Solution } from './pdptw/instance.ts'
import { KNOWN, SOURCES } from './pdptw/known.ts'
import { run } from './solver/run.ts'
import { printHead, printRow } from './solver/table.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    seconds: { type: 'string' },
  },
})

/** By the size in an instance's name: about what VROOM takes, and a long run. */
const BUDGETS: Record<string, number[] | undefined> = { n100: [1, 10], n200: [4, 30] }

const inWords = (solution?: Solution) => (solution ? `${solution.robots} / ${solution.travel}` : '')

/** The median of the seeds: fewest robots first, then least travel. */
function solveInstance(instance: Instance, file: string, seconds: number): Solution {
  const workloads = range(Number(values.seeds)).map((n) => {
    const { front } = run(file, { aim: 'leanest', seconds, seed: n + 1 })
    if (front.plans.length === 0) throw new Error(`No complete plan for ${instance.name}`)
    return front.plans[0].workload
  })
  return solutionOf(instance, workloads.sort((a, b) => a - b)[workloads.length >> 1])
}

function totalOf(column: (Solution | undefined)[]): Solution | undefined {
  if (!column.every((solution) => solution !== undefined)) return undefined
  return { robots: sum(column.map(({ robots }) => robots)), travel: sum(column.map(({ travel }) => travel)) }
}

function benchSize(size: string, instances: Instance[], file: string): void {
  const budgets = values.seconds ? [Number(values.seconds)] : (BUDGETS[size] ?? [60])
  printHead('Instance', 'Record', 'VROOM', ...budgets.map((seconds) => `WardHive, ${seconds} s`))
  const rows = instances.map((instance) => {
    writeFileSync(file, JSON.stringify(scenarioOf(instance)))
    const known = KNOWN.get(instance.name)
    const row = [
      known?.record,
      known?.vroom,
      ...budgets.map((seconds) => solveInstance(instance, file, seconds)),
    ]
    printRow(instance.name, ...row.map(inWords))
    return row
  })
  printRow(
    `**${size}, total**`,
    ...rows[0].map((_, column) => inWords(totalOf(rows.map((row) => row[column])))),
  )
}

const [folder] = positionals
if (!folder) throw new Error('Name the folder that holds the instances, as .txt or .txt.gz files.')
const instances = readdirSync(folder)
  .filter((name) => /-n\d+-\d+\.txt(\.gz)?$/.test(name) && new RegExp(values.only).test(name))
  .map((name) => readInstance(join(folder, name)))

await ensureBuilt()
const scratch = mkdtempSync(join(tmpdir(), 'wardhive-pdptw-'))
for (const [size, own] of Map.groupBy(instances, ({ name }) => name.split('-')[1]))
  benchSize(size, own, join(scratch, 'day.json'))
rmSync(scratch, { recursive: true })
console.log(`\nRobots / minutes of travel.\n${SOURCES}`)
