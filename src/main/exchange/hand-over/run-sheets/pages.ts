// The run sheets' pages: an overview, the set-up list and a page for each robot.
import { DAY, weekdayOf } from '../../../../shared/model/clock.ts'
import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import { moduleLook } from '../../../../shared/module-looks.ts'
import { weekdays } from '../../../../shared/cells/calendar.ts'
import { cellContext } from '../../../../shared/cells/references.ts'
import type { HandOver } from '../hand-over.ts'
import { markup, type Content, type Markup } from './markup.ts'
import type { Line, Wording } from '../wording.ts'

const BOX = markup`<span class="box"></span>`

function facts(entries: [string, Content][]): Markup {
  const given = entries.filter(([, value]) => value !== '')
  return markup`<dl>${given.map(([term, value]) => markup`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl>`
}

const notice = (title: string, items: Content[]): Content =>
  items.length > 0 &&
  markup`<aside><h3>${title}</h3><ul>${items.map((item) => markup`<li>${item}</li>`)}</ul></aside>`

type TableColumn<Row> = [heading: Content, cell: (row: Row) => Content, width?: 'tight' | 'wide']

function table<Row>(
  rows: Row[],
  columns: TableColumn<Row>[],
  classOf: (row: Row) => string = () => '',
): Markup {
  const head = columns.map(([heading, , width]) => markup`<th class="${width}">${heading}</th>`)
  const cells = (row: Row) => columns.map(([, cell, width]) => markup`<td class="${width}">${cell(row)}</td>`)
  const body = rows.map((row) => markup`<tr class="${classOf(row)}">${cells(row)}</tr>`)
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`
}

export class RunSheets {
  private readonly handOver: HandOver
  private readonly words: Wording
  private readonly lines: Line[]

  constructor(handOver: HandOver, words: Wording) {
    this.handOver = handOver
    this.words = words
    this.lines = words.lines()
  }

  pages(): Content {
    const { evaluation, source } = this.handOver
    const byRobot = Map.groupBy(this.lines, ({ assignment }) => assignment.robot.id)
    const timelines = new Map(evaluation.robots.map((timeline) => [timeline.robot.id, timeline]))
    const ids = [...new Set([...timelines.keys(), ...byRobot.keys()])].filter(
      (id) => !source.changesSince || byRobot.has(id),
    )
    return [this.overview(), ...ids.map((id) => this.robotPage(byRobot.get(id) ?? [], timelines.get(id)))]
  }

