import { readFileSync } from 'node:fs'
import addFormats from 'ajv-formats'
import Ajv from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { JSON_SCHEMAS, schemaFile } from '../../../scripts/json-schemas.ts'
import { range } from '../../../src/shared/collections.ts'
import { isClock } from '../../../src/shared/model/clock.ts'
import { DATE, randomScenario, scenarioWith, task } from '../../support/scenarios.ts'
import { planOf } from '../../support/ward.ts'

const published = (name) => JSON.parse(readFileSync(schemaFile(name), 'utf8'))
const validator = (name) => addFormats(new Ajv({ strict: false })).compile(published(name))

test.each(Object.keys(JSON_SCHEMAS))(
  'the published %s schema is current (node scripts/json-schemas.ts)',
  (name) => {
    expect(published(name)).toEqual(JSON_SCHEMAS[name])
  },
)

test('they accept what the product does, and catch a misspelt field or a bad time', () => {
  const valid = validator('scenario')
  expect(range(20).filter((seed) => !valid(randomScenario(seed)))).toEqual([])
  expect(valid(scenarioWith({ daystart: '06:00' }))).toBe(false)
  for (const time of ['8:00', '23:59', '24:00', '24:01', '8.30', '08:60'])
    expect(valid(scenarioWith({ tasks: [task('a', time, '09:00', 5)] })), time).toBe(isClock(time))
  expect(
    validator('front')({ format: 'wardhive-front', version: 1, date: DATE, plans: [planOf()], theirs: 1 }),
  ).toBe(true)
})
