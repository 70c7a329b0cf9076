import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect } from 'vitest'
import { scenarioWith, task } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { browserJourney } from './support/journey.ts'

const ward = scenarioWith({ tasks: [task('T1', '08:00', '09:00', 20)] })

browserJourney('an edit waits out a locked database, and says so on every screen', {}, async (app) => {
  const { id } = await app.seed(ward)
  const editor = new EditorPage(await app.open('/roster'))
  await editor.saved()
  const intruder = new Sqlite(join(app.dataFolder, 'wardhive.db')).exec('BEGIN IMMEDIATE')
  const warning = app.page.getByRole('alert').filter({ hasText: 'has locked the database' })

  await editor.enter(1, 'name', 'Meals')
  await editor.goTo('help')
  await app.page.getByRole('heading', { name: 'Help', exact: true }).waitFor()
  await warning.waitFor()
  intruder.close()
  await warning.waitFor({ state: 'hidden' })

  expect((await app.send('scenarios-get', { id })).draft.tasks[0].name).toBe('Meals')
})

browserJourney('edits made after the host is lost go to a file that opens again', {}, async (app) => {
  await app.seed(ward)
  let editor = new EditorPage(await app.open('/roster'))
  await app.page.locator('.demand canvas').waitFor()
  await app.driver.stopHost()

  await editor.enter(1, 'latest', 'after lunch')
  await app.page.getByText('They are only in this window').waitFor()
  await editor.goTo('lab')
  await app.page.getByText('WardHive is not answering').waitFor()
  const { name, bytes } = await app.savedFile(() => editor.button('Save a copy as a file').click())

  await app.restart()
  expect(app.faults.splice(0).filter((fault) => !fault.includes('net::ERR_'))).toEqual([])
  editor = new EditorPage(await app.open('/scenarios'))
  await app.pickFile(() => editor.button('Open a file…').click(), { name, content: bytes })
  await expect.poll(() => editor.cell(1, 'latest').innerText(), { timeout: 20_000 }).toBe('after lunch')
})
