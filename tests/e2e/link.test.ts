import { afterAll, expect } from 'vitest'
import { startBroker } from '../../scripts/virtual-fleet/broker.ts'
import { testRobots, until } from '../support/link.ts'
import { linkedPlan, linkedWard } from '../support/linked-ward.ts'
import { DATE } from '../support/scenarios.ts'
import { TodayPage } from './pages/today.ts'
import { browserJourney } from './support/journey.ts'

const shows = (locator, text) => locator.getByText(text).first().waitFor()

const login = { username: 'console', password: 'only-for-this-test' }
const broker = await startBroker({ login })
afterAll(broker.close)

browserJourney(
  'a linked day: set-up, an overdue trip, a call, a pause, a breakdown and its re-plan',
  { at: `${DATE}T07:50`, brokerPort: broker.port },
  async (app) => {
    const [scenario, plan] = [linkedWard(), linkedPlan()]
    const fleet = await testRobots(scenario, {
      url: broker.url,
      plan,
      speedUp: 1000,
      reportEvery: 300,
      transport: login,
    })
    const { id: scenarioId } = await app.seed(scenario)
    await app.send('dispatches-create', {
      scenarioId,
      date: DATE,
      kind: 'plan',
      plan,
      operator: 'Night desk',
    })
    const page = await app.open('/link')
    const today = new TodayPage(page)
    const alerts = page.getByRole('region', { name: 'Alerts from the robots' })
    const untilDone = (count) =>
      until(async () =>
        (await app.send('link-trips', { scenarioId, date: DATE })).filter(({ state }) => state === 'done'),
      ).toHaveLength(count)

    await page.getByLabel('Broker address').fill(broker.url)
    await today.press('Test the connection')
    await shows(page, 'did not accept the user name and password')
    await page.getByLabel('User name').fill(login.username)
    await page.getByLabel('Password').fill(login.password)
    await today.press('Test the connection')
    await shows(page, 'speaks VDA 5050 2.0.0, not 3.0.0')
    await today.press('Use the robots’ settings')
    await shows(page, 'Connected, and every robot was found.')
    expect(await app.axe()).toEqual([])

    // The link is switched on after Alder should have left, so its trip is put to the operator.
    await app.setTime(`${DATE}T08:11`)
    await today.press('Send')
    await shows(today.dialog, 'WardHive is no traffic or safety controller')
    await today.finish('Start sending')
    await today.press('One alert')
    await shows(alerts, 'A trip of Alder is overdue and not sent: meds, linen.')
    await shows(today.robot('Birch').locator('.sensed'), /hall · battery \d+%/)
    expect(fleet.work()).toEqual([])
    await today.press('Send now')
    await untilDone(1)
    await app.setTime(`${DATE}T08:30`)
    await untilDone(2)

    await app.setTime(`${DATE}T08:40`)
    await today.press('Pause sending')
    await shows(page, 'Sending is paused')
    await today.press('Unplanned call')
    await today.choose('Place', 'west')
    await today.dialog.getByLabel('Minutes there').fill('2')
    await today.finish('Send Birch')
    await shows(today.robot('Birch'), /call, west/)
    expect(fleet.work()).toHaveLength(5)
    await today.press('Resume sending')
    await app.setTime(`${DATE}T08:42`)
    await untilDone(3)

    await app.setTime(`${DATE}T08:58`)
    fleet.breakDown('A')
    await shows(alerts, 'Alder has a fault: A wheel is blocked')
    await page.getByText('Live map').click()
    await shows(page.locator('.sensed-marker.bad'), /^Alder \+1$/)
    expect(await app.axe()).toEqual([])
    await today.press('Review the re-plan')
    await shows(today.dialog.getByRole('row', { name: /lunch/ }), /Birch/)
    await today.finish('Accept and dispatch')
    await alerts.waitFor({ state: 'hidden' })
    const { steps, planned } = (await app.send('link-trips', { scenarioId, date: DATE })).at(-1)
    expect(steps[0].task).toBe('lunch')
    await app.setTime(new Date(planned.leaves + 120_000).toISOString())
    await untilDone(4)
    expect(fleet.work()).toEqual([
      'A pick meds',
      'A pick linen',
      'A drop meds',
      'A drop linen',
      'B delivery round',
      'B delivery call-1',
      'B delivery lunch',
    ])

    await today.robot('Birch').locator('.trip-button').click()
    await shows(today.dialog.locator('.reported'), /Left \d\d:\d\d · east 09:0\d–09:0\d · Back 09:0\d/)
    await today.finish('Cancel')

    await fleet.robots.get('B').stop()
    await shows(today.robot('Birch').locator('.sensed.stale'), /Last heard \d+ s ago/)
  },
)
