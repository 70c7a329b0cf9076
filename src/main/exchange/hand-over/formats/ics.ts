import ical, { ICalEventStatus } from 'ical-generator'
import type { Writer } from '../export.ts'
import { digest } from '../hand-over.ts'
import { Wording } from '../wording.ts'

/** A calendar's own name and description are not escaped by the library, and no text may hold a control character. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ')
const escaped = (text: string): string => oneLine(text).replace(/[\\;,]/g, '\\$&')

/** An event for each trip, in UTC. It keeps its UID through re-plans, so a calendar updates it in place. */
export const write: Writer = (handOver, { language }) => {
  const { source, day, clock, leftOut, thinCover } = handOver
  const words = new Wording(handOver, language)
  const { t } = words
  const remarks = [
    ...leftOut.map(({ label }) => t('export.leftOut', { task: label })),
    ...thinCover.map((what) => words.say(what)),
    ...(source.changesSince
      ? words.setUp().map((line) => `${line.robot}: ${words.setUpSentence(line)}.`)
      : []),
  ]
  const calendar = ical({
    prodId: { company: 'WardHive', product: 'WardHive', language: language.toUpperCase() },
    name: escaped(words.title),
    description: escaped(remarks.join(' ')) || null,
  })
  for (const { assignment, status, successor, note } of words.lines()) {
    if (successor) continue
    const { trip, robot, station, leaves, starts, returns } = assignment
    const details = [
      `${t('sheet.starts')}: ${clock.time(starts)}`,
      `${t('sheet.module')}: ${words.module(trip.job.task.module)}`,
      `${t('sheet.station')}: ${station.label}`,
      note,
    ]
    calendar.createEvent({
      id: `${day.date}-${digest([source.identity, trip.job.id])}@wardhive`,
      sequence: source.revision ?? source.superseded?.length ?? 0,
      stamp: new Date(source.dispatch?.dispatchedAt ?? Date.now()),
      start: new Date(leaves),
      end: new Date(returns),
      summary: oneLine(`${robot.label}: ${trip.job.label}`),
      description: details.filter(Boolean).map(oneLine).join('\n'),
      location: oneLine(words.route(assignment) || station.label),
      status: status === 'withdrawn' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    })
  }
  return { content: `${calendar.toString().trimEnd()}\r\n` }
}
