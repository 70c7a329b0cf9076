// The built app under a test's control. It needs no test runner, so scripts use it too.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { DateTime } from 'luxon'
import { valueOf } from '../../../src/shared/outcome.ts'
import { seriousFindings } from './axe.ts'
import { startInBrowser } from './browser-driver.ts'
import { ensureBuilt } from '../../../scripts/build.ts'
import { shiftClock } from './clock.ts'
import { startInElectron } from './electron-driver.ts'
import { watchForFaults } from './watch.ts'

const DEFAULTS = {
  /** Or `desktop`. */
  host: 'browser',
  language: 'en',
  theme: 'light',
  /** The wall-clock time at the start, in `timeZone`. Time passes from there. */
  at: '2027-01-04T07:00',
  timeZone: 'UTC',
  viewport: { width: 1366, height: 768 },
  scale: 1,
}
const LOCALES = { en: 'en-GB', zh: 'zh-CN' }
const PATIENCE_MILLISECONDS = 30_000

class App {
  /** Console errors, policy violations and outside requests so far. A journey fails on any that is left. */
  faults = []
  dataFolder
  /** Holds `context`, `address` and, in a browser, `stopHost`. */
  driver
  #options
  #offset

  constructor(options, dataFolder) {
    this.#options = options
    this.dataFolder = dataFolder
    this.#offset = this.#offsetTo(options.at)
  }

  /** A new one after each restart. */
  get page() {
    return this.driver.page
  }

  async start() {
    const { host, language } = this.#options
    const start = host === 'desktop' ? startInElectron : startInBrowser
    const { dataFolder } = this
    this.driver = await start({
      ...this.#options,
      locale: LOCALES[language],
      dataFolder,
      offset: this.#offset,
    })
    this.driver.context.setDefaultTimeout(PATIENCE_MILLISECONDS)
    await watchForFaults(this.driver.context, this.driver.address, this.faults)
    await this.driver.context.addInitScript(shiftClock, this.#offset)
  }

  /** Loads the console afresh at a route such as `/plan`, and returns the page. */
  async open(route = '/', page = this.page) {
    if (page.url().startsWith(this.driver.address)) {
      await page.evaluate((route) => history.replaceState(null, '', `#${route}`), route)
      await page.reload()
    } else await page.goto(`${this.driver.address}#${route}`)
    return page
  }

  /** A second tab on the same data; the desktop has none. */
  async openTab(route) {
    return this.open(route, await this.driver.context.newPage())
  }

  async send(name, argument) {
    return valueOf(await this.driver.request(JSON.stringify({ name, argument })))
  }

  /** Stores a sample (by its id) or a scenario, and makes it the one that the console opens. */
  async seed(scenario) {
    const record =
      typeof scenario === 'string'
        ? await this.send('samples-open', { id: scenario })
        : await this.send('scenarios-create', { name: scenario.name, draft: scenario })
    await this.send('settings-update', { scenarioId: record.id })
    return record
  }

  /** Optimises a stored scenario and returns the run. */
  async solve(scenarioId, { date = this.#options.at.slice(0, 10), ...options } = {}) {
    const { id } = await this.send('runs-start', {
      scenarioId,
      date,
      options: { seed: '1', threads: 1, ...options },
    })
    while ((await this.send('runs-active')).some((job) => job.id === id)) await setTimeout(50)
    return this.send('runs-get', { id })
  }

  /** Moves the clocks of main and of every page, as if the PC had slept until then. */
  async setTime(at) {
    this.#offset = this.#offsetTo(at)
    const { context } = this.driver
    await this.driver.shiftClock(this.#offset)
    await context.addInitScript(shiftClock, this.#offset)
    await Promise.all(context.pages().map((page) => page.evaluate(shiftClock, this.#offset)))
  }

  /** Quits, or is killed by `signal`, and starts again on the same data. `whileStopped` may tamper with it. */
  async restart({ signal, whileStopped } = {}) {
    await this.driver.stop(signal)
    await whileStopped?.(this.dataFolder)
    await this.start()
  }

  /** The `{ name, bytes }` that `action` makes the console save. */
  savedFile(action) {
    return this.driver.savedFile(action)
  }

  /** Answers the file dialog that `action` opens, with a path or `{ name, content }`. */
  async pickFile(action, file) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()])
    const asPayload = () => ({
      name: file.name,
      mimeType: file.type ?? 'application/octet-stream',
      buffer: Buffer.from(file.content),
    })
    await chooser.setFiles(typeof file === 'string' ? file : asPayload())
  }

  axe() {
    return seriousFindings(this.page)
  }

  /** Waits until two pictures in a row are the same, so that charts have finished drawing. */
  async screenshot(path) {
    let [before, picture] = []
    for (let tries = 0; tries < 10 && !before?.equals(picture); tries++) {
      before = picture
      picture = await this.page.screenshot({ path, animations: 'disabled' })
    }
  }

  async close() {
    await this.driver?.stop()
    await rm(this.dataFolder, { recursive: true, force: true, maxRetries: 3 })
  }

  #offsetTo(at) {
    return DateTime.fromISO(at, { zone: this.#options.timeZone }).toMillis() - Date.now()
  }
}

/** Builds if need be, and starts the app on an empty data folder. Seed it, then `open` a route. */
export async function startApp(options = {}) {
  await ensureBuilt()
  const app = new App({ ...DEFAULTS, ...options }, await mkdtemp(join(tmpdir(), 'wardhive-')))
  await app.start()
  return app
}
