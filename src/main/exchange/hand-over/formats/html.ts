// Printable run sheets, in one file with no script.
import type { Writer } from '../export.ts'
import { markup, Markup } from '../run-sheets/markup.ts'
import { RunSheets } from '../run-sheets/pages.ts'
import { RUN_SHEET_STYLE } from '../run-sheets/style.ts'
import { Wording } from '../wording.ts'

export const write: Writer = (handOver, { language }) => {
  const words = new Wording(handOver, language)
  const page = markup`<!doctype html>
    <html lang="${language === 'zh' ? 'zh-Hans' : 'en-GB'}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${words.title}</title>
        ${new Markup(`<style>${RUN_SHEET_STYLE}</style>`)}
      </head>
      <body><main>${new RunSheets(handOver, words).pages()}</main></body>
    </html>`
  return { content: page.source }
}
