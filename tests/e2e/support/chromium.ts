import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { ROOT } from '../../../scripts/build.ts'
import { withLock } from '../../../scripts/lock.ts'

const LAUNCH_ATTEMPTS = 3
const ON_PATH = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium']
const UNDER_PROGRAM_FILES = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium']

function systemBrowser() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env
  const within = (folders, names) => names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return [
    ...within(PATH.split(delimiter), ON_PATH),
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].filter(Boolean), UNDER_PROGRAM_FILES),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ].find(existsSync)
}

/** The Linux browser inside an npm package, with its own libraries and font where the machine has none. */
async function packagedBrowser() {
  if (process.platform !== 'linux') throw new Error('Install Chrome or Edge, or set WARDHIVE_BROWSER to one.')
  const entry = import.meta.resolve('@sparticuz/chromium')
  const { default: packaged } = await import(entry)
  const { inflate } = await import(new URL('./lambdafs.js', entry).href)
  const executablePath = await packaged.executablePath()
  const env = { ...process.env }
  if (spawnSync('ldd', [executablePath]).stdout?.includes('not found')) {
    const libraries = await inflate(join(ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br'))
    env.LD_LIBRARY_PATH = join(libraries, 'lib')
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts')
  return { executablePath, env }
}

/** On a loaded machine Chromium at times crashes as it starts. Nothing of the app has run by then, so this hides no fault. */
async function launchWithRetries(options) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await chromium.launch(options)
    } catch (failure) {
      if (attempt === LAUNCH_ATTEMPTS) throw failure
      console.warn(`Chromium did not start, and is tried again: ${failure.message.split('\n')[0]}`)
    }
  }
}

export async function launchChromium() {
  const executablePath = process.env.WARDHIVE_BROWSER ?? systemBrowser()
  const browser = executablePath
    ? { executablePath }
    : await withLock(join(tmpdir(), 'wardhive-chromium.lock'), packagedBrowser)
  return launchWithRetries({
    ...browser,
    args: ['--disable-gpu', '--disable-quic', '--font-render-hinting=none'],
  })
}
