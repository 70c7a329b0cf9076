import { minBy } from '../../src/shared/collections.ts'
import { DayClock } from '../../src/shared/model/clock.ts'
import { offeredPlans } from '../../src/shared/model/front.ts'
import { startOf, taskStarts } from '../../src/shared/model/planned-trips.ts'
import { kneeIndex } from '../../src/shared/planning/options.ts'

/**
 * Takes a run's day through a dispatch, a marked trip, two calls and a breakdown, and returns its three
 * dispatches. `app` needs `send` and `setTime`; the day needs trips before 10:00 and after 11:00.
 */
export async function liveThroughDay(app, { id: runId, scenarioId, date, scenario, front }) {
  const clock = new DayClock(scenario.dayStart)
  const operator = 'Day desk'
  async function replan(dispatchId, change, reason) {
    const { id: previewId, front } = await app.send('replans-preview', {
      dispatchId,
      disruption: {},
      ...change,
    })
    const plans = offeredPlans(front)
    const plan = plans.findIndex(({ leastDisruptive }) => leastDisruptive)
    const acknowledged = (plans[plan].unassigned ?? []).map(({ task }) => task)
    return app.send('replans-accept', { previewId, plan, operator, reason, acknowledged })
  }

  await app.setTime(`${date}T07:00`)
  const plan = front.plans[kneeIndex(front.plans)]
  const order = { scenarioId, date, kind: 'plan', plan, runId, operator: 'Night desk', note: 'Usual roster' }
  const first = await app.send('dispatches-create', order)

  await app.setTime(`${date}T10:00`)
  const { task } = minBy(
    plan.robots.flatMap(({ trips }) => taskStarts(trips)),
    ({ start }) => clock.minute(start),
  )
  await app.send('trips-mark', { dispatchId: first.id, task, status: 'done', note: 'Signed for', operator })
  const call = { module: scenario.tasks[0].module, name: 'Urgent errand', minutes: 15, withinMinutes: 60 }
  await app.send('calls-decline', { dispatchId: first.id, call: { ...call, withinMinutes: 0 }, operator })
  const second = await replan(first.id, { call }, 'Urgent errand')

  await app.setTime(`${date}T11:00`)
  const busiest = minBy(
    second.plan.robots,
    ({ trips }) => -trips.filter((trip) => clock.minute(startOf(trip)) > clock.minute('11:00')).length,
  )
  const third = await replan(second.id, { disruption: { down: [{ robot: busiest.id }] } }, 'Wheel jammed')
  return [first, second, third]
}
