import fc from 'fast-check'
import { expect, test } from 'vitest'
import { requests } from '../../../src/shared/api.ts'
import { openTestApplication, refusalOf } from '../../support/application.ts'
import { orderFor, smallWard } from '../../support/ward.ts'

test('a bad request is refused with its place', async () => {
  const app = await openTestApplication()
  expect(await refusalOf(app.send('constructor'))).toEqual(['store.unknownRequest'])
  expect(await refusalOf(app.send('scenarios-get', { id: 'gone' }))).toEqual(['store.notFound'])
  expect(await refusalOf(app.send('scenarios-create', { name: 'A', draft: {} }))).toEqual(['store.notDraft'])
  await expect(app.send('dispatches-current', { scenarioId: 'a', date: '4 Jan' })).rejects.toThrow(/^date: /)
  for (const text of ['', '{"name":', 'null', '['.repeat(100_000)]) {
    expect(JSON.parse(await app.call(text))).toMatchObject({ ok: false, kind: 'refusal' })
  }
})

test('no argument of any shape makes any request fail with a fault', async () => {
  const app = await openTestApplication()
  const outcome = async (name, argument) => JSON.parse(await app.call(JSON.stringify({ name, argument })))
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(requests)), fc.jsonValue(), async (name, argument) => {
      expect((await outcome(name, argument)).kind).not.toBe('fault')
    }),
  )
})

test('a listener that throws does not make a dispatch fail', async () => {
  const app = await openTestApplication()
  app.subscribe(() => {
    throw new Error('The window has gone')
  })
  const { id } = await app.seed(smallWard())
  expect((await app.send('dispatches-create', orderFor(id))).sequence).toBe(1)
})

test('settings change one at a time and last', async () => {
  const app = await openTestApplication()
  await app.send('settings-update', { language: 'zh' })
  await app.send('settings-update', { theme: 'dark' })
  await app.close()
  const again = await openTestApplication({ dataFolder: app.dataFolder })
  expect(await again.send('settings-get')).toMatchObject({ language: 'zh', theme: 'dark' })
})
