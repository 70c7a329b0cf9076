// The first page: the day's figures, what it leaves undone, the fleet or its changes, and the set-up list.
import { DAY } from '../../../../shared/model/clock.ts'
import { roundCalls } from '../../../../shared/rates/forecast.ts'
import type { Job } from '../../../../shared/model/jobs.ts'
import { moduleLook } from '../../../../shared/module-looks.ts'
import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import { tripSegments } from '../../../../shared/timeline/segments.ts'
import type { Line } from '../lines.ts'
import { markup, type Content, type Markup } from '../../print/markup.ts'
import { BOX, facts, notice, table, type RunSheet } from './parts.ts'
import { tripList } from './trip-list.ts'

export function overview(sheet: RunSheet, lines: Line[]): Markup {
  const { source, evaluation, clock, leftOut, thinCover } = sheet.handOver
  const { words } = sheet
  const { t } = words
  const { dispatch } = source
  const sent =
    dispatch &&
    `${dispatch.operator}, ${clock.date(dispatch.dispatchedAt)} ${clock.time(dispatch.dispatchedAt)}`
  const noted = new Set(lines.flatMap(({ issued }) => (issued.notes.length ? issued.robot.label : [])))
  return markup`<section>
      <header><h1>${t(source.changesSince ? 'sheet.changes' : 'sheet.runSheets')}</h1><p class="quiet">${sheet.stamp()}</p></header>
      ${facts([
        [t('sheet.trips'), evaluation.robots.flatMap(({ trips }) => trips).length],
        [t('sheet.robotWork'), sheet.duration(evaluation.workload)],
        evaluation.missedCalls === undefined
          ? [t('sheet.reserve'), (evaluation.reserveMinutes / DAY).toFixed(1)]
          : [t('calls.measure.name'), roundCalls(evaluation.missedCalls)],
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
      ${source.changesSince ? changeList(sheet, lines) : fleetList(sheet)} ${setUpList(sheet)}
    </section>`
}

function changeList(sheet: RunSheet, all: Line[]): Content {
  const { t } = sheet.words
  const lines = all.filter(({ visits }) => !visits.every(({ takenOver }) => takenOver))
  const list = lines.length ? tripList(sheet, lines, 'robot') : markup`<p>${t('sheet.noChanges')}</p>`
  return markup`<h3>${t('sheet.changedTrips')}</h3>${list}`
}

function dayBar(sheet: RunSheet, timeline: Timeline): Markup {
  const bar = (from: number, to: number, colour: string, top = 0) =>
    markup`<rect x="${from}" y="${top}" width="${to - from}" height="${10 - 2 * top}" fill="${colour}" />`
  const colourOf = ({ task }: Job) => moduleLook(task.module, sheet.handOver.day.modules).colour
  // A trip has its first task's colour, and over that the colour of each visit with another module.
  const trips = timeline.trips.map((trip) => [
    bar(trip.leaves, trip.returns, colourOf(trip.jobs[0])),
    tripSegments(timeline, trip).map(
      ({ span, visit }) =>
        visit && visit.job.module !== trip.jobs[0].module && bar(...span, colourOf(visit.job)),
    ),
  ])
  return markup`<svg class="day" viewBox="0 0 ${DAY} 10" preserveAspectRatio="none" aria-hidden="true">
      ${timeline.robot.unavailable.map(([from, to]) => bar(from, to, '#66727a', 4))}
      ${trips}
    </svg>`
}

function fleetList(sheet: RunSheet): Content {
  const { day, evaluation } = sheet.handOver
  const { t } = sheet.words
  const axis = [0, DAY / 2, DAY].map((minute) => markup`<span>${day.clock.time(minute)}</span>`)
  return markup`<h3>${t('sheet.robots')}</h3>
      ${table(evaluation.robots, [
        [t('sheet.robot'), ({ robot }) => markup`<b>${robot.label}</b>`],
        [t('sheet.station'), ({ station }) => station.label],
        [t('sheet.modules'), ({ modules }) => modules.map(({ id }) => sheet.module(id))],
        [t('sheet.trips'), ({ trips }) => trips.length, 'tight'],
        [markup`<span class="axis">${axis}</span>`, (timeline) => dayBar(sheet, timeline), 'wide'],
      ])}`
}

function setUpList(sheet: RunSheet): Content {
  const { t } = sheet.words
  const { setUpSince } = sheet.handOver
  const steps = sheet.words.setUp()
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
