// Rosters are checked by what they come to: one line for each task, and the questions and warnings that were raised.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { previewImport } from '../../../src/main/exchange/import.ts'

export const sampleRoster = (name) => readFileSync(join(import.meta.dirname, '../../fixtures/rosters', name))

export const BASE = JSON.parse(sampleRoster('base.json'))

/** Such as `Meds 08:00-08:30 20 @pharmacy,ward-5 mon,wed q240<20:00`. With stops, the minutes are those spent there. */
function lineOf(task) {
  const {
    id,
    name = id,
    module,
    earliest,
    latest,
    workload,
    serviceMinutes,
    stops,
    days,
    dates,
    repeat,
  } = task
  return [
    name,
    module !== 'delivery' && `[${module}]`,
    earliest === latest ? earliest : `${earliest}-${latest}`,
    stops ? serviceMinutes : workload,
    stops && `@${stops}`,
    days?.length < 7 && days,
    dates,
    repeat && `q${repeat.everyMinutes}<${repeat.until}`,
    task.skipDates && `not ${task.skipDates}`,
    task.finishBy && `by ${task.finishBy}`,
    task.robot && `on ${task.robot}`,
  ]
    .filter(Boolean)
    .join(' ')
}

const UNREMARKABLE = ['import.noLatest', 'import.columnUnused']

/** The tasks, unless there are errors; then `?id` for each question, `!code` for each error and `~code` for each warning. */
export function outcomeOf(content, options = {}, base = BASE) {
  const { draft, problems, questions } = previewImport(
    { name: 'roster', bytes: Buffer.from(content) },
    base,
    options,
  )
  const isSound = problems.every(({ severity }) => severity !== 'error')
  const remarks = problems
    .filter(({ code }) => !UNREMARKABLE.includes(code))
    .map(({ severity, code }) => (severity === 'error' ? '!' : '~') + code.split('.')[1])
  return [
    ...(isSound ? draft.tasks.map(lineOf) : []),
    ...questions.map(({ id }) => `?${id}`),
    ...new Set(remarks),
  ]
}
