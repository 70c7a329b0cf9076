import { message, type Message } from '../messages/index.ts'
import { DAY, type Span } from '../model/clock.ts'
import type { Day } from '../model/day.ts'
import type { Evaluation } from '../timeline/evaluate.ts'
import { overlap } from '../model/spans.ts'
import { warning, type Problem } from '../problem.ts'
import { MINUTE, timetableOf, WardClock, type TimedTrip } from './timetable.ts'

export interface ClockNote<Timed = TimedTrip> {
  timed: Timed
  note: Message
}

const realSpan = ({ leaves, returns }: TimedTrip): Span => [leaves, returns]

function* ownNotes(day: Day, clock: WardClock, timed: TimedTrip): Generator<Message> {
  const { trip, robot } = timed
  const { occurs } = clock.at(trip.starts)
  const planned = day.clock.time(trip.starts)
  const [leaves, returns] = realSpan(timed).map((instant) => clock.time(instant))
  if (occurs === 0) yield message('export.timeSkipped', { planned, actual: clock.time(timed.starts) })
  else if (occurs === 2) yield message('export.timeTwice', { planned })
  else if (leaves !== day.clock.time(trip.leaves) || returns !== day.clock.time(trip.returns))
    yield message('export.spansChange', { leaves, returns })

  for (const [from, to] of robot.unavailable) {
    if (overlap(realSpan(timed), [clock.at(from).instant, clock.at(to).instant]) > 0)
      yield message('export.meetsUnavailable', { from: day.clock.time(from), to: day.clock.time(to) })
  }
}

/** What a change of the clocks does to each trip. Trips that are apart on the wall clock may then collide. */
export function clockNotes<Timed extends TimedTrip>(
  day: Day,
  clock: WardClock,
  timetable: Timed[],
): ClockNote<Timed>[] {
  const [first, last] = [clock.at(0), clock.at(DAY)]
  const isOrdinary = last.instant - first.instant === DAY * MINUTE && first.occurs === 1 && last.occurs === 1
  if (isOrdinary) return []
  const notes = timetable.flatMap((timed) =>
    [...ownNotes(day, clock, timed)].map((note) => ({ timed, note })),
  )
  for (const own of Map.groupBy(timetable, ({ robot }) => robot).values()) {
    own.forEach((earlier, at) => {
      for (const timed of own.slice(at + 1)) {
        if (timed.leaves >= earlier.returns) break
        const minutes = overlap(realSpan(earlier), realSpan(timed)) / MINUTE
        if (minutes > 0)
          notes.push({
            timed,
            note: message('export.collides', { other: earlier.trip.jobs[0].label, minutes }),
          })
      }
    })
  }
  return notes
}

export const noteAsWarning = ({ timed, note }: ClockNote): Problem =>
  warning(note, { place: `${timed.trip.jobs[0].label} (${timed.robot.label})` })

/** Each names its task and robot in `place`. */
export function clockChangeWarnings(day: Day, evaluation: Pick<Evaluation, 'robots'>): Problem[] {
  const clock = new WardClock(day)
  return clockNotes(day, clock, timetableOf(clock, evaluation)).map(noteAsWarning)
}
