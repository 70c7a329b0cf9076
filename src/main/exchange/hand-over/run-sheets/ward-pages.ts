// A page for each place where loads are handled, for the people who meet the robots there.
import type { Line, VisitLine } from '../lines.ts'
import { markup, type Markup } from '../../print/markup.ts'
import { BOX, small, table, type RunSheet } from './parts.ts'

function wardPage(sheet: RunSheet, place: string, visits: VisitLine[]): Markup {
  const { t } = sheet.words
  const list = table(
    visits.toSorted((a, b) => a.starts - b.starts),
    [
      [t('sheet.done'), ({ status }) => status !== 'withdrawn' && BOX, 'tight'],
      [t('sheet.time'), ({ starts }) => sheet.time(starts), 'tight'],
      [t('sheet.robot'), ({ issued }) => issued.robot.label],
      [
        `${t('sheet.loadOrUnload')} · ${sheet.words.place(place)}`,
        ({ visit, status, note }) =>
          markup`${sheet.visit(visit)} ${sheet.marks(status, [visit.job])}${small(note)}`,
      ],
    ],
    ({ status }) => status,
  )
  return sheet.page(sheet.words.place(place), list)
}

/** Of changes, a ward is told only those that reach it: a visit that stands, or that it is told of anew, is left out. */
export function wardPages(sheet: RunSheet, lines: Line[]): Markup[] {
  const { words, handOver } = sheet
  const visits = lines
    .flatMap((line) => line.visits)
    .filter(({ visit, takenOver }) => visit.step.kind !== 'serve' && !takenOver)
    .filter(({ status }) => !handOver.source.changesSince || status !== 'planned')
  const byName = new Intl.Collator(words.language, { numeric: true })
  return [...Map.groupBy(visits, ({ visit }) => visit.step.stops[0])]
    .sort(([a], [b]) => byName.compare(words.place(a), words.place(b)))
    .map(([place, own]) => wardPage(sheet, place, own))
}
