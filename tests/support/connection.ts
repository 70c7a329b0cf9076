// Needs no test runner, so scripts use it too.
import { openApplication } from '../../src/main/services/application.ts'
import { valueOf } from '../../src/shared/outcome.ts'
import { DATE } from './scenarios.ts'

export async function connect(options) {
  const application = await openApplication(options)
  const events = []
  application.subscribe((text) => events.push(JSON.parse(text)))

  const send = async (name, argument?) => valueOf(await application.call(JSON.stringify({ name, argument })))

  /** The payload of the first such event, past or to come. */
  async function event(name, matches = (_payload) => true) {
    for (;;) {
      const found = events.find((event) => event.name === name && matches(event.payload))
      if (found) return found.payload
      const { promise, resolve } = Promise.withResolvers()
      const unsubscribe = application.subscribe(resolve)
      await promise.finally(unsubscribe)
    }
  }

  const ending = (job) => event('run-ended', (ended) => ended.job.id === job.id)

  /** Optimises a stored scenario and returns the run. */
  async function solve(scenarioId, { date = DATE, ...given } = {}) {
    const options = { seed: '1', threads: 1, effort: 5, ...given }
    const job = await send('runs-start', { scenarioId, date, options })
    await ending(job)
    return send('runs-get', { id: job.id })
  }

  const seed = (scenario) => send('scenarios-create', { name: scenario.name ?? 'Ward', draft: scenario })

  return { ...application, send, events, event, ending, solve, seed }
}
