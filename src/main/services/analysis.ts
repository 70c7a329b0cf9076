import type { analysisRequests, StudyJob } from '../../shared/api/analysis.ts'
import { message } from '../../shared/messages/index.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { refuse } from '../../shared/problem.ts'
import { studyCsv } from '../exchange/study-csv.ts'
import { runStudy } from '../solver/study/index.ts'
import type { Service } from './context.ts'
import { BackgroundBounds } from './background-bounds.ts'

type Subject = Pick<StudyJob, 'scenarioName' | 'date' | 'options'>

export const analysisService: Service<typeof analysisRequests> = (context) => {
  const backgroundBounds = new BackgroundBounds(context)
  let job: StudyJob | null = null
  let stopper = new AbortController()

  function announce(changed: StudyJob): void {
    job = changed
    context.emit('study-changed', changed)
  }

  async function compare(scenario: Scenario, subject: Subject): Promise<void> {
    stopper = new AbortController()
    const signal = AbortSignal.any([context.closing, stopper.signal])
    const onProgress = (finishedRuns: number) => announce({ ...subject, state: 'running', finishedRuns })
    onProgress(0)
    try {
      const study = await runStudy({ scenario, date: subject.date }, subject.options, { signal, onProgress })
      announce({ ...subject, state: 'ended', study })
    } catch (thrown) {
      announce({ ...subject, state: 'failed', failure: context.failureOf(thrown) })
    }
  }

  return {
    'bounds-prove': ({ id }) => backgroundBounds.prove(id),
    'study-start': ({ scenarioId, date, options }) => {
      if (job?.state === 'running') refuse(message('analysis.studyRunning'))
      const scenario = parseScenario(context.store.scenarios.get(scenarioId).draft)
      context.background(compare(scenario, { scenarioName: scenario.name ?? '', date, options }))
      return null
    },
    'study-stop': () => {
      stopper.abort()
      return null
    },
    'study-get': () => job,
    'study-export': () =>
      job?.state === 'ended'
        ? { name: `comparison-${job.date}.csv`, base64: Buffer.from(studyCsv(job.study)).toString('base64') }
        : null,
  }
}
