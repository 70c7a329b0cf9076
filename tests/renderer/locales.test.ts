import { describe, expect, it } from 'vitest'
import { i18n } from '../../src/renderer/i18n.ts'

function flatten(texts, prefix = '') {
  return Object.entries(texts).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
}

const textsOf = (language) => flatten(i18n.global.getLocaleMessage(language))
const parametersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort()
const signatures = (language) =>
  Object.fromEntries(textsOf(language).map(([key, text]) => [key, parametersOf(text)]))

describe('screen texts', () => {
  it('have the same keys and parameters in both languages', () => {
    expect(signatures('en')).toHaveProperty(['common.hoursMinutes'], ['{hours}', '{minutes}'])
    expect(signatures('zh')).toEqual(signatures('en'))
  })

  it.each(['en', 'zh'])('all compile and say something in %s', (locale) => {
    for (const [key, text] of textsOf(locale)) {
      const params = Object.fromEntries(parametersOf(text).map((name) => [name.slice(1, -1), 2]))
      expect(i18n.global.t(key, params, { locale }), key).not.toBe('')
    }
  })
})
