import { EditorPage } from '../../../tests/e2e/pages/editor.ts'
import { openSample } from '../stage.ts'

export default async function (app, language) {
  const { draft } = await openSample(app, 'chained', language)
  const roster = new EditorPage(await app.open('/roster'))
  await roster.cell(draft.tasks.findIndex(({ repeat }) => repeat) + 1, 'earliest').click()
  await roster.page.locator('.demand canvas').waitFor()
}
