// What several pictures need before their screen is opened.
import { say, message } from '../../src/shared/messages/index.ts'
import { balancedIndex } from '../../src/shared/planning/options.ts'

/** A budget in effort gives the same plans on every computer. */
const EFFORT = 60_000

const OPERATORS = { en: 'Night desk', zh: '夜班值班台' }

/** Opens a sample as a user of this language gets it. */
export async function openSample(app, id, language) {
  const name = say(message(`scenarios.samples.${id}.name`), language)
  const record = await app.send('samples-open', { id, name, language })
  await app.send('settings-update', { scenarioId: record.id })
  return record
}

export async function solveSample(app, id, language) {
  return app.solve((await openSample(app, id, language)).id, { effort: EFFORT })
}

export function dispatchBalanced(app, { scenarioId, date, front: { plans } }, language) {
  const plan = plans[balancedIndex(plans)]
  return app.send('dispatches-create', {
    scenarioId,
    date,
    kind: 'plan',
    plan,
    operator: OPERATORS[language],
  })
}