  /** On every page, since pages get separated: a superseded sheet must be known for what it is. */
  private stamp(): string {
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

  private duration(total: number): string {
    const [hours, minutes] = [Math.floor(total / 60), total % 60]
    return hours
      ? this.words.t('sheet.hoursMinutes', { hours, minutes })
      : this.words.t('sheet.justMinutes', { minutes })
  }

  private module(id: string): Markup {
    const { colour, glyph } = moduleLook(id, this.handOver.day.modules)
    return markup`<span class="module"><span style="color:${colour}">${glyph}</span> ${this.words.module(id)}</span>`
  }

  private overview(): Markup {
    const { source, evaluation, clock, leftOut, thinCover } = this.handOver
    const { words, lines } = this
    const { t } = words
    const { dispatch } = source
    const sent =
      dispatch &&
      `${dispatch.operator}, ${clock.date(dispatch.dispatchedAt)} ${clock.time(dispatch.dispatchedAt)}`
    const noted = new Set(
      lines.flatMap(({ assignment }) => (assignment.notes.length ? assignment.robot.label : [])),
    )
    return markup`<section>
      <header><h1>${t(source.changesSince ? 'sheet.changes' : 'sheet.runSheets')}</h1><p class="quiet">${this.stamp()}</p></header>
      ${facts([
        [t('sheet.trips'), evaluation.robots.flatMap(({ trips }) => trips).length],
        [t('sheet.robotWork'), this.duration(evaluation.workload)],
        [t('sheet.reserve'), (evaluation.reserveMinutes / DAY).toFixed(1)],
        [t('sheet.timeZone'), clock.zone],
        [t('sheet.dispatchedBy'), sent ?? ''],
      ])}
      ${dispatch?.reason && markup`<p><b>${t('sheet.reason')}:</b> ${dispatch.reason}</p>`}
      ${dispatch?.note && markup`<p><b>${t('sheet.note')}:</b> ${dispatch.note}</p>`}
      ${notice(
        t('sheet.leftOut'),
        leftOut.map(({ label, reason }) => markup`<b>${label}</b>: ${words.say(reason)}`),
      )}
      ${notice(
        t('sheet.thinCover'),
        thinCover.map((what) => words.say(what)),
      )}
      ${notice(t('sheet.clockChange'), noted.size ? [t('sheet.seeNotes', { robots: words.list([...noted]) })] : [])}
      ${source.changesSince ? this.changeList() : this.fleetList()} ${this.setUpList()}
    </section>`
  }

  private changeList(): Content {
    const { t } = this.words
    const lines = this.lines.filter(({ successor }) => !successor)
    const list = lines.length ? this.tripTable(lines, true) : markup`<p>${t('sheet.noChanges')}</p>`
    return markup`<h3>${t('sheet.changedTrips')}</h3>${list}`
  }

  private dayBar({ robot, trips }: Timeline): Markup {
    const bar = (from: number, to: number, colour: string, top = 0) =>
      markup`<rect x="${from}" y="${top}" width="${to - from}" height="${10 - 2 * top}" fill="${colour}" />`
    const { modules } = this.handOver.day
    return markup`<svg class="day" viewBox="0 0 ${DAY} 10" preserveAspectRatio="none" aria-hidden="true">
      ${robot.unavailable.map(([from, to]) => bar(from, to, '#66727a', 4))}
      ${trips.map(({ job, leaves, returns }) => bar(leaves, returns, moduleLook(job.task.module, modules).colour))}
    </svg>`
  }

  private fleetList(): Content {
    const { day, evaluation } = this.handOver
    const { t } = this.words
    const axis = [0, DAY / 2, DAY].map((minute) => markup`<span>${day.clock.time(minute)}</span>`)
    return markup`<h3>${t('sheet.robots')}</h3>
      ${table(evaluation.robots, [
        [t('sheet.robot'), ({ robot }) => markup`<b>${robot.label}</b>`],
        [t('sheet.station'), ({ station }) => station.label],
        [t('sheet.modules'), ({ modules }) => modules.map(({ id }) => this.module(id))],
        [t('sheet.trips'), ({ trips }) => trips.length, 'tight'],
        [markup`<span class="axis">${axis}</span>`, (timeline) => this.dayBar(timeline), 'wide'],
      ])}`
  }

  private setUpList(): Content {
    const { t } = this.words
    const { setUpSince } = this.handOver
    const steps = this.words.setUp()
    const list = table(steps, [
      [t('sheet.done'), () => BOX, 'tight'],
      [t('sheet.robot'), ({ robot }) => markup`<b>${robot}</b>`],
      [t('sheet.move'), ({ move }) => move],
      [t('sheet.takeOff'), ({ takeOff }) => takeOff],
      [t('sheet.mount'), ({ mount }) => mount],
    ])
    const since = setUpSince ? t('sheet.setUpSince', { date: setUpSince.date }) : t('sheet.firstSetUp')
    return markup`<h3>${t('sheet.setUp')}<small>${since}</small></h3>${steps.length ? list : markup`<p>${t('sheet.noSetUp')}</p>`}`
  }

  private taskCell({ assignment, status, note }: Line): Markup {
    const { t } = this.words
    const { job } = assignment.trip
    const marks = [
      status !== 'planned' && t(`sheet.${status}`),
      job.priority === 'high' && t('sheet.highPriority'),
    ]
    const details = [this.words.route(assignment), note].filter(Boolean)
    return markup`<b>${job.label}</b> ${marks.map((mark) => mark && markup`<span class="status">${mark}</span> `)}
      ${details.map((detail) => markup`<small>${detail}</small>`)}`
  }

  private tripTable(lines: Line[], withRobot: boolean): Markup {
    const { clock, day } = this.handOver
    const { t } = this.words
    const time = (moment: 'leaves' | 'starts' | 'returns'): TableColumn<Line> => [
      t(`sheet.${moment}`),
      ({ assignment: { [moment]: instant } }) =>
        markup`<time>${clock.time(instant)}</time>${clock.date(instant) > day.date && markup`<small>${t('sheet.nextDay')}</small>`}`,
      'tight',
    ]
    const first: TableColumn<Line> = withRobot
      ? [t('sheet.robot'), ({ assignment }) => assignment.robot.label]
      : [t('sheet.done'), ({ status }) => status !== 'withdrawn' && BOX, 'tight']
    return table(
      lines,
      [
        first,
        time('leaves'),
        time('starts'),
        time('returns'),
        [t('sheet.task'), (line) => this.taskCell(line)],
        [t('sheet.module'), ({ assignment }) => this.module(assignment.trip.job.task.module)],
      ],
      ({ status }) => status,
    )
  }

  private robotFacts({ robot, station, modules, workload, energyLeft }: Timeline): Markup {
    const { t } = this.words
    const { clock } = this.handOver.day
    return facts([
      [t('sheet.station'), station.label],
      [t('sheet.modules'), modules.length ? modules.map(({ id }) => this.module(id)) : '–'],
      [t('sheet.robotWork'), this.duration(workload)],
      [t('sheet.energyLeft'), this.duration(energyLeft)],
      [
        t('sheet.unavailable'),
        this.words.list(robot.unavailable.map(([from, to]) => `${clock.time(from)}–${clock.time(to)}`)),
      ],
    ])
  }

  /** A robot that has left the fleet has no day, but may have trips to withdraw. */
  private robotPage(lines: Line[], timeline?: Timeline): Markup {
    const { label } = timeline?.robot ?? lines[0].assignment.robot
    return markup`<section>
      <header><h2>${label}</h2><p class="quiet">${this.stamp()}</p></header>
      ${timeline && this.robotFacts(timeline)}
      ${lines.length ? this.tripTable(lines, false) : markup`<p>${this.words.t('sheet.noTrips')}</p>`}
    </section>`
  }
}
