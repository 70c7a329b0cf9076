import type { WhatIfJob, whatIfRequests } from '../../shared/api/what-if.ts'
import { message } from '../../shared/messages/index.ts'
import { offeredPlans } from '../../shared/model/front.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { refuse } from '../../shared/problem.ts'
import type { Question } from '../../shared/what-if/answer.ts'
import { whatIfPage } from '../exchange/what-if-page.ts'
import { whatIf } from '../solver/what-if/index.ts'
import type { Service } from './context.ts'

export const whatIfService: Service<typeof whatIfRequests> = (context) => {
  let job: WhatIfJob | null = null
  let stopper = new AbortController()

  function announce(changed: WhatIfJob): void {
    job = changed
    context.emit('what-if-changed', changed)
  }

  async function work(scenario: Scenario, asked: { scenarioId: string; question: Question }): Promise<void> {
    stopper = new AbortController()
    const signal = AbortSignal.any([context.closing, stopper.signal])
    const onProgress = (share: number) => announce({ ...asked, state: 'running', share })
    const plansOn = (date: string) => {
      const run = context.store.runs.latest({ scenarioId: asked.scenarioId, date })
      return run ? offeredPlans(run.front) : []
    }
    onProgress(0)
    try {
      const answer = await whatIf(scenario, asked.question, { plansOn, signal, onProgress })
      announce({ ...asked, state: 'ended', scenario, answer })
    } catch (thrown) {
      announce({ ...asked, state: 'failed', failure: context.failureOf(thrown) })
    }
  }

  return {
    'what-if-start': (asked) => {
      if (job?.state === 'running') refuse(message('whatIf.busy'))
      context.background(work(parseScenario(context.store.scenarios.get(asked.scenarioId).draft), asked))
      return null
    },
    'what-if-stop': () => {
      stopper.abort()
      return null
    },
    'what-if-get': () => job,
    'what-if-page': ({ language }) => (job?.state === 'ended' ? whatIfPage(job, language) : null),
  }
}
