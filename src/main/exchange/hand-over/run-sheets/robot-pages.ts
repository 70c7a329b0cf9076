import type { Timeline } from '../../../../shared/timeline/lay-out.ts'
import type { Line } from '../lines.ts'
import { markup, type Markup } from '../../print/markup.ts'
import { facts, type RunSheet } from './parts.ts'
import { tripList } from './trip-list.ts'

function robotFacts(
  sheet: RunSheet,
  { robot, station, modules, workload, energyLeft, charge }: Timeline,
): Markup {
  const { t } = sheet.words
  const { clock } = sheet.handOver.day
  return facts([
    [t('sheet.station'), station.label],
    [t('sheet.modules'), modules.length ? modules.map(({ id }) => sheet.module(id)) : '–'],
    [t('sheet.robotWork'), sheet.duration(workload)],
    [t('sheet.energyLeft'), energyLeft < Infinity ? sheet.duration(energyLeft) : ''],
    [t('sheet.chargeAtStart'), charge ? `${charge.battery.startPercent}%` : ''],
    [t('sheet.lowestCharge'), charge ? sheet.words.lowestCharge(charge) : ''],
    [
      t('sheet.unavailable'),
      sheet.words.list(robot.unavailable.map(([from, to]) => `${clock.time(from)}–${clock.time(to)}`)),
    ],
  ])
}

/** A robot that has left the fleet has no timeline, but may have trips to withdraw. */
function robotPage(sheet: RunSheet, lines: Line[], timeline?: Timeline): Markup {
  const { label } = timeline?.robot ?? lines[0].issued.robot
  const wholeDay = sheet.handOver.source.changesSince ? undefined : timeline
  const trips = lines.length
    ? tripList(sheet, lines, 'done', wholeDay)
    : markup`<p>${sheet.words.t('sheet.noTrips')}</p>`
  return sheet.page(label, [timeline && robotFacts(sheet, timeline), '\n', trips])
}

export function robotPages(sheet: RunSheet, lines: Line[]): Markup[] {
  const { evaluation, source } = sheet.handOver
  const byRobot = Map.groupBy(lines, ({ issued }) => issued.robot.id)
  const timelines = new Map(evaluation.robots.map((timeline) => [timeline.robot.id, timeline]))
  return [...new Set([...timelines.keys(), ...byRobot.keys()])]
    .filter((id) => !source.changesSince || byRobot.has(id))
    .map((id) => robotPage(sheet, byRobot.get(id) ?? [], timelines.get(id)))
}
