import { readFile } from 'node:fs/promises'
import { launchChromium } from './chromium.ts'
import { lag } from './lag.ts'
import { startServer } from './server.ts'

export async function startInBrowser({ locale, theme, timeZone, viewport, scale, ...forServer }) {
  const [server, browser] = await Promise.all([startServer({ ...forServer, timeZone }), launchChromium()])
  const context = await browser.newContext({
    locale,
    colorScheme: theme,
    timezoneId: timeZone,
    viewport,
    deviceScaleFactor: scale,
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  if (process.env.WARDHIVE_LAG) await context.addInitScript(lag, Number(process.env.WARDHIVE_LAG))
  const page = await context.newPage()
  return {
    ...server,
    context,
    page,
    stopHost: server.stop,
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()])
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) }
    },
    async stop(signal) {
      await browser.close()
      await server.stop(signal)
    },
  }
}
