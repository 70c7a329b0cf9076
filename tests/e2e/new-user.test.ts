import { expect } from 'vitest'
import { externalPath, lacking } from '../support/external.ts'
import { DATE } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { ImportPage } from './pages/import.ts'
import { PlanPage } from './pages/plan.ts'
import { createScenario, goTo } from './pages/scenarios.ts'
import { journey } from './support/journey.ts'

const ROSTER = [
  ['Task', 'Module', 'Earliest', 'Latest', 'Stops', 'Service minutes'],
  ['Specimens', 'Delivery', '8.30', '9:00', 'L1_left_nurse_center, L2_north_counter', '5'],
  ['Procedure room', 'Cleaning', '2:00 PM', '3:00 PM', 'L1_right_procedure', '0:30'],
  ['Observations', 'Monitoring', '1000', '1030', 'L1_right_treatment', '15'],
]

/** A new scenario's first Optimise asks what calls to expect. */
async function firstPlan(plan) {
  await plan.setAdvanced({ 'Effort limit': 1000, Threads: 1 })
  for (const name of ['Optimise', 'Save and optimise'])
    await plan.page.getByRole('button', { name, exact: true }).click()
  await plan.timeline.waitFor()
}

journey(
  'a new user imports a map, pastes a roster, adds robots, optimises and dispatches',
  { skip: lacking('formats/rmf/clinic.building.yaml') },
  async (app) => {
    const page = await app.open()
    const [importer, editor, plan] = [new ImportPage(app), new EditorPage(page), new PlanPage(page)]
    await createScenario(page, 'Outpatients')

    await goTo(page, 'Site')
    await page.getByText('This scenario has no map').waitFor()
    await importer.open()
    await importer.choose(externalPath('formats/rmf/clinic.building.yaml'))
    await importer.summary.getByText('Stations 2 added').waitFor()
    expect(await app.axe()).toEqual([])
    await importer.accept()

    await goTo(page, 'Roster')
    await editor.paste(1, 'id', ROSTER.map((row) => row.join('\t')).join('\r\n'))
    await importer.summary.getByText('Tasks 3 added').waitFor()
    await importer.accept()

    await goTo(page, 'Site')
    await page.getByRole('tab', { name: 'Task routes' }).click()
    await page.getByRole('button', { name: 'L2 on the route' }).waitFor()

    await goTo(page, 'Fleet')
    const addRobot = page.getByRole('button', { name: 'Add robot' }).first()
    await addRobot.click()
    await addRobot.click()

    await goTo(page, 'Plan')
    await firstPlan(plan)
    await plan.dispatch()

    const [{ id: scenarioId }] = await app.send('scenarios-list')
    const { robots } = (await app.send('dispatches-current', { scenarioId, date: DATE })).plan
    expect(robots).toHaveLength(2)
    const visits = robots.flatMap(({ trips }) => trips.flatMap((trip) => trip.visits ?? trip))
    expect(visits.map(({ task }) => task).sort()).toEqual(['Observations', 'Procedure room', 'Specimens'])
  },
)

journey(
  'the steps lead from nothing to a plan, with docks for all and the night’s work whole',
  {},
  async (app) => {
    const page = await app.open()
    const [editor, plan] = [new EditorPage(page), new PlanPage(page)]
    const steps = page.getByRole('region', { name: 'Steps to a first plan' })
    const step = (name) => steps.getByRole('button', { name })
    await createScenario(page, 'Ward 5')

    await step('Fleet add your robots').click()
    await editor.enter(1, 'name', 'Alder', '', '5 h')
    await editor.button('Add robot').click()
    await step('Tasks type').click()
    await editor.enter(1, 'name', 'Night medicines', 'deliv', '23:30', '0:30', '20')
    await editor.enter(2, 'name', 'Round', 'monit', '9')
    await step('things to correct').click()
    await page.getByText('before the day can be planned').waitFor()
    await editor.enter(2, 'latest', '10', '15')
    await editor.button('Start the day at 06:00').click()
    await page.getByRole('button', { name: 'No problems' }).waitFor()
    expect(await app.axe()).toEqual([])

    await step('First plan ready').click()
    await firstPlan(plan)
    await steps.waitFor({ state: 'detached' })
    const [{ id }] = await app.send('scenarios-list')
    const battery = { runMinutes: 300, chargeMinutes: 120 }
    expect((await app.send('scenarios-get', { id })).draft).toMatchObject({
      version: 2,
      dayStart: '06:00',
      stations: [{ capacity: 2 }],
      robots: [{ name: 'Alder', battery }, { battery }],
    })
  },
)
