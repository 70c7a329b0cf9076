import type { Command } from 'commander'
import { BOUND_SECONDS, summariseGaps } from '../../../../shared/analysis/gaps.ts'
import { whyNoBounds } from '../../../../shared/analysis/provable.ts'
import { say } from '../../../../shared/messages/index.ts'
import { dayOf } from '../../../../shared/timeline/day-of.ts'
import { sourceOf, type Front } from '../../../../shared/model/front.ts'
import { excessPercent } from '../../../../shared/planning/trade.ts'
import { boundFront } from '../../../services/analysis-batch.ts'
import { checkWritable } from '../../files.ts'
import { deliverFront, planCells, planHead, printPlans } from '../fronts.ts'
import { readFront, readScenario } from '../input.ts'
import { outOption, secondsOption } from '../options.ts'
import { counted, note, print, printTable, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

const percent = (gap: number): string => `${gap.toFixed(1)}%`

function printBounds({ plans }: Front): void {
  const rows = plans.map((plan, index) => {
    const { workload, workloadBound = 0 } = plan
    const gap = excessPercent(workload, workloadBound)
    const verdict = gap === 0 ? 'proven best' : Number.isFinite(gap) ? `at most ${percent(gap)}` : 'not known'
    return [index + 1, ...planCells(plan), workloadBound, verdict]
  })
  printTable(['Plan', ...planHead(plans), 'Bound (min)', 'More work than the best possible'], rows)
  const { median, provenBest } = summariseGaps(plans)
  const typical = Number.isFinite(median) ? ` The median gap is ${percent(median)}.` : ''
  print(`${provenBest} of ${counted(plans.length, 'plan')} proven best.${typical}`)
}

async function bound(scenarioPath: string, frontPath: string, options: OutputOptions & { seconds: number }) {
  const scenario = await readScenario(scenarioPath)
  const front = await readFront(frontPath)
  await checkWritable(options.out, [scenarioPath])
  const bounded = await withProgress('Proving', ({ signal, update }) =>
    boundFront(scenario, front, {
      seconds: options.seconds,
      signal,
      onProgress: (_, share) => update(share),
    }),
  )
  const noProof = whyNoBounds(dayOf(sourceOf(scenario, front)))
  if (noProof) note(say(noProof))
  await deliverFront(bounded, options, noProof ? printPlans : printBounds)
}

export function define(command: Command): void {
  command
    .description('prove for each plan the least workload that any plan with its reserve could have')
    .argument('<scenario>', 'a scenario file')
    .argument('<front>', 'a front file for that scenario')
    .addOption(secondsOption('the longest to spend on the whole front').default(BOUND_SECONDS))
    .addOption(outOption('write the front, with each workloadBound added, to this file'))
    .action(bound)
}
