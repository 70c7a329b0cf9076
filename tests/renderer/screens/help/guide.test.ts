import { describe, expect, it } from 'vitest'
import { chaptersIn, toHtml } from '../../../../src/renderer/screens/help/guide.ts'

const ids = (language) => chaptersIn(language).map(({ id }) => id)

describe('the guide', () => {
  it('has the same chapters in both languages, and begins at the beginning', () => {
    expect(ids('en')[0]).toBe('start')
    expect(ids('zh')).toEqual(ids('en'))
  })

  it.each(['en', 'zh'])('has no dead link to a chapter and no stray asterisks in %s', (language) => {
    const html = chaptersIn(language)
      .map(({ markdown }) => toHtml(markdown))
      .join('')
    const linked = [...html.matchAll(/chapter=([\w-]+)/g)].map(([, id]) => id)
    expect(linked).toContain('site')
    expect(linked.filter((id) => !ids(language).includes(id))).toEqual([])
    expect(html.match(/.{0,20}\*\*.{0,20}/g)).toBeNull()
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
