import { EditorPage } from '../../../tests/e2e/pages/editor.ts'
import { openSample } from '../stage.ts'

export default async function (app, language) {
  await openSample(app, 'chained', language)
  await new EditorPage(await app.open('/fleet')).cell(1, 'name').click()
}
