import { LabPage } from '../../../tests/e2e/pages/lab.ts'

export default async function (app) {
  const { id: scenarioId } = await app.seed('ward')
  const options = { algorithms: ['hive', 'ibba', 'bba'], runs: 4, seed: '1', budget: { solutions: 10_000 } }
  await app.send('study-start', { scenarioId, date: '2027-01-04', options })
  await new LabPage(await app.open('/lab')).findings.waitFor({ timeout: 120_000 })
}
