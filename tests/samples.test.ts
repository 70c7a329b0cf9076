import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { sampleIn } from '../src/main/services/samples.ts'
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
    const [leanest, readiest] = [plans[0], plans.at(-1)]
    if (scenario.planFor === 'calls') expect(readiest.missedCalls).toBeLessThan(leanest.missedCalls / 2)
    else expect(readiest.reserveMinutes).toBeGreaterThan(2 * leanest.reserveMinutes)
  })

  it('is named in Chinese throughout, and is otherwise the same', () => {
    const words = []
    const withoutWords = (sample) =>
      JSON.stringify(sample, (key, value) =>
        ['name', 'description', 'floor'].includes(key) ? void words.push(value) : value,
      )
    const chinese = withoutWords(sampleIn(id, 'zh'))
    expect(words.filter((text) => /[a-z#]/.test(text))).toEqual([])
    expect(chinese).toBe(withoutWords(scenario))
  })
})
