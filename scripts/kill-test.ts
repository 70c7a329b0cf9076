// node --import ./scripts/run-from-source.ts scripts/kill-test.ts [KILLS]
// Kills the core with SIGKILL at work, and checks each time that nothing confirmed was lost.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ACTIVITIES, killRounds } from '../tests/support/kills/rounds.ts'

const kills = Number(process.argv[2] ?? 200)
const folder = mkdtempSync(join(tmpdir(), 'wardhive-kills-'))
console.log(`Working in ${folder}, which is kept if anything is lost.`)

const tally = Object.fromEntries(
  ACTIVITIES.map((activity) => [activity, { kills: 0, 'writes confirmed': 0 }]),
)
let cutShort = 0
for await (const { activity, confirmed, unmigrated } of killRounds(folder, kills)) {
  tally[activity].kills++
  tally[activity]['writes confirmed'] += confirmed
  if (unmigrated) cutShort++
}
console.table(tally)
console.log(
  `${cutShort} migrations were cut short. After each of ${kills} kills the database opened, was intact and held all that had been confirmed.`,
)
rmSync(folder, { recursive: true })
