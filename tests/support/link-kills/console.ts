// The core with its link on, as a process to be killed. It stands in for an operator who sends every overdue trip.
import { connect } from '../connection.ts'

const [dataFolder, scenarioId, date, ...clock] = process.argv.slice(2)
const [from, startedAt, speedUp] = clock.map(Number)
const app = await connect({ dataFolder, now: () => Math.round(from + (Date.now() - startedAt) * speedUp) })
process.on('disconnect', () => process.exit())

setInterval(async () => {
  const { alerts, robots } = await app.send('link-state')
  for (const { kind, undecided: trips } of alerts)
    if (kind === 'overdue')
      await app.send('link-decide', { trips, decision: 'send', operator: 'Desk' }).catch(() => undefined)
  const trips = await app.send('link-trips', { scenarioId, date })
  if (robots.length > 0) process.send(trips.filter(({ tasks }) => tasks.length > 0).map(({ state }) => state))
}, 100)
