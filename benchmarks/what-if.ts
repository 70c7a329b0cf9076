// Times `what-if` on a day of 300 jobs, as it is and with each of three bottlenecks built in, and says whether the
// bottleneck was ranked first. Each run is the built command line, with its default budget.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensureBuilt, LAUNCHER } from '../scripts/build.ts'
import { compileDay } from '../src/shared/model/day.ts'
import type { Scenario } from '../src/shared/model/scenario.ts'
import { parseScenario } from '../src/shared/model/validate.ts'
import { withMoreWork } from '../src/shared/what-if/more-work.ts'
import { DATE } from './solver/run.ts'

const hospital = parseScenario(
  JSON.parse(readFileSync(join(import.meta.dirname, 'days/everything-a.json'), 'utf8')),
)
const day = withMoreWork(hospital, DATE, 14)
const stocked = (stockOf: (id: string) => number) =>
  day.modules.map((module) => ({ ...module, stock: stockOf(module.id) }))
const [firstStation, ...otherStations] = day.stations

/** By the kind of thing that is short. */
const DAYS: Record<string, Scenario> = {
  nothing: day,
  module: { ...day, modules: stocked((id) => (id === 'guidance' ? 3 : 20)) },
  robot: { ...day, modules: stocked(() => 20), robots: day.robots.slice(0, 10) },
  dock: {
    ...day,
    stations: [{ ...firstStation, capacity: 1 }, ...otherStations.map((one) => ({ ...one, capacity: 4 }))],
  },
}

await ensureBuilt()
const folder = mkdtempSync(join(tmpdir(), 'wardhive-'))
const asked = process.argv.slice(2)
try {
  console.log(`${compileDay(day, DATE).jobs.length} jobs`)
  for (const lacking of asked.length > 0 ? asked : Object.keys(DAYS)) {
    const file = join(folder, 'day.json')
    writeFileSync(file, JSON.stringify(DAYS[lacking]))
    const began = performance.now()
    const { stdout, stderr } = spawnSync(
      process.execPath,
      [LAUNCHER, 'what-if', file, '--date', DATE, '--json'],
      { encoding: 'utf8' },
    )
    const seconds = (performance.now() - began) / 1000
    const { changes } = JSON.parse(stdout) as { changes?: { kind: string; verdict: string; text: string }[] }
    if (!changes) throw new Error(stderr)
    const tried = changes.filter(({ verdict }) => verdict !== 'notTried').length
    console.log(`Short of ${lacking}: ${seconds.toFixed(1)} s, ${tried} of ${changes.length} changes tried`)
    for (const { text } of changes.slice(0, 3)) console.log(`  ${text}`)
    if (seconds > 60 || (lacking !== 'nothing' && changes[0].kind !== lacking)) process.exitCode = 1
  }
} finally {
  rmSync(folder, { recursive: true })
}
