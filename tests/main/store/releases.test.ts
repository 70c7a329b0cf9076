// What any release wrote, every later one must open. scripts/write-fixtures.ts adds a release.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readFrontFile, readScenarioFile } from '../../../src/main/exchange/files.ts'
import { objectivesOf } from '../../../src/shared/model/pareto.ts'
import { parseScenario } from '../../../src/shared/model/validate.ts'
import { dayOf } from '../../../src/shared/timeline/day-of.ts'
import { evaluate, undeclared } from '../../../src/shared/timeline/evaluate.ts'
import { PRODUCT_VERSION } from '../../../src/shared/version.ts'
import { openTestApplication, temporaryFolder } from '../../support/application.ts'
import { databasePath, withDatabase } from '../../support/database.ts'

const RELEASES = join(import.meta.dirname, '../../fixtures/releases')

function expectJudgedAsBefore(source, plan) {
  const day = dayOf(source)
  const evaluation = evaluate(day, plan)
  expect(objectivesOf(plan)).toEqual(objectivesOf(evaluation))
  expect(undeclared(day, plan, evaluation.violations)).toEqual([])
}

const schemaOf = (dataFolder) =>
  withDatabase(databasePath(dataFolder), (database) =>
    database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all(),
  )

test('this version has its fixtures', () => {
  expect(readdirSync(RELEASES)).toContain(PRODUCT_VERSION)
})

describe.each(readdirSync(RELEASES))('release %s', (version) => {
  const read = (name) => readFileSync(join(RELEASES, version, name))

  function openItsDatabase() {
    const dataFolder = temporaryFolder()
    copyFileSync(join(RELEASES, version, 'wardhive.db'), databasePath(dataFolder))
    return openTestApplication({ dataFolder })
  }

  test('its database answers as it did, and its dispatches are judged as they were', async () => {
    const app = await openItsDatabase()
    for (const { name, argument, reply } of JSON.parse(String(read('answers.json')))) {
      const answer = await app.send(name, argument)
      expect(answer, name).toMatchObject(reply)
      if (name === 'dispatches-get') expectJudgedAsBefore(answer, answer.plan)
    }
  })

  test('its database migrates to the schema of a new one, so no released migration has changed', async () => {
    const [migrated, fresh] = [await openItsDatabase(), await openTestApplication()]
    expect(schemaOf(migrated.dataFolder)).toEqual(schemaOf(fresh.dataFolder))
  })

  test('its scenario, front and workbook read as they did', async () => {
    const { scenario } = readScenarioFile(read('scenario.json'))
    const { date, plans } = readFrontFile(read('front.json'))
    expect(plans).toHaveLength(3)
    for (const plan of plans) expectJudgedAsBefore({ scenario, date }, plan)

    const app = await openTestApplication()
    const { draft } = await app.send('scenarios-create', { name: 'Empty' })
    const source = { name: 'scenario.xlsx', base64: read('scenario.xlsx').toString('base64') }
    const imported = await app.send('import-preview', { source, draft })
    expect(parseScenario(imported.draft)).toEqual(scenario)
  })
})
