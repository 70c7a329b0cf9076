import { expect, test } from 'vitest'
import { temporaryFolder } from '../../support/application.ts'
import { dayOfKills } from '../../support/link-kills/day.ts'
import { linkedPlan, linkedWard } from '../../support/linked-ward.ts'

test('with the console and the broker killed in mid-day, no work is done twice and none is lost', async () => {
  const day = { scenario: linkedWard(), plan: linkedPlan(), from: '07:55', speedUp: 700 }
  const tally = await dayOfKills(temporaryFolder(), { ...day, kills: 3, mostMsBetween: 400 })
  expect(tally).toMatchObject({ console: 2, broker: 1, trips: 3, stops: 6 })
})
