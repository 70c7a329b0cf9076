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

function register(name, { skip, ...options }, body) {
  test(name, (context) => {
    context.skip(Boolean(skip), `skipped: ${skip}`)
    return run(name, options, body)
  })
}

/** For what only the browser host does. `options` are `startApp`'s, and `skip` may give a reason not to run. */
export const browserJourney = register

/** The same test of the built app in Chromium and in real Electron. */
export function journey(name, options, body) {
  const runnable = process.env.WARDHIVE_REQUIRE_ELECTRON || (electronBinary() && hasDisplay())
  const skip = options.skip || (!runnable && "Electron's binary or a display is absent")
  register(name, options, body)
  register(`${name} (Electron)`, { ...options, skip, host: 'desktop' }, body)
}
