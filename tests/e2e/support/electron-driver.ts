import { mkdtemp, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { _electron } from 'playwright-core'
import { BRIDGE_NAME } from '../../../src/shared/channels.ts'
import { electronBinary } from '../../../scripts/electron-binary.ts'
import { ROOT } from '../../../scripts/build.ts'
import { shiftClock } from './clock.ts'

async function firstFileIn(folder) {
  for (let tries = 0; tries < 300; tries++) {
    const name = (await readdir(folder)).find((name) => !name.startsWith('.'))
    if (name) return { name, bytes: await readFile(join(folder, name)) }
    await setTimeout(100)
  }
  throw new Error('No file was saved')
}

export async function startInElectron({ locale, theme, timeZone, viewport, dataFolder, offset }) {
  const electron = await _electron.launch({
    executablePath: electronBinary(),
    args: [ROOT, `--data=${dataFolder}`, `--lang=${locale}`],
    env: { ...process.env, TZ: timeZone },
    locale,
    colorScheme: theme,
    timezoneId: timeZone,
  })
  const shiftMain = (offset) => electron.evaluate(`(${shiftClock})(${offset})`)
  await shiftMain(offset)
  const page = await electron.firstWindow()
  await page.waitForURL('app://bundle/**')
  await page.setViewportSize(viewport)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  return {
    address: 'app://bundle/',
    context: electron.context(),
    page,
    request: (text) => page.evaluate(([name, text]) => window[name].request(text), [BRIDGE_NAME, text]),
    shiftClock: shiftMain,
    async savedFile(action) {
      const folder = await mkdtemp(join(dataFolder, 'saved-'))
      await electron.evaluate(({ dialog }, folder) => {
        dialog.showSaveDialog = async (_window, { defaultPath }) => ({
          canceled: false,
          filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
        })
      }, folder)
      await action()
      return firstFileIn(folder)
    },
    async stop(signal) {
      if (signal) electron.process().kill(signal)
      await electron.close()
    },
  }
}
