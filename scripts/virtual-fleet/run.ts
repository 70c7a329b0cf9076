// npm run virtual-fleet: a broker on this computer with virtual robots on it, to watch the live link work.
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { Command } from 'commander'
import { readFrontFile, readScenarioFile } from '../../src/main/exchange/files.ts'
import { positiveNumber, wholeNumber } from '../../src/main/hosts/cli/options.ts'
import { offeredPlans } from '../../src/shared/model/front.ts'
import { startBroker } from './broker.ts'
import { startRobots } from './robots.ts'

const CLINIC = fileURLToPath(new URL('../../resources/samples/clinic.json', import.meta.url))

async function run(scenarioPath: string, frontPath: string | undefined, { port, plan: number, speedUp }) {
  const { scenario } = readScenarioFile(readFileSync(scenarioPath))
  if (!scenario.site?.locations.length)
    throw new Error('The scenario has no site map for robots to drive on.')
  const plan = frontPath ? offeredPlans(readFrontFile(readFileSync(frontPath)))[number - 1] : undefined
  if (frontPath && !plan) throw new Error(`The front has no plan ${number}.`)
  const { url } = await startBroker({ port })
  const fleet = await startRobots(scenario, { url, plan, speedUp })
  const [first] = fleet.robots.keys()
  console.log(`${fleet.robots.size} virtual robots of ${scenario.name ?? scenarioPath} are at ${url}`)
  console.log('They speak VDA 5050 2.0.0, and their manufacturer is WardHive.')
  console.log(`Type "break ${first}" or "repair ${first}" to see a breakdown. Ctrl-C stops the fleet.`)
  for await (const line of createInterface({ input: process.stdin })) {
    const [, verb, id] = /^(break|repair) (.+)$/.exec(line.trim()) ?? []
    if (fleet.robots.has(id)) fleet[verb === 'break' ? 'breakDown' : 'repair'](id)
    else console.log(`Type "break" or "repair", and one of ${[...fleet.robots.keys()].join(', ')}.`)
  }
}

await new Command('npm run virtual-fleet --')
  .argument('[scenario]', 'a scenario with a site map', CLINIC)
  .argument('[front]', "a front, to stand the robots at a plan's docks")
  .option('--plan <n>', 'which plan of the front', wholeNumber(1), 1)
  .option('--port <n>', "the broker's port, on 127.0.0.1", wholeNumber(0, 65_535), 1883)
  .option('--speed-up <n>', 'make the robots this many times as fast', positiveNumber(100_000), 1)
  .action(run)
  .parseAsync()
  .catch((failure) => {
    console.error(
      failure.code === 'EADDRINUSE' ? 'That port is taken: choose another with --port.' : failure.message,
    )
    process.exit(2)
  })
