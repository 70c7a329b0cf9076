import type { analysisRequests, StudyJob } from '../../shared/api/analysis.ts'
import { message } from '../../shared/messages/index.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { refuse } from '../../shared/problem.ts'
import { studyCsv } from '../exchange/study-csv.ts'
import { runStudy } from '../solver/study/index.ts'
import type { Service } from './context.ts'
import { BackgroundBounds } from './background-bounds.ts'
import { fileOf } from './file-data.ts'
import { SoleJob } from './sole-job.ts'

export const analysisService: Service<typeof analysisRequests> = (context) => {
  const backgroundBounds = new BackgroundBounds(context)
  const job = new SoleJob<StudyJob>(context, (changed) => context.emit('study-changed', changed))
  return {
    'bounds-prove': ({ id }) => backgroundBounds.prove(id),
    'study-start': ({ scenarioId, date, options }) => {
      if (job.latest?.state === 'running') refuse(message('analysis.studyRunning'))
      const scenario = parseScenario(context.store.scenarios.get(scenarioId).draft)
      const subject = { scenarioName: scenario.name ?? '', date, options }
      job.start(
        async (signal, announce) => {
          const onProgress = (finishedRuns: number) =>
            announce({ ...subject, state: 'running', finishedRuns })
          onProgress(0)
          const study = await runStudy({ scenario, date }, options, { signal, onProgress })
          return { ...subject, state: 'ended', study }
        },
        (failure) => ({ ...subject, state: 'failed', failure }),
      )
      return null
    },
    'study-stop': () => job.stop(),
    'study-get': () => job.latest,
    'study-export': () =>
      job.latest?.state === 'ended'
        ? fileOf(`comparison-${job.latest.date}.csv`, studyCsv(job.latest.study))
        : null,
  }
}
