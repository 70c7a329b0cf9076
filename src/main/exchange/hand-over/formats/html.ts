// Printable run sheets, in one file with no script.
import type { Writer } from '../export.ts'
import { linesOf } from '../lines.ts'
import { markup, Markup } from '../../print/markup.ts'
import { overview } from '../run-sheets/overview.ts'
import { RunSheet } from '../run-sheets/parts.ts'
import { robotPages } from '../run-sheets/robot-pages.ts'
import { PRINT_STYLE } from '../../print/style.ts'
import { wardPages } from '../run-sheets/ward-pages.ts'
import { Wording } from '../wording.ts'

export const write: Writer = (handOver, { language }) => {
  const words = new Wording(handOver, language)
  const [sheet, lines] = [new RunSheet(handOver, words), linesOf(handOver, words)]
  const pages = [overview, robotPages, wardPages].map((part) => part(sheet, lines))
  const page = markup`<!doctype html>
    <html lang="${language === 'zh' ? 'zh-Hans' : 'en-GB'}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${words.title}</title>
        ${new Markup(`<style>${PRINT_STYLE}</style>`)}
      </head>
      <body><main>${pages}</main></body>
    </html>`
  return { content: page.source }
}
