import { expect, test } from 'vitest'
import { CATALOGUES, message, say } from '../../src/shared/messages/index.ts'

const parametersOf = (template) => new Set([...template.matchAll(/\{(\w+)/g)].map(([, name]) => name))

test('both languages have the same codes', () => {
  expect(CATALOGUES.en.get('common.hoursMinutes')).toContain('{hours}')
  expect([...CATALOGUES.zh.keys()].sort()).toEqual([...CATALOGUES.en.keys()].sort())
})

test('a Chinese text uses no parameter that the English, by which messages are typed, lacks', () => {
  const unknown = [...CATALOGUES.zh].flatMap(([code, text]) =>
    [...parametersOf(text).difference(parametersOf(CATALOGUES.en.get(code)))].map(
      (name) => `${code}: ${name}`,
    ),
  )
  expect(unknown).toEqual([])
})

test('a number picks its form', () => {
  const words = (code) => [0, 1, 2].map((n) => say(message(code, { n })))
  expect(words('history.trips')).toEqual(['No trips', 'One trip', '2 trips'])
  expect(words('scenarios.counts.tasks')).toEqual(['0 tasks', '1 task', '2 tasks'])
})

test('default module types are named in Chinese, and nothing else that shares their ids', () => {
  const apart = message('rule.excludes', { robot: 'cleaning', module: 'delivery', other: 'cleaning' })
  expect(say(apart, 'zh')).toMatch(/^cleaning .*配送.*清洁/)
  expect(say(apart)).toMatch(/^cleaning carries delivery beside cleaning/)
  const overlap = message('rule.overlap', { robot: 'A', task: 'delivery', other: 'cleaning', minutes: 5 })
  expect(say(overlap, 'zh')).toMatch(/delivery 与 cleaning/)
})
