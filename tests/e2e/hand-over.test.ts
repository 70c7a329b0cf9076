import { expect } from 'vitest'
import { robot, robotPlan, scenarioWith, task } from '../support/scenarios.ts'
import { orderFor } from '../support/ward.ts'
import { openHandOver, saveAs } from './pages/hand-over.ts'
import { journey } from './support/journey.ts'

const visit = (id) => task(id, '08:00', '12:00', undefined, { stops: ['ward'], serviceMinutes: 5 })
const scenario = scenarioWith({
  stations: [{ id: 'dock', capacity: 2, location: 'bay' }],
  robots: [robot('A', { name: '<b>Alder</b>' })],
  site: { locations: [{ id: 'bay' }, { id: 'ward' }], links: [{ from: 'bay', to: 'ward', seconds: 60 }] },
  tasks: [visit('meds'), visit('linen')],
})
const planWith = (linen) => ({
  workload: 0,
  reserveMinutes: 0,
  robots: [robotPlan('A', { meds: '08:00', linen })],
})

journey('a dispatch is handed over whole or as changes, under the names that were set', {}, async (app) => {
  const { id } = await app.seed(scenario)
  const first = await app.send('dispatches-create', orderFor(id, { plan: planWith('09:00') }))
  const supersedes = { id: first.id, reason: 'Laundry is late' }
  const second = await app.send('dispatches-create', orderFor(id, { plan: planWith('10:00'), supersedes }))
  const page = await app.open(`/history?dispatch=${second.id}`)
  const dialog = await openHandOver(page)
  const saved = async (format) => Buffer.from((await saveAs(app, format)).bytes).toString()
  expect(await saved('html')).toContain('&lt;b&gt;Alder')

  await dialog.getByRole('button', { name: 'Robot settings' }).click()
  const serial = dialog.getByLabel('<b>Alder</b>')
  await serial.fill('no/slash')
  await dialog.getByRole('alert').getByText('Not saved').waitFor()
  expect(await app.axe()).toEqual([])
  await serial.fill('SN-7')
  await dialog.getByRole('button', { name: 'Back to the formats' }).click()
  await dialog.getByText('Changes only').click()
  expect(JSON.parse(await saved('vda5050'))).toMatchObject([
    { sendAt: '2027-01-04T08:59:00.000Z', withdraw: expect.stringContaining('linen') },
    { sendAt: '2027-01-04T09:59:00.000Z', order: { serialNumber: 'SN-7' } },
  ])
})
