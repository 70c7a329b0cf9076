import ical, { ICalEventStatus } from 'ical-generator'
import { digest, type IssuedTrip } from '../issued-trips.ts'
import type { Writer } from '../export.ts'
import type { HandOver } from '../hand-over.ts'
import { linesOf, noteOf, type Line } from '../lines.ts'
import { Wording } from '../wording.ts'

/** A calendar's own name and description are not escaped by the library, and no text may hold a control character. */
const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ')
const escaped = (text: string): string => oneLine(text).replace(/[\\;,]/g, '\\$&')

const firstTask = ({ trip }: IssuedTrip): string => trip.jobs[0].id

/** An event goes by its trip's first task, so one is cancelled when no trip begins with that task any more. */
function eventsOf(handOver: HandOver, words: Wording): Line[] {
  const updated = new Set(handOver.trips.map(firstTask))
  return linesOf(handOver, words)
    .flatMap((line): Line[] =>
      line.replaces ? [{ issued: line.replaces, status: 'withdrawn', visits: [], note: '' }, line] : [line],
    )
    .filter(({ issued, status }) => status !== 'withdrawn' || !updated.has(firstTask(issued)))
}

function detailsOf(line: Line, { clock }: HandOver, words: Wording): string[] {
  const { t } = words
  const { trip, station, starts, charge } = line.issued
  const visits = line.visits.map(({ visit, starts, status, note }) =>
    [clock.time(starts), words.visit(visit), status === 'withdrawn' && `(${t('sheet.withdrawn')})`, note]
      .filter(Boolean)
      .join(' '),
  )
  return [
    `${t('sheet.starts')}: ${clock.time(starts)}`,
    `${t('sheet.module')}: ${words.list(words.modulesOf(trip).map((id) => words.module(id)))}`,
    `${t('sheet.station')}: ${station.label}`,
    charge ? `${t('sheet.plannedCharge')}: ${words.chargeOver(charge, [trip.leaves, trip.returns])}` : '',
    ...(visits.length > 1 ? visits : []),
    noteOf(line),
  ].filter(Boolean)
}

/** An event for each trip, in UTC. It keeps its UID through re-plans, so a calendar updates it in place. */
export const write: Writer = (handOver, { language }) => {
  const { source, day, leftOut, thinCover } = handOver
  const words = new Wording(handOver, language)
  const remarks = [
    ...leftOut.map(({ label }) => words.t('export.leftOut', { task: label })),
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
  for (const line of eventsOf(handOver, words)) {
    const { trip, robot, station, leaves, returns } = line.issued
    calendar.createEvent({
      id: `${day.date}-${digest([source.identity, firstTask(line.issued)])}@wardhive`,
      sequence: source.revision ?? source.superseded?.length ?? 0,
      stamp: new Date(source.dispatch?.dispatchedAt ?? Date.now()),
      start: new Date(leaves),
      end: new Date(returns),
      summary: oneLine(`${robot.label}: ${words.trip(trip)}`),
      description: detailsOf(line, handOver, words).map(oneLine).join('\n'),
      location: oneLine(words.route(trip.visits) || station.label),
      status: line.status === 'withdrawn' ? ICalEventStatus.CANCELLED : ICalEventStatus.CONFIRMED,
    })
  }
  return { content: `${calendar.toString().trimEnd()}\r\n` }
}
