import { expect } from 'vitest'
import { writeXlsx } from '../../src/main/exchange/sheets/write-xlsx.ts'
import { externalPath, lacking } from '../support/external.ts'
import { DATE } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { ImportPage } from './pages/import.ts'
import { PlanPage } from './pages/plan.ts'
import { answer, createScenario, goTo } from './pages/scenarios.ts'
import { FLOOR_PLAN } from './support/floor-plan.ts'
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

    await step('First plan').click()
    expect(await page.getByRole('button', { name: 'Optimise', exact: true }).isDisabled()).toBe(true)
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

const PLACES = ['Charging bay', 'Pharmacy', 'Laboratory', 'Ward 1', 'Ward 2']
const [WEEKDAYS, DAILY] = ['✓✓✓✓✓  ', '✓✓✓✓✓✓✓'].map((ticks) => [...ticks].map((tick) => tick.trim()))
const TICKED = [
  ['Job', 'Type', 'Time', 'From', 'To', 'Minutes', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  ...['Ward 1', 'Ward 2'].flatMap((ward) => [
    [`${ward} medicines`, 'Delivery', '8:00-8:30', 'Pharmacy', ward, 4, ...DAILY],
    [`${ward} specimens`, 'Delivery', '9:00-9:45', ward, 'Laboratory', 4, ...WEEKDAYS],
    [`${ward} floor`, 'Cleaning', '10:00-12:00', ward, '', 30, ...WEEKDAYS],
    [`${ward} round`, 'Monitoring', '14:00-15:00', ward, '', 15, ...DAILY],
    [`${ward} infusions`, 'Delivery', '18:00-18:30', 'Pharmacy', ward, 4, ...DAILY],
    [`${ward} deep clean`, 'Cleaning', '13:00-15:00', ward, '', 60, '', '', '', '', '', '✓', ''],
  ]),
]

journey(
  'a ticked spreadsheet and a floor plan become printed run sheets in 50 clicks and entries',
  {},
  async (app) => {
    await app.driver.context.addInitScript(() => {
      window.print = () => (window.top.printed = document.body.innerText)
    })
    const page = await app.open()
    const roster = { name: 'roster.xlsx', content: await writeXlsx([{ name: 'Rota', rows: TICKED }]) }
    const dialog = page.getByRole('dialog')
    let acts = 0
    const counted =
      (act) =>
      (...details) => (acts++, act(...details))
    const click = counted((name, within = page) => within.getByRole('button', { name }).first().click())
    const type = counted((text) => page.keyboard.type(`${text}\n`))
    const fill = counted((label, text) => dialog.getByLabel(label).fill(text))
    const choose = counted((name, file) => app.pickFile(() => click(name), file))
    const point = counted((x) => page.getByRole('application').click({ position: { x, y: 220 } }))

    await click('New scenario')
    await counted(answer)(page, 'Level 2')
    await choose('Use a floor plan', FLOOR_PLAN)
    await fill('Metres across', '80')
    await type('')
    for (const [at, name] of PLACES.entries()) {
      await point(180 + 130 * at)
      await type(name)
    }
    await click('Fleet add your robots')
    for (let robots = 0; robots < 3; robots++) await click('Add robot')
    await click('Tasks type')
    await page.getByText('No tasks yet').waitFor()
    await click('Import a file')
    await choose('Choose a file', roster)
    await dialog.getByText('Tasks 12 added').waitFor()
    await click(/^Import/, dialog)
    await page.getByRole('button', { name: 'No problems' }).waitFor()
    await click('First plan ready')
    await click(/^Optimise/)
    await click('Save and optimise')
    await click(/^Dispatch/)
    await fill('Your name', 'Day desk')
    await click(/^Dispatch/, dialog)
    await click('Print or export')
    await click('Print run sheets')

    await expect
      .poll(() => page.evaluate(() => window.printed), { timeout: 30_000 })
      .toContain('Ward 2 specimens')
    expect(await page.evaluate(() => window.printed)).not.toContain('deep clean')
    expect(acts).toBeLessThanOrEqual(50)
  },
)
