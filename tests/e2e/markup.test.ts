import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from '../../scripts/build.ts'
import { DATE } from '../support/scenarios.ts'
import { journey } from './support/journey.ts'

const marked = (name) => `<i data-injected>${name}</i>`

function clinicNamedInMarkup() {
  const clinic = JSON.parse(readFileSync(join(ROOT, 'resources/samples/clinic.json'), 'utf8'))
  const { modules, stations, robots, tasks, site } = clinic
  for (const thing of [clinic, ...modules, ...stations, ...robots, ...tasks, ...site.locations])
    thing.name = marked(thing.name ?? thing.id)
  for (const place of [...site.locations, ...(site.walls ?? [])]) place.floor = marked(place.floor)
  return clinic
}

/** Runs in every frame. However briefly such an element exists, the journey fails on the error. */
function reportInjection() {
  const check = () =>
    document.querySelector('[data-injected]') && console.error(`A name became markup at ${location}`)
  new MutationObserver(check).observe(document, { childList: true, subtree: true })
}

/** Passes the pointer over every chart, and returns whether a tooltip quoted a name. */
const hoverCharts = (page) =>
  page.evaluate(async () => {
    let quoted = false
    for (const chart of document.querySelectorAll('.chart')) {
      const surface = chart.querySelector('canvas, svg')
      const { left, right, top, bottom } = chart.getBoundingClientRect()
      for (let clientX = left; surface && clientX < right; clientX += (right - left) / 24) {
        for (let clientY = top; clientY < bottom; clientY += (bottom - top) / 8) {
          surface.dispatchEvent(new MouseEvent('mousemove', { clientX, clientY, bubbles: true }))
          await Promise.resolve()
          quoted ||= [...document.querySelectorAll('[style*="z-index: 9999999"]')].some((tip) =>
            tip.textContent.includes('<i data'),
          )
        }
      }
    }
    return quoted
  })

journey(
  'names that hold markup stay text on every screen, in tooltips and in print',
  { at: `${DATE}T09:00` },
  async (app) => {
    await app.driver.context.addInitScript(reportInjection)
    // Nobody is there to close the print dialog.
    await app.driver.context.addInitScript(() => (window.print = () => {}))
    const { id: scenarioId } = await app.seed(clinicNamedInMarkup())
    const { id: runId, front } = await app.solve(scenarioId, { effort: 1000 })
    const order = { scenarioId, date: DATE, kind: 'plan', plan: front.plans[0], runId }
    const { id } = await app.send('dispatches-create', {
      ...order,
      operator: marked('Night desk'),
      note: marked('note'),
    })

    const { page } = app
    for (const route of ['roster', 'history?view=trends']) {
      await app.open(`/${route}`)
      await expect.poll(() => hoverCharts(page), { timeout: 30_000, message: route }).toBe(true)
    }
    for (const route of ['today', 'fleet', 'site', 'plan', 'history', `history?dispatch=${id}`]) {
      await app.open(`/${route}`)
      await page.getByRole('main').getByText('<i data-injected>').filter({ visible: true }).first().waitFor()
      for (const tab of await page.getByRole('tab').all()) await tab.click()
      await hoverCharts(page)
    }

    await page.getByRole('button', { name: 'Print or export' }).click()
    await page.locator('[data-choice=print]').click()
    const printed = page.frameLocator('iframe[data-print]')
    await printed.getByText(marked('Night desk')).first().waitFor({ state: 'attached' })
    expect(await printed.locator('[data-injected]').count()).toBe(0)
  },
)
