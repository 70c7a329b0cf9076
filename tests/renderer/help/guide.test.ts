import { describe, expect, it } from 'vitest'
import { chaptersIn, toHtml } from '../../../src/renderer/help/guide.ts'

const ids = (language) => chaptersIn(language).map(({ id }) => id)

describe('the guide', () => {
  it('has the same chapters in both languages, and begins at the beginning', () => {
    expect(ids('en')[0]).toBe('start')
    expect(ids('zh')).toEqual(ids('en'))
  })

  it('links to chapters inside the console, and to nothing outside it', () => {
    expect(toHtml('[a](site.md#keys) [b](https://example.org) [c](../../backup.md)')).toBe(
      '<p><a href="#/help?chapter=site">a</a> <a>b</a> <a>c</a></p>\n',
    )
  })

  it('loads no image that it does not hold, and keeps markup as text', () => {
    expect(toHtml('![x](https://example.org/x.png)<b>')).toBe('<p>&lt;b&gt;</p>\n')
  })
})
