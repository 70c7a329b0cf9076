import { LabPage } from '../../../tests/e2e/pages/lab.ts'
import { openSample } from '../stage.ts'

export default async function (app, language) {
  const { id: scenarioId } = await openSample(app, 'ward', language)
  const options = { algorithms: ['hive', 'ibba', 'bba'], runs: 4, seed: '1', budget: { solutions: 10_000 } }
  await app.send('study-start', { scenarioId, date: '2027-01-04', options })
  await new LabPage(await app.open('/lab')).findings.waitFor({ timeout: 120_000 })
}
