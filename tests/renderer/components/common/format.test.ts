import { afterEach, describe, expect, it } from 'vitest'
import {
  formatDate,
  formatDuration,
  formatMessage,
  formatReserve,
  formatWeekday,
} from '../../../../src/renderer/components/common/format.ts'
import { setLanguage } from '../../../../src/renderer/i18n.ts'

afterEach(() => setLanguage('en'))

describe('figures in words', () => {
  it.each([
    [0, '0 min'],
    [59.6, '1 h'],
    [760, '12 h 40 min'],
    [-35, '−35 min'],
    [-0.2, '0 min'],
    [72_000, '1,200 h'],
  ])('says %d minutes as %s', (minutes, words) => {
    expect(formatDuration(minutes)).toBe(words)
  })

  it('gives a reserve in whole robots', () => {
    expect([0, 1, 1181, 1400, 3744, 4400].map(formatReserve)).toEqual([
      'none',
      'under 1',
      'under 1',
      'about 1',
      '2 or 3',
      'about 3',
    ])
  })

  it('names default module types in Chinese messages', () => {
    setLanguage('zh')
    const params = { robot: 'cleaning', module: 'delivery', other: 'cleaning' }
    expect(formatMessage({ code: 'rule.excludes', params })).toMatch(/^cleaning .*配送.*清洁/)
  })

  it('follows the language', () => {
    expect(formatDate('2027-01-04')).toMatch(/^Mon,? 4 Jan 2027$/)
    setLanguage('zh')
    expect([formatDuration(760), formatWeekday('sun')]).toEqual(['12 小时 40 分', '周日'])
  })
})
