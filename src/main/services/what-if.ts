import type { WhatIfJob, whatIfRequests } from '../../shared/api/what-if.ts'
import { message } from '../../shared/messages/index.ts'
import { offeredPlans } from '../../shared/model/front.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { refuse } from '../../shared/problem.ts'
import { whatIfPage } from '../exchange/what-if-page.ts'
import { whatIf } from '../solver/what-if/index.ts'
import type { Service } from './context.ts'
import { SoleJob } from './sole-job.ts'

export const whatIfService: Service<typeof whatIfRequests> = (context) => {
  const { scenarios, runs } = context.store
  const job = new SoleJob<WhatIfJob>(context, (changed) => context.emit('what-if-changed', changed))
  return {
    'what-if-start': (asked) => {
      if (job.latest?.state === 'running') refuse(message('whatIf.busy'))
      const scenario = parseScenario(scenarios.get(asked.scenarioId).draft)
      if (scenario.robots.length === 0) refuse(message('whatIf.noFleet'))
      const plansOn = (date: string) => {
        const run = runs.latest({ scenarioId: asked.scenarioId, date })
        return run ? offeredPlans(run.front) : []
      }
      job.start(
        async (signal, announce) => {
          const onProgress = (share: number) => announce({ ...asked, state: 'running', share })
          onProgress(0)
          const answer = await whatIf(scenario, asked.question, { plansOn, signal, onProgress })
          return { ...asked, state: 'ended', scenario, answer }
        },
        (failure) => ({ ...asked, state: 'failed', failure }),
      )
      return null
    },
    'what-if-stop': () => job.stop(),
    'what-if-get': () => job.latest,
    'what-if-page': ({ language }) =>
      job.latest?.state === 'ended' ? whatIfPage(job.latest, language) : null,
  }
}
