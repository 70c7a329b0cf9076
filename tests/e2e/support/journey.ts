import { join } from 'node:path'
import { expect, test } from 'vitest'
import { electronBinary, hasDisplay } from '../../../scripts/electron-binary.ts'
import { startApp } from './app.ts'
import { ROOT } from '../../../scripts/build.ts'

async function run(name, options, body) {
  const app = await startApp(options)
  try {
    await body(app)
    expect(app.faults).toEqual([])
  } catch (failure) {
    const picture = join(ROOT, 'test-results', `${name.replace(/\W+/g, '-')}.png`)
    await app.screenshot(picture).catch(() => {})
    console.error([`The screen at the failure: ${picture}`, ...app.faults].join('\n'))
    throw failure
  } finally {
    await app.close()
  }
}

/** A test of the built app in Chromium, for what only the browser host does. `options` are `startApp`'s. */
export const browserJourney = (name, options, body) => test(name, () => run(name, options, body))

/** The same test in Chromium and in real Electron. */
export function journey(name, options, body) {
  browserJourney(name, options, body)
  test(`${name} (Electron)`, (context) => {
    const runnable = process.env.WARDHIVE_REQUIRE_ELECTRON || (electronBinary() && hasDisplay())
    context.skip(!runnable, "skipped: Electron's binary or a display is absent")
    return run(name, { ...options, host: 'desktop' }, body)
  })
}
