// An answer on one sheet of paper, to go with a purchasing case.
import { sum } from '../../shared/collections.ts'
import { LOCALE_TAGS } from '../../shared/messages/formats.ts'
import type { Language } from '../../shared/messages/index.ts'
import { PRODUCT_VERSION } from '../../shared/version.ts'
import {
  reportOf,
  wordingFor,
  type Answered,
  type Report,
  type Row,
  type Section,
} from '../../shared/what-if/report.ts'
import { markup, Markup } from './print/markup.ts'
import { PRINT_STYLE } from './print/style.ts'

/** The lines of text that the page has room for, besides its headings and notes; and the first list's share. */
const LINES = 42
const FIRST_LIST_SHARE = 0.65

const STYLE = `
body { font-size: 9pt }
h1 { font-size: 16pt }
h3 { margin: 9pt 0 2pt }
td { padding-block: 2pt; max-width: none }
td:first-child { width: 36% }
aside p:first-child { font-size: 11.5pt; font-weight: 600 }
footer { margin-top: 9pt }
`

/** A Chinese character is about as wide as two letters. */
const linesIn = (text = '', width: number): number =>
  Math.ceil((text.length + (text.match(/[\u2e80-\uffff]/g)?.length ?? 0)) / width)

const linesOf = ({ label, detail, text, needs = [] }: Row): number =>
  0.35 +
  Math.max(
    linesIn(label, 32) + linesIn(detail, 40),
    linesIn(text, 64) + sum(needs.map(({ text }) => linesIn(text, 68))),
  )

/** The top of each list, as far as the page allows. */
function rowsThatFit({ finding, present, sections }: Report): Row[][] {
  let room = LINES - 1.3 * sum(finding.map((text) => linesIn(text, 70))) - sum(present.rows.map(linesOf))
  return sections.map(({ rows }, place) => {
    let left = place < sections.length - 1 ? FIRST_LIST_SHARE * room : room
    const shown = rows.filter((row, rank) => (left -= linesOf(row)) >= 0 || rank === 0)
    room -= sum(shown.map(linesOf))
    return shown
  })
}

export function whatIfPage(answered: Answered, language: Language): string {
  const report = reportOf(answered, language)
  const { title, subject, finding, present, sections, notes } = report
  const words = wordingFor(answered, language)

  const tableRow = ({ label, detail, text, verdict, needs = [] }: Row) =>
    markup`<tr class="${verdict && verdict !== 'better' && verdict !== 'worse' && 'quiet'}">
      <td><b>${label}</b>${detail && markup`<small>${detail}</small>`}</td>
      <td>${words.sentence(text)}${needs.map(({ text }) => markup`<small>${text}</small>`)}</td>
    </tr>`

  function table({ title, rows }: Section, shown = rows): Markup {
    const n = rows.length - shown.length
    return markup`<h3>${title}</h3>
      <table>${shown.map(tableRow)}</table>
      ${n > 0 && markup`<small>${words.t('whatIf.note.others', { n })}</small>`}`
  }

  return markup`<!doctype html>
    <html lang="${LOCALE_TAGS[language]}">
      <head>
        <meta charset="utf-8" />
        <title>${title} · ${subject}</title>
        ${new Markup(`<style>${PRINT_STYLE}${STYLE}</style>`)}
      </head>
      <body>
        <main><section>
          <header><h1>${title}</h1><p>${subject}</p></header>
          <aside>${finding.map((text) => markup`<p>${text}</p>`)}</aside>
          ${present.rows.length > 0 && table(present)}
          ${rowsThatFit(report).map((shown, place) => table(sections[place], shown))}
          <footer><small>${notes.join(' ')} WardHive ${PRODUCT_VERSION}</small></footer>
        </section></main>
      </body>
    </html>`.source
}
