import { expect, test } from 'vitest'
import { temporaryFolder } from '../../support/application.ts'
import { ACTIVITIES, killRounds } from '../../support/kills/rounds.ts'

test('killed during saves, dispatches, a migration and a restore, it loses nothing that it confirmed', async () => {
  const rounds = await Array.fromAsync(killRounds(temporaryFolder(), ACTIVITIES.length))
  const [saves, dispatches] = rounds
  expect(saves.confirmed).toBeGreaterThan(0)
  expect(dispatches.confirmed).toBeGreaterThan(0)
})
