// What the run sheets' pages are made of.
import { weekdays } from '../../../../shared/cells/calendar.ts'
import { cellContext } from '../../../../shared/cells/references.ts'
import { weekdayOf, type Instant } from '../../../../shared/model/clock.ts'
import { taskIdOf, type Job } from '../../../../shared/model/jobs.ts'
import { moduleLook } from '../../../../shared/module-looks.ts'
import type { Visit } from '../../../../shared/timeline/trip.ts'
import type { HandOver } from '../hand-over.ts'
import type { Status } from '../lines.ts'
import type { Wording } from '../wording.ts'
import { markup, type Content, type Markup } from '../../print/markup.ts'

export const BOX = markup`<span class="box"></span>`

export const small = (text: string): Content => text && markup`<small>${text}</small>`

export function facts(entries: [string, Content][]): Markup {
  const given = entries.filter(([, value]) => value !== '')
  return markup`<dl>${given.map(([term, value]) => markup`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>`
}

export const notice = (title: string, items: Content[]): Content =>
  items.length > 0 &&
  markup`<aside><h3>${title}</h3><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul></aside>`

export type TableColumn<Row> = [heading: Content, cell: (row: Row) => Content, width?: 'tight' | 'wide']

export const headOf = <Row>(columns: TableColumn<Row>[]): Markup =>
  markup`<thead><tr>${columns.map(([heading, , width]) => markup`<th class="${width}">${heading}</th>`)}</tr></thead>`

export const rowOf = <Row>(row: Row, columns: TableColumn<Row>[], kind?: string): Markup =>
  markup`<tr class="${kind}">${columns.map(([, cell, width]) => markup`<td class="${width}">${cell(row)}</td>`)}</tr>`

export const table = <Row>(rows: Row[], columns: TableColumn<Row>[], kindOf?: (row: Row) => string): Markup =>
  markup`<table>${headOf(columns)}<tbody>${rows.map((row) => rowOf(row, columns, kindOf?.(row)))}</tbody></table>`

/** The parts that need to know the day and the language. */
export class RunSheet {
  readonly handOver: HandOver
  readonly words: Wording

  constructor(handOver: HandOver, words: Wording) {
    this.handOver = handOver
    this.words = words
  }

  /** On every page, since pages get separated: a superseded sheet must be known for what it is. */
  stamp(): string {
    const { day, source } = this.handOver
    const { t, title, language } = this.words
    const weekday = weekdays.write([weekdayOf(day.date)], cellContext({}, language))
    const { dispatch, changesSince } = source
    return [
      title.replace(day.date, `${day.date} ${weekday}`),
      dispatch && t('sheet.dispatchNumber', { number: dispatch.sequence }),
      dispatch && changesSince && t('sheet.amends', { number: changesSince }),
    ]
      .filter(Boolean)
      .join(' · ')
  }

  duration(total: number): string {
    const [hours, minutes] = [Math.floor(total / 60), total % 60]
    return hours
      ? this.words.t('sheet.hoursMinutes', { hours, minutes })
      : this.words.t('sheet.justMinutes', { minutes })
  }

  module(id: string): Markup {
    const { colour, glyph } = moduleLook(id, this.handOver.day.modules)
    return markup`<span class="module"><span style="color:${colour}">${glyph}</span> ${this.words.module(id)}</span>`
  }

  page(title: string, content: Content): Markup {
    return markup`<section>
      <header><h2>${title}</h2><p class="quiet">${this.stamp()}</p></header>
      ${content}
    </section>`
  }

  time(instant: Instant): Markup {
    const { clock, day } = this.handOver
    return markup`<time>${clock.time(instant)}</time>${clock.date(instant) > day.date && small(this.words.t('sheet.nextDay'))}`
  }

  marks(status: Status, jobs: Job[]): Content {
    const { t } = this.words
    const marks = [
      status !== 'planned' && t(`sheet.${status}`),
      jobs.some(({ priority }) => priority === 'high') && t('sheet.highPriority'),
    ]
    return marks.map((mark) => mark && markup`<span class="status">${mark}</span> `)
  }

  /** With the task's id, since many loads share one name. */
  visit(visit: Visit): Markup {
    const { job, step } = visit
    const task = taskIdOf(job)
    const id = job.label !== task && markup` <span class="quiet">${task}</span>`
    return markup`<span class="act ${step.kind}">${this.words.t(`sheet.${step.kind}`)}</span> <span class="item">${this.words.item(visit)}</span>${id}`
  }
}
