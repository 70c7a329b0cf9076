// What a robot needs a person for, and the disruption that a re-plan would take in.
import type { LinkAlert } from '../../shared/api/link.ts'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { undoneTasks, type OrderRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { DAY, type Instant } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import { BATTERY_DEFAULTS } from '../../shared/model/scenario.ts'
import type { Disruption } from '../../shared/operations/disruption.ts'
import { chargeFloor, isDown, isHomeward, type Duty, type Order } from './orders.ts'
import type { Charter, Pilot } from './pilot.ts'
import { minutesLate } from './sensing.ts'
import { isAt } from './whereabouts.ts'

const LATE_MINUTES = 5
/** Per cent by which a forecast may miss the floor, since a plan may run right down to it. */
const FORECAST_MARGIN = 5
const USUAL_CHARGE_MINUTES = 120

interface Case {
  pilot: Pilot
  duty: Duty
  charter: Charter
  robot: string
  now: Instant
}

export type Finding = Omit<LinkAlert, 'id' | 'replan'> & { cause?: string; disruption?: Disruption }

const labelsOf = ({ day }: Duty, tasks: string[]): string =>
  tasks
    .slice(0, 3)
    .map((id) => day.jobById.get(id)?.label ?? id)
    .join(', ') + (tasks.length > 3 ? ', …' : '')

const hasWorkAhead = ({ pilot, duty, now }: Case): boolean =>
  !isDown(duty, now) && (!!pilot.current || pilot.unsent.some(({ planned }) => planned.returns > now))

function fault(found: Case): Finding | undefined {
  const { pilot, duty, robot, now } = found
  const { report, isCurrent } = pilot.remote
  if (!report || !isCurrent || isDown(duty, now)) return undefined
  const disruption = { down: [{ robot: duty.robot.id }] }
  const [why] = report.errors
  if (report.hindrance === 'fault')
    return {
      kind: 'fault',
      what: why ? message('link.fault', { robot, why }) : message('link.stopped', { robot }),
      disruption,
    }
  const isNeeded =
    pilot.current || pilot.unsent.some(({ planned }) => planned.leaves <= now && now < planned.returns)
  return report.hindrance === 'manual' && isNeeded
    ? { kind: 'fault', what: message('link.manual', { robot }), disruption }
    : undefined
}

function silent(found: Case): Finding | undefined {
  const { pilot, duty, robot } = found
  if (!pilot.remote.isSilent || !hasWorkAhead(found)) return undefined
  const what = message(pilot.heardAt === undefined ? 'link.neverHeard' : 'link.silent', { robot })
  return { kind: 'silent', what, disruption: { down: [{ robot: duty.robot.id }] } }
}

/** The plan's trips whose orders ended in this state, with the tasks that nobody has since accounted for. */
function unsettled({ duty, charter }: Case, state: OrderRecord['state']) {
  return duty.orders.flatMap((order) => {
    const record = charter.ledger.get(order.id)
    if (record?.state !== state) return []
    const isOpen = (task: string) =>
      state === 'failed' ? charter.markOf(order, task) !== 'done' : !charter.markOf(order, task)
    const tasks = undoneTasks(record).filter(isOpen)
    return tasks.length > 0 ? { order, record, tasks } : []
  })
}

/** Yesterday's tasks cannot be planned again. */
function redo({ duty }: Case, trips: { order: Order; tasks: string[] }[]): Disruption | undefined {
  const failed = trips.flatMap(({ order, tasks }) => (order.day === duty.day ? tasks : []))
  return failed.length > 0 ? { failed } : undefined
}

function failed(found: Case): Finding | undefined {
  const trips = unsettled(found, 'failed')
  const last = trips.at(-1)
  if (!last) return undefined
  const names = {
    robot: found.robot,
    tasks: labelsOf(
      found.duty,
      trips.flatMap(({ tasks }) => tasks),
    ),
  }
  const why = last.record.reason?.params.why
  const neverBegun = trips.filter(({ record }) => record.startedAt === undefined).map(({ order }) => order.id)
  return {
    kind: 'failed',
    cause: last.order.id,
    what: why ? message('link.failedBecause', { ...names, why }) : message('link.failed', names),
    disruption: redo(found, trips),
    undecided: neverBegun.length > 0 ? neverBegun : undefined,
  }
}

function stranded({ pilot, duty, charter, robot }: Case): Finding | undefined {
  const last = charter.ledger.lastOf(duty.robot.id)
  const { report } = pilot.remote
  if (last?.state !== 'failed' || !isHomeward(last) || !report || isAt(duty.day, last.dock, report))
    return undefined
  return {
    kind: 'failed',
    cause: last.id,
    what: message('link.stranded', { robot }),
    disruption: { down: [{ robot: duty.robot.id }] },
  }
}

function undecided(
  found: Case,
  kind: 'unknown' | 'overdue',
  trips: { order: Order; tasks: string[] }[],
): Finding | undefined {
  if (trips.length === 0) return undefined
  const tasks = labelsOf(
    found.duty,
    trips.flatMap(({ tasks }) => tasks),
  )
  return {
    kind,
    cause: trips[trips.length - 1].order.id,
    what: message(`link.${kind}`, { robot: found.robot, count: trips.length, tasks }),
    disruption: redo(found, trips),
    undecided: trips.map(({ order }) => order.id),
  }
}

const unknown = (found: Case) => undecided(found, 'unknown', unsettled(found, 'unknown'))

function overdue(found: Case): Finding | undefined {
  const { pilot, charter } = found
  if (!charter.isSending() || !pilot.remote.isCurrent) return undefined
  const trips = pilot.unsent
    .filter((order) => pilot.isOverdue(order))
    .map((order) => ({
      order,
      tasks: [...new Set(order.steps.map(({ job }) => job.id))].filter(
        (task) => !charter.markOf(order, task),
      ),
    }))
  return undecided(found, 'overdue', trips)
}

/** What will be left after the next trip, if the robot charges until it leaves. */
function forecast({ pilot, duty, now }: Case, charge: number): number {
  const { battery } = duty.robot
  const next = pilot.unsent.find(({ planned }) => planned.returns > now)
  if (!battery || !next || pilot.current) return Infinity
  const { leaves, returns } = next.planned
  const atLeaving = Math.min(100, charge + (100 * Math.max(0, leaves - now)) / MINUTE / battery.chargeMinutes)
  return atLeaving - (100 * (returns - leaves)) / MINUTE / battery.runMinutes
}

function low(found: Case): Finding | undefined {
  const { pilot, duty, robot, now } = found
  const charge = pilot.remote.isCurrent ? pilot.remote.report?.charge : undefined
  if (charge === undefined || !hasWorkAhead(found)) return undefined
  const floor = chargeFloor(duty)
  if (charge >= floor && forecast(found, charge) >= floor - FORECAST_MARGIN) return undefined
  const { scenario, clock } = duty.day
  const { chargeMinutes = USUAL_CHARGE_MINUTES, startPercent = BATTERY_DEFAULTS.startPercent } =
    duty.robot.battery ?? {}
  const back =
    momentAt(scenario, now).minute + Math.max(1, Math.ceil(((startPercent - charge) * chargeMinutes) / 100))
  return {
    kind: 'low',
    what: message(charge < floor ? 'link.low' : 'link.lowForNext', { robot, percent: Math.round(charge) }),
    disruption: { down: [{ robot: duty.robot.id, ...(back < DAY && { until: clock.time(back) }) }] },
  }
}

function late({ pilot, duty, robot, now }: Case): Finding | undefined {
  const { current } = pilot
  const order = duty.orders.find(({ id }) => id === current?.id)
  if (!current || !order || !pilot.remote.isCurrent) return undefined
  const minutes = minutesLate(current, now)
  const unplanned = minutes - (order.planned.overrun - current.planned.overrun)
  const { task } = current.steps.find(({ endedAt }) => endedAt === undefined) ?? current.steps.at(-1) ?? {}
  const job = order.day.jobById.get(task ?? '')
  if (unplanned < LATE_MINUTES || !job) return undefined
  return {
    kind: 'late',
    cause: `${order.id} ${order.planned.overrun}`,
    what: message('link.late', { robot, minutes, task: job.label }),
    disruption:
      order.day === duty.day
        ? { late: [{ task: job.id, minutes: Math.min(DAY, (duty.lateness.get(job.id) ?? 0) + unplanned) }] }
        : undefined,
  }
}

/** The gravest first. */
export function findingsOf(pilot: Pilot, charter: Charter): Finding[] {
  const { duty } = pilot
  if (!duty) return []
  const found = { pilot, duty, charter, robot: duty.robot.label, now: charter.now() }
  return [fault, silent, failed, stranded, unknown, overdue, low, late].flatMap((check) => check(found) ?? [])
}
