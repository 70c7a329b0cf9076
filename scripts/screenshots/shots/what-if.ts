export default async function (app) {
  const { id: scenarioId } = await app.seed('ward')
  await app.send('what-if-start', {
    scenarioId,
    question: { ask: 'changes', date: '2027-01-04', effort: 40_000 },
  })
  await (await app.open('/what-if')).locator('.finding').waitFor({ timeout: 120_000 })
}
