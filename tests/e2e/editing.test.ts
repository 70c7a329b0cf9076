import { expect } from 'vitest'
import { scenarioWith, task } from '../support/scenarios.ts'
import { EditorPage } from './pages/editor.ts'
import { browserJourney, journey } from './support/journey.ts'

const ward = scenarioWith({ tasks: [task('T1', '08:00', '09:00', 20)] })
const textOf = (locator) => expect.poll(() => locator.innerText(), { timeout: 20_000 })

journey(
  'a mistyped cell survives a crash, stops planning, and is found from the problem list',
  {},
  async (app) => {
    await app.seed(ward)
    let editor = new EditorPage(await app.open('/roster'))
    await editor.cell(1, 'latest').click()
    await app.page.keyboard.type('25:00')
    await textOf(app.page.locator('.cell-editor .note')).toContain('not a time of day')
    await editor.press('Enter')
    await editor.saved()

    await app.restart({ signal: 'SIGKILL' })
    editor = new EditorPage(await app.open('/plan'))
    await editor.button('Show me').click()
    await textOf(editor.activeCell).toBe('25:00')
    await app.page.keyboard.type('0930')
    await editor.press('Enter')

    await editor.goTo('fleet')
    await editor.openTab('modules')
    await editor.enter(1, 'stock', '0')
    await editor.goTo('roster')
    await editor.followProblem('Stock')
    await textOf(editor.activeCell).toBe('0')
    expect(await app.axe()).toEqual([])

    await editor.goTo('site')
    await app.page.getByRole('heading', { name: 'Site', exact: true }).waitFor()
    await editor.press('ControlOrMeta+z')
    await app.page.getByText('Undone: Modules › Delivery').waitFor()
    await editor.button('No problems').waitFor()

    await editor.button('Revisions').click()
    await editor.dialog.getByLabel(/Revision 1/).check()
    await textOf(editor.dialog.locator('tbody')).toMatch(/Tasks › T1\s+Latest start\s+09:00\s+09:30/)
    expect(await app.axe()).toEqual([])
    await editor.button('Restore revision 1').click()
    await editor.goTo('roster')
    await textOf(editor.cell(1, 'latest')).toBe('09:00')
    await editor.button('Undo').click()
    await textOf(editor.cell(1, 'latest')).toBe('09:30')
  },
)

browserJourney('two windows follow each other, and a clash waits for a choice', {}, async (app) => {
  await app.seed(ward)
  const first = new EditorPage(await app.open('/roster'))
  const second = new EditorPage(await app.openTab('/roster'))
  await second.saved()
  await first.enter(1, 'name', 'Meals')
  await textOf(second.cell(1, 'name')).toBe('Meals')

  const held = Promise.withResolvers()
  await second.page.route('**/*', async (route) => {
    if (route.request().postData()?.includes('drafts-save')) await held.promise
    await route.fallback()
  })
  await second.enter(1, 'workload', '30')
  await first.enter(1, 'workload', '40')
  await first.saved()
  held.resolve()

  await textOf(second.page.locator('.trouble tbody')).toMatch(/Workload\s+40\s+30/)
  await second.button('Keep this window’s').click()
  await textOf(first.cell(1, 'workload')).toBe('30')
})
