// Where recorded trips contradict the scenario's figures. Each proposal is the median of what was measured.
import { median } from '../../shared/analysis/statistics.ts'
import type { Correction } from '../../shared/api/link.ts'
import { byId, sum } from '../../shared/collections.ts'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { isFinished, type OrderRecord } from '../../shared/link/records.ts'
import { LIMITS } from '../../shared/model/limits.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { Travel } from '../../shared/model/travel.ts'

const LEAST_MEASUREMENTS = 3
const MOST_SHOWN = 30
/** A smaller difference is within what one day differs from the next. */
const LEAST_SHARE = 0.15
const LEAST_DIFFERENCE = { travel: 15, service: 1, runMinutes: 10, chargeMinutes: 10 }
/** Robots report whole per cents, and charge more slowly near the top. */
const CHARGE = { leastChange: 3, nearlyFull: 95 }

type Subject = Correction extends infer Each
  ? Each extends Correction
    ? Omit<Each, 'id' | 'planned' | 'proposed' | 'measurements'>
    : never
  : never

interface Measurement {
  subject: Subject
  record: OrderRecord
  measured: number
}

function legsOf(record: OrderRecord): Measurement[] {
  const { steps, dock, from, startedAt, endedAt } = record
  const leavings = [
    { place: dock, at: from?.position ? undefined : startedAt },
    ...steps.map(({ place, endedAt: at }) => ({ place, at })),
  ]
  const arrivals = [...steps.map(({ place, arrivedAt: at }) => ({ place, at })), { place: dock, at: endedAt }]
  return arrivals.flatMap(({ place: to, at: arrived }, leg) => {
    const { place: from, at: left } = leavings[leg]
    if (left === undefined || arrived === undefined || from === to) return []
    return { subject: { kind: 'travel', from, to }, record, measured: (arrived - left) / 1000 }
  })
}

function servicesOf(record: OrderRecord, { tasks }: Scenario): Measurement[] {
  return [...Map.groupBy(record.steps, ({ task }) => task)].flatMap(([job, steps]) => {
    const task = tasks.find(({ id, repeat }) => id === (repeat ? job.replace(/#\d+$/, '') : job))
    if (steps.length !== task?.stops?.length || !steps.every(isFinished)) return []
    const measured = sum(steps.map(({ startedAt = 0, endedAt = 0 }) => endedAt - startedAt)) / MINUTE
    return { subject: { kind: 'service', task: task.id }, record, measured }
  })
}

function batteryOf(record: OrderRecord, next?: OrderRecord): Measurement[] {
  const { robot, charge, startedAt = 0, endedAt = 0 } = record
  if (charge?.back === undefined) return []
  const measurement = (kind: 'runMinutes' | 'chargeMinutes', change: number, ms: number): Measurement[] =>
    change >= CHARGE.leastChange
      ? [{ subject: { kind, robot }, record, measured: (100 * ms) / MINUTE / change }]
      : []
  const atNext = next?.date === record.date && !next.hasGap ? (next.charge?.left ?? 100) : 100
  return [
    ...measurement('runMinutes', charge.left - charge.back, endedAt - startedAt),
    ...(atNext < CHARGE.nearlyFull
      ? measurement('chargeMinutes', atNext - charge.back, (next?.startedAt ?? 0) - endedAt)
      : []),
  ]
}

/** Only from trips that were done, and heard from start to end. */
function measurementsOf(records: OrderRecord[], scenario: Scenario): Measurement[] {
  const started = records.filter(({ startedAt }) => startedAt !== undefined)
  const inOrder = started.sort((a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0))
  return [...Map.groupBy(inOrder, ({ robot }) => robot).values()].flatMap((own) =>
    own.flatMap((record, at) =>
      record.state === 'done' && !record.hasGap && record.steps.length > 0
        ? [...legsOf(record), ...servicesOf(record, scenario), ...batteryOf(record, own[at + 1])]
        : [],
    ),
  )
}

/** The map has one time for both ways along a link, so both ways count as one leg. */
function eitherWay(measurement: Measurement, travel: Travel): Measurement {
  const { subject } = measurement
  if (subject.kind !== 'travel' || subject.from < subject.to) return measurement
  const { from, to } = subject
  const isAlike = Math.abs(travel.seconds(from, to) - travel.seconds(to, from)) < 1
  return isAlike ? { ...measurement, subject: { ...subject, from: to, to: from } } : measurement
}

/** Every figure that has been measured often enough, whether or not it agrees with the scenario. */
export function measuredFigures(scenario: Scenario, records: OrderRecord[]): Correction[] {
  const [travel, tasks, robots] = [new Travel(scenario.site), byId(scenario.tasks), byId(scenario.robots)]
  function plannedFor(subject: Subject): number | undefined {
    if (subject.kind === 'travel') return travel.seconds(subject.from, subject.to) || undefined
    if (subject.kind === 'service') return tasks.get(subject.task)?.serviceMinutes ?? 0
    return robots.get(subject.robot)?.battery?.[subject.kind]
  }
  const all = measurementsOf(records, scenario).map((measurement) => eitherWay(measurement, travel))
  const groups = Map.groupBy(all, ({ subject }) => JSON.stringify(Object.values(subject)))
  return [...groups].flatMap(([id, group]): Correction[] => {
    const [{ subject }] = group
    const planned = Math.round(plannedFor(subject) ?? Infinity)
    const proposed = Math.round(median(group.map(({ measured }) => measured)))
    const isPossible = proposed <= LIMITS.quantity && (proposed > 0 || subject.kind === 'service')
    if (group.length < LEAST_MEASUREMENTS || planned === Infinity || !isPossible) return []
    const measurements = group
      .sort((a, b) => (b.record.startedAt ?? 0) - (a.record.startedAt ?? 0))
      .slice(0, MOST_SHOWN)
      .map(({ record: { date, robot }, measured }) => ({
        date,
        robot,
        measured: Math.round(measured * 10) / 10,
      }))
    return [{ ...subject, id, planned, proposed, measurements }]
  })
}

export const isContradicted = ({ kind, planned, proposed }: Correction): boolean =>
  Math.abs(proposed - planned) >= Math.max(LEAST_DIFFERENCE[kind], LEAST_SHARE * planned)

/** The furthest off first. */
export function correctionsAmong(figures: Correction[]): Correction[] {
  const share = ({ planned, proposed }: Correction) => Math.abs(proposed - planned) / Math.max(1, planned)
  return figures.filter(isContradicted).sort((a, b) => share(b) - share(a))
}
