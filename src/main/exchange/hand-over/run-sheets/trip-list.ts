// A table of trips. A trip of several visits has a row for each under its own.
import { DAY, type Span } from '../../../../shared/model/clock.ts'
import { gaps } from '../../../../shared/model/spans.ts'
import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import { spanOf } from '../../../../shared/timeline/trip.ts'
import { noteOf, type Line, type VisitLine } from '../lines.ts'
import { markup, type Content, type Markup } from '../../print/markup.ts'
import { BOX, headOf, rowOf, small, type RunSheet, type TableColumn } from './parts.ts'

function taskCell(sheet: RunSheet, line: Line): Markup {
  const { trip } = line.issued
  const isWhole = line.visits.length === 1
  return markup`<b>${sheet.words.trip(trip)}</b> ${sheet.marks(line.status, trip.jobs)}
      ${[isWhole ? sheet.words.route(trip.visits) : '', noteOf(line)].map(small)}`
}

/** The place is named once for all that happens at one stop. */
function visitRow(sheet: RunSheet, line: VisitLine, before?: VisitLine): Markup {
  const { words } = sheet
  const { visit, status, starts, note } = line
  const place = words.route([visit])
  const isNewStop = !before || words.route([before.visit]) !== place
  const waits = visit.wait > 0 && status !== 'withdrawn'
  const wait =
    waits && markup`<small class="wait">${words.t('sheet.waitsFirst', { minutes: visit.wait })}</small>`
  return markup`<tr class="visit ${status}${isNewStop && ' stop'}">
    <td colspan="2"></td><td class="tight">${sheet.time(starts)}</td>
    <td colspan="3"><div class="at"><b>${isNewStop && place}</b><div>${sheet.visit(visit)} ${sheet.marks(status, [visit.job])}
      ${wait}${small(note)}</div></div></td></tr>`
}

/** The rests at the dock in which the battery gains, by the minute at which each ends. */
function chargingRows({ words, handOver }: RunSheet, { trips, charge }: Timeline): Map<number, Markup> {
  if (!charge) return new Map()
  const gains = ([from, to]: Span) => Math.floor(charge.percentAt(to)) > Math.floor(charge.percentAt(from))
  return new Map(
    gaps(trips.map(spanOf))
      .filter(gains)
      .map((span) => {
        const [from, to] = span.map((minute) => handOver.day.clock.time(minute))
        const text = words.t('sheet.charging', { from, to, charge: words.chargeOver(charge, span) })
        return [span[1], markup`<tr class="charging"><td></td><td colspan="5">${text}</td></tr>`]
      }),
  )
}

/**
 * One robot's list leads with a box to tick. The fleet's list of changes leads with the robot, and leaves out visits
 * that stand. With `wholeDay`, the lines are all that the robot does, and its charging stands between them.
 */
export function tripList(
  sheet: RunSheet,
  lines: Line[],
  lead: 'robot' | 'done',
  wholeDay?: Timeline,
): Markup {
  const { words } = sheet
  const { t } = words
  const time = (moment: 'leaves' | 'starts' | 'returns'): TableColumn<Line> => [
    t(`sheet.${moment}`),
    ({ issued }) => sheet.time(issued[moment]),
    'tight',
  ]
  const columns: TableColumn<Line>[] = [
    lead === 'robot'
      ? [t('sheet.robot'), ({ issued }) => issued.robot.label]
      : [t('sheet.done'), ({ status }) => status !== 'withdrawn' && BOX, 'tight'],
    time('leaves'),
    time('starts'),
    time('returns'),
    // The heading is repeated on each page of a long list, so it says whose list this is.
    [
      lead === 'done' ? `${t('sheet.task')} · ${lines[0].issued.robot.label}` : t('sheet.task'),
      (line) => taskCell(sheet, line),
    ],
    [t('sheet.module'), ({ issued }) => words.modulesOf(issued.trip).map((id) => sheet.module(id))],
  ]
  const charging = wholeDay && chargingRows(sheet, wholeDay)
  const rows = lines.map((line): Content => {
    const { status, issued } = line
    const isWhole = line.visits.length === 1
    const visits = line.visits.filter((visit) => lead === 'done' || visit.status !== 'planned')
    return [
      charging?.get(issued.trip.leaves),
      rowOf(line, columns, isWhole ? status : `${status} chain`),
      !isWhole && visits.map((visit, at) => visitRow(sheet, visit, visits[at - 1])),
    ]
  })
  return markup`<table>${headOf(columns)}<tbody>${rows}${charging?.get(DAY)}</tbody></table>`
}
