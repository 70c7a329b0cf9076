import { expect } from 'vitest'
import { chain, corridor, parcel } from '../support/corridor.ts'
import { dispatchShift } from '../support/running-day.ts'
import { robot, robotPlan } from '../support/scenarios.ts'
import { TodayPage } from './pages/today.ts'
import { journey } from './support/journey.ts'

const shows = (locator, text) => locator.getByText(text).first().waitFor()

const battery = { runMinutes: 240, chargeMinutes: 90 }
const shift = {
  scenario: corridor({
    timeZone: 'UTC',
    robots: [robot('A', { name: 'Alder', battery }), robot('B', { name: 'Birch', battery })],
    tasks: [parcel('meds', 'east', { name: 'Medicines' }), parcel('meals', 'west', { name: 'Meals' })],
  }),
  robots: [
    {
      ...robotPlan('A'),
      modules: ['delivery'],
      trips: [chain('meds 08:00', 'meals 08:02', '-meds 08:09', '-meals 08:16')],
    },
    robotPlan('B'),
  ],
}

journey(
  'a call joins a chained trip, and a robot is fitted to fetch the loads of a broken one',
  {},
  async (app) => {
    await dispatchShift(app, shift)
    await app.setTime('2027-01-04T08:05')
    const today = new TodayPage(await app.open('/today'))
    await shows(today.robot('Alder'), 'to east · 2 loads on board')

    await today.press('Unplanned call')
    await today.choose('Place', 'west')
    await today.choose('Then to', 'pharmacy')
    await today.dialog.getByLabel('Minutes there').fill('4')
    await shows(today.dialog, 'On its trip')
    await today.finish('Send Alder')

    await app.setTime('2027-01-04T08:12')
    await shows(today.robot('Alder'), 'to west')
    await today.page.locator('.trip-button').first().click()
    await today.dialog
      .getByRole('button', { name: /Medicines/ })
      .first()
      .click()
    await today.finish('Save')

    await today.press('Re-plan')
    await today.choose('Robots that are down', 'Alder')
    await today.choose('Robots whose real charge you know', 'Birch')
    await today.dialog.getByLabel('Charge now, in %: Birch').fill('60')
    await today.dialog.getByRole('heading').first().click()
    await today.press('Show the changes')
    await shows(today.dialog, 'The load of Meals is on Alder, at or near east.')
    await shows(today.dialog, /Mount a delivery module from stock on Birch/i)
    expect(await today.dialog.getByRole('button', { name: 'Accept and dispatch' }).isDisabled()).toBe(true)
    expect(await app.axe()).toEqual([])
    await today.dialog.getByText('Somebody will do this now').click()
    const leftOut = today.dialog.getByText(/^I understand that no robot will do/)
    await leftOut.click()
    await today.finish('Accept and dispatch')
    await shows(today.robot('Birch'), /Being fitted/)
    await shows(today.robot('Birch'), /Planned charge 6\d%/)
  },
)
