// The ward manager's guide from docs/guide, bundled so that it can be read offline.
import MarkdownIt from 'markdown-it'
import type { Language } from '../../../shared/messages/index.ts'

const pages = import.meta.glob<string>('../../../../docs/guide/*/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
})
const images = import.meta.glob<string>('../../../../docs/guide/images/*', {
  eager: true,
  query: '?url',
  import: 'default',
})

const FOLDER = '../../../../docs/guide/'
/** In the order of the work. Any other chapter comes after these. */
const ORDER = [
  'start',
  'scenarios',
  'roster',
  'fleet',
  'site',
  'import',
  'plan',
  'calls',
  'hand-over',
  'today',
  'link',
  'history',
  'what-if',
  'lab',
  'settings',
]

export interface Chapter {
  id: string
  title: string
  markdown: string
}

export function chaptersIn(language: Language): Chapter[] {
  const folder = `${FOLDER}${language}/`
  const place = ({ id }: Chapter) => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length)
  return Object.entries(pages)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, markdown]) => {
      const id = path.slice(folder.length, -'.md'.length)
      return { id, title: /^# (.+)/m.exec(markdown)?.[1] ?? id, markdown }
    })
    .sort((a, b) => place(a) - place(b))
}

const markdownIt = new MarkdownIt({ html: false })
const { rules } = markdownIt.renderer

rules.image = (tokens, index) => {
  const image = tokens[index]
  const url = images[FOLDER + String(image.attrGet('src')).replace('../', '')]
  return url ? `<img src="${url}" alt="${markdownIt.utils.escapeHtml(image.content)}">` : ''
}

// Only other chapters are within reach offline. Any other link stays as plain words.
rules.link_open = (tokens, index) => {
  const chapter = /^(?:\.\/)?([\w-]+)\.md(?:#.*)?$/.exec(String(tokens[index].attrGet('href')))?.[1]
  return chapter ? `<a href="#/help?chapter=${chapter}">` : '<a>'
}

/** Markup in the source stays text. */
export const toHtml = (markdown: string): string => markdownIt.render(markdown)
