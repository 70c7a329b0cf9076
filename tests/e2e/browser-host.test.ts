import { EventEmitter } from 'node:events'
import { expect, test } from 'vitest'
import { browserJourney } from './support/journey.ts'
import { watchForFaults } from './support/watch.ts'

browserJourney(
  'more tabs than the browser has connections all hear events, even once the first has gone',
  {},
  async (app) => {
    const tabs = [await app.open('/scenarios')]
    while (tabs.length < 7) tabs.push(await app.openTab('/scenarios'))
    for (const tab of tabs) await tab.getByRole('heading', { name: 'Scenarios' }).waitFor()
    await tabs.shift().close()
    await app.send('scenarios-create', { name: 'Ward 9' })
    for (const tab of tabs) await tab.getByRole('row', { name: 'Ward 9' }).waitFor()
  },
)

browserJourney('a page says so when its host has stopped', {}, async (app) => {
  const page = await app.open('/scenarios')
  await page.getByRole('button', { name: /Sample ward/ }).waitFor()
  await app.driver.stopHost()
  await page.getByRole('alert').filter({ hasText: 'WardHive' }).waitFor()
})

browserJourney('the policy blocks a script written into the page, and journeys notice', {}, async (app) => {
  const page = await app.open()
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  )
  await expect.poll(() => app.faults.join(), { timeout: 30_000 }).toContain('Policy violation: script-src')
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  app.faults.length = 0
})

test('journeys notice a request to anything but the app', async () => {
  const context = Object.assign(new EventEmitter(), { addInitScript() {} })
  const faults = []
  await watchForFaults(context, 'http://127.0.0.1:4000/token/', faults)
  for (const url of ['http://127.0.0.1:4000/token/api/request', 'data:,', 'http://127.0.0.1:4001/'])
    context.emit('request', { url: () => url })
  expect(faults).toEqual(['A request left the app: http://127.0.0.1:4001/'])
})
