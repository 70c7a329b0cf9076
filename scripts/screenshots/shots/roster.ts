import { EditorPage } from '../../../tests/e2e/pages/editor.ts'

export default async function (app) {
  const { draft } = await app.seed('clinic')
  const roster = new EditorPage(await app.open('/roster'))
  await roster.cell(draft.tasks.findIndex(({ repeat }) => repeat) + 1, 'earliest').click()
  await roster.page.locator('.demand canvas').waitFor()
}
