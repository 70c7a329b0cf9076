import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/shared/model/limits.ts'
import { DEFAULT_MODULE_IDS, moduleName } from '../../src/shared/messages/module-names.ts'
import { MODULE_LOOKS, moduleLook } from '../../src/shared/module-looks.ts'

function luminance(hex) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

const looksOf = (ids) =>
  ids.map((id) =>
    moduleLook(
      id,
      ids.map((id) => ({ id })),
    ),
  )
const moduleIds = (maxLength) =>
  fc.uniqueArray(fc.oneof(fc.constantFrom(...DEFAULT_MODULE_IDS, '__proto__'), fc.string({ minLength: 1 })), {
    maxLength,
    size: 'max',
  })

describe('module looks', () => {
  it('give each of 16 types a colour and a shape of its own', () => {
    fc.assert(
      fc.property(moduleIds(16), (ids) => {
        expect(new Set(looksOf(ids).map(({ colour }) => colour)).size).toBe(ids.length)
        expect(new Set(looksOf(ids).map(({ glyph }) => glyph)).size).toBe(ids.length)
      }),
    )
  })

  it('never repeat a pair of colour and shape, up to the limit', () => {
    fc.assert(
      fc.property(moduleIds(LIMITS.modules), (ids) => {
        expect(new Set(looksOf(ids).map(({ colour, glyph }) => colour + glyph)).size).toBe(ids.length)
      }),
    )
  })

  it('keep a default type the same in every scenario', () => {
    expect(looksOf(['linen', 'cleaning'])[1]).toEqual(looksOf(DEFAULT_MODULE_IDS)[3])
  })

  it.each(MODULE_LOOKS)('have readable text on $colour', ({ colour, ink }) => {
    const [darker, lighter] = [luminance(colour), luminance(ink)].sort((a, b) => a - b)
    expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThanOrEqual(4.5)
  })

  it('translate only default types that the user has not named', () => {
    const modules = [{ id: 'cleaning' }, { id: 'cleaning', name: 'Mop' }, { id: 'constructor' }]
    expect(modules.map((module) => moduleName(module, 'zh'))).toEqual(['清洁', 'Mop', 'constructor'])
  })
})
