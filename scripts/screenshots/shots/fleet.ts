import { EditorPage } from '../../../tests/e2e/pages/editor.ts'

export default async function (app) {
  await app.seed('hospital')
  await new EditorPage(await app.open('/fleet')).cell(1, 'unavailable').click()
}
