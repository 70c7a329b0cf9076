import { openSample } from '../stage.ts'

export default async function (app, language) {
  const { id: scenarioId } = await openSample(app, 'chained', language)
  await app.send('what-if-start', {
    scenarioId,
    question: { ask: 'changes', date: '2027-01-04', effort: 400_000 },
  })
  await (await app.open('/what-if')).locator('.finding').waitFor({ timeout: 120_000 })
}
