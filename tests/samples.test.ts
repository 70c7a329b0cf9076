import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { solve } from '../src/main/solver/solve.ts'
import { SAMPLE_IDS } from '../src/shared/api/scenarios.ts'
import { validateScenario } from '../src/shared/model/validate.ts'

describe.each(SAMPLE_IDS)('the sample %s', (id) => {
  const raw = JSON.parse(readFileSync(new URL(`../resources/samples/${id}.json`, import.meta.url), 'utf8'))
  const { scenario, problems } = validateScenario(raw)

  it('opens without a warning', () => {
    expect(problems).toEqual([])
  })

  it('offers a real choice of complete plans on its busiest weekday', async () => {
    const options = { algorithm: 'hive', seed: '1', effort: 8000, threads: 1, maxPlans: 200 }
    const { plans } = await solve({ scenario, date: '2027-01-04' }, options, {})
    expect(plans.length).toBeGreaterThan(4)
    expect(plans.at(-1).reserveMinutes).toBeGreaterThan(2 * plans[0].reserveMinutes)
  })
})
