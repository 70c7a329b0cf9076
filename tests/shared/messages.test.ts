import { expect, test } from 'vitest'
import { message, messages, say } from '../../src/shared/messages/index.ts'

const parametersOf = (template) => new Set([...template.matchAll(/\{(\w+)/g)].map(([, name]) => name))

test('a Chinese text uses no parameter that the English, by which messages are typed, lacks', () => {
  const unknown = Object.entries(messages).flatMap(([code, { en, zh }]) =>
    [...parametersOf(zh).difference(parametersOf(en))].map((name) => `${code}: ${name}`),
  )
  expect(unknown).toEqual([])
})

test('default module types are named in Chinese, and nothing else that shares their ids', () => {
  const apart = message('rule.excludes', { robot: 'cleaning', module: 'delivery', other: 'cleaning' })
  expect(say(apart, 'zh')).toMatch(/^cleaning .*配送.*清洁/)
  expect(say(apart)).toMatch(/^cleaning carries delivery beside cleaning/)
  const overlap = message('rule.overlap', { robot: 'A', task: 'delivery', other: 'cleaning', minutes: 5 })
  expect(say(overlap, 'zh')).toMatch(/delivery 与 cleaning/)
})
