import { expect } from 'vitest'
import { scenarioWith, task } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { journey } from './support/journey.ts'

journey('every field of the fleet and of the scenario is set without JSON', {}, async (app) => {
  const { id } = await app.seed(scenarioWith({ tasks: [task('T1', '08:00', '09:00', 20, { robot: 'A' })] }))
  const page = await app.open('/fleet?tab=modules')
  const fleet = new EditorPage(page)

  await fleet.enter(2, 'id', 'linen', 'Linen cart', '2', '10', '15', 'deli', '08:00-18:00 x1')
  await fleet.openTab('stations')
  await fleet.button('Add station').click()
  await fleet.openTab('workloads')
  await fleet.enter(1, '1', '25')
  await fleet.openTab('robots')
  await fleet.enter(1, 'id', 'Alder', '', '3', '8 h', 'linen, deliv', 'S1', '12:00-13:00; 23:30-1:00')
  await fleet.button('More columns').click()
  await page.getByText('Battery', { exact: true }).click()
  await fleet.enter(1, 'battery.runMinutes', '6 h', '90', '15%')
  await fleet.openTab('stations')
  await fleet.enter(2, 'id', 'lifts')

  await fleet.button('Scenario settings').click()
  await fleet.dialog.getByLabel('Name').fill('Ward 5')
  await fleet.dialog.getByLabel('The planning day starts at').fill('6 am')
  await fleet.dialog.getByLabel('Time zone').fill('Shanghai')
  await page.getByRole('option', { name: 'Asia/Shanghai' }).click()
  await fleet.dialog.getByText('Robots may carry spare modules').click()
  await fleet.dialog.getByText('Let one trip serve several tasks').click()
  await fleet.dialog.getByLabel('Longest wait').fill('5')
  expect(await app.axe()).toEqual([])
  await fleet.button('Save').click()

  await fleet.cell(2, 'id').click()
  await fleet.button('Delete rows').click()
  expect(await fleet.dialog.innerText()).toMatch(/Delete lifts\?.*workload from it.*T1.*pinned to it.*Alder/s)
  await fleet.button('Cancel').click()

  await fleet.saved()
  expect(await app.send('scenarios-get', { id })).toMatchObject({
    valid: true,
    name: 'Ward 5',
    draft: {
      dayStart: '06:00',
      timeZone: 'Asia/Shanghai',
      spareModules: true,
      chaining: { maxWaitMinutes: 5 },
      modules: [
        { id: 'delivery' },
        {
          id: 'linen',
          name: 'Linen cart',
          stock: 2,
          carryWorkload: 10,
          callMinutes: 15,
          excludes: ['delivery'],
          cover: [{ from: '08:00', to: '18:00', robots: 1 }],
        },
      ],
      stations: [{ id: 'dock' }, { id: 'lifts', capacity: 3 }],
      robots: [
        {
          id: 'Alder',
          slots: 3,
          energy: 480,
          battery: { runMinutes: 360, chargeMinutes: 90, floorPercent: 15 },
          fits: ['linen', 'delivery'],
          station: 'lifts',
          unavailable: [
            { from: '12:00', to: '13:00' },
            { from: '23:30', to: '01:00' },
          ],
        },
      ],
      tasks: [{ robot: 'Alder', workload: { dock: 20, lifts: 25 } }],
    },
  })
})
