// Takes the guide's screenshots: all of them, or those named. Each file in shots/ brings one screen into view.
import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { LANGUAGES, type Language } from '../../src/shared/messages/index.ts'
import { startApp } from '../../tests/e2e/support/app.ts'

const IMAGES = join(import.meta.dirname, '../../docs/guide/images')

async function take(name: string, language: Language): Promise<void> {
  const { default: stage, options, startBeside } = await import(`./shots/${name}.ts`)
  // Such as a broker, which the app must know of from its start.
  const beside = await startBeside?.()
  const app = await startApp({ ...options, ...beside?.options, language })
  try {
    await stage(app, language, beside)
    await app.page.mouse.move(0, 0)
    await app.screenshot(join(IMAGES, `${name}-${language}.png`))
    if (app.faults.length > 0) throw new Error(app.faults.join('\n'))
    console.log(`${name}-${language}.png`)
  } finally {
    await app.close()
    await beside?.stop()
  }
}

const asked = process.argv.slice(2)
const all = readdirSync(join(import.meta.dirname, 'shots')).map((file) => basename(file, '.ts'))
for (const name of asked.length ? asked : all) for (const language of LANGUAGES) await take(name, language)
