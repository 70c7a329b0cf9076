// What a robot needs a person for.
import type { LinkAlert } from '../../shared/api/link.ts'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { undoneTasks, type OrderRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Disruption } from '../../shared/operations/disruption.ts'
import { breakdown, delay, lowCharge, redo, unmarked, type Case, type Undone } from './disruptions.ts'
import { chargeFloor, isDown, isHomeward, tasksIn } from './orders.ts'
import type { Charter, Pilot } from './pilot.ts'
import { minutesLate } from './sensing.ts'
import { isAt } from './whereabouts.ts'

const LATE_MINUTES = 5
/** Per cent by which a battery may differ from the plan, which may run it right down to its floor. */
const CHARGE_MARGIN = 5
const MOST_NAMED = 3

/** `cause` tells it from an earlier alert of its kind. */
export type Finding = Omit<LinkAlert, 'id' | 'replan'> & { cause?: string; disruption?: Disruption }

function namesIn({ duty: { day, robot } }: Case, trips: Undone[]): { robot: string; tasks: string } {
  const labels = trips.flatMap(({ tasks }) => tasks).map((id) => day.jobById.get(id)?.label ?? id)
  return {
    robot: robot.label,
    tasks: labels.slice(0, MOST_NAMED).join(', ') + (labels.length > MOST_NAMED ? ', …' : ''),
  }
}

const hasWorkAhead = ({ pilot, duty, now }: Case): boolean =>
  !isDown(duty, now) && (!!pilot.current || pilot.unsent.some(({ planned }) => planned.returns > now))

function fault(found: Case): Finding | undefined {
  const { pilot, duty, now } = found
  const { report, isCurrent } = pilot.remote
  if (!report || !isCurrent || isDown(duty, now)) return undefined
  const [robot, why] = [duty.robot.label, report.errors[0]]
  const isNeeded = () =>
    pilot.current || pilot.unsent.some(({ planned }) => planned.leaves <= now && now < planned.returns)
  const what =
    report.hindrance === 'fault'
      ? why
        ? message('link.fault', { robot, why })
        : message('link.stopped', { robot })
      : report.hindrance === 'manual' && isNeeded() && message('link.manual', { robot })
  return what ? { kind: 'fault', what, disruption: breakdown(found) } : undefined
}

function silent(found: Case): Finding | undefined {
  const { pilot, duty } = found
  if (!pilot.remote.isSilent || !hasWorkAhead(found)) return undefined
  const what = message(pilot.heardAt === undefined ? 'link.neverHeard' : 'link.silent', {
    robot: duty.robot.label,
  })
  return { kind: 'silent', what, disruption: breakdown(found) }
}

/** The plan's trips whose orders ended in this state, with the tasks that nobody has since accounted for. */
function unsettled({ duty, charter }: Case, state: OrderRecord['state']) {
  return duty.orders.flatMap((order) => {
    const record = charter.ledger.get(order.id)
    if (record?.state !== state) return []
    const isOpen = (task: string) =>
      state === 'failed' ? charter.markOf(order, task) !== 'done' : !charter.markOf(order, task)
    const tasks = undoneTasks(record).filter((task) => tasksIn(order).includes(task) && isOpen(task))
    return tasks.length > 0 ? { order, record, tasks } : []
  })
}

function failed(found: Case): Finding | undefined {
  const trips = unsettled(found, 'failed')
  const last = trips.at(-1)
  if (!last) return undefined
  const [names, why] = [namesIn(found, trips), last.record.reason?.params.why]
  const neverBegun = trips.filter(({ record }) => record.startedAt === undefined).map(({ order }) => order.id)
  return {
    kind: 'failed',
    cause: last.order.id,
    what: why ? message('link.failedBecause', { ...names, why }) : message('link.failed', names),
    disruption: redo(found, trips),
    undecided: neverBegun.length > 0 ? neverBegun : undefined,
  }
}

function stranded(found: Case): Finding | undefined {
  const { pilot, duty, charter, now } = found
  const [last, { report }] = [charter.ledger.lastOf(duty.robot.id), pilot.remote]
  if (last?.state !== 'failed' || !isHomeward(last) || !report) return undefined
  if (isAt(duty.day, last.dock, report) || isDown(duty, now)) return undefined
  const what = message('link.stranded', { robot: duty.robot.label })
  return { kind: 'failed', cause: last.id, what, disruption: breakdown(found) }
}

function undecided(found: Case, kind: 'unknown' | 'overdue', trips: Undone[]): Finding | undefined {
  if (trips.length === 0) return undefined
  const ids = trips.map(({ order }) => order.id)
  const what = message(`link.${kind}`, { ...namesIn(found, trips), count: trips.length })
  return { kind, cause: ids.at(-1), what, disruption: redo(found, trips), undecided: ids }
}

const unknown = (found: Case) => undecided(found, 'unknown', unsettled(found, 'unknown'))

function overdue(found: Case): Finding | undefined {
  const { pilot, charter } = found
  if (!charter.isSending() || !pilot.remote.isCurrent) return undefined
  const orders = pilot.unsent.filter((order) => pilot.isOverdue(order))
  return undecided(
    found,
    'overdue',
    orders.map((order) => unmarked(found, order)),
  )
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
  const { pilot, duty, now } = found
  const charge = pilot.remote.isCurrent ? pilot.remote.report?.charge : undefined
  if (charge === undefined || !hasWorkAhead(found)) return undefined
  const floor = chargeFloor(duty)
  if (charge >= floor && forecast(found, charge) >= floor - CHARGE_MARGIN) return undefined
  const planned = duty.charge?.percentAt(momentAt(duty.day.scenario, now).minute) ?? Infinity
  if (charge >= planned - CHARGE_MARGIN) return undefined
  const figures = { robot: duty.robot.label, percent: Math.round(charge) }
  const what = message(charge < floor ? 'link.low' : 'link.lowForNext', figures)
  return { kind: 'low', what, disruption: lowCharge(found, charge) }
}

function late(found: Case): Finding | undefined {
  const { pilot, duty, now } = found
  const { current } = pilot
  const order = duty.orders.find(({ id }) => id === current?.id)
  if (!current || !order || !pilot.remote.isCurrent) return undefined
  const minutes = minutesLate(current, now)
  const unplanned = minutes - (order.planned.overrun - current.planned.overrun)
  const { task } = current.steps.find(({ endedAt }) => endedAt === undefined) ?? current.steps.at(-1) ?? {}
  const job = order.steps.find(({ job }) => job.id === task)?.job
  if (unplanned < LATE_MINUTES || !job) return undefined
  return {
    kind: 'late',
    cause: `${order.id} ${order.planned.overrun}`,
    what: message('link.late', { robot: duty.robot.label, minutes, task: job.label }),
    disruption: delay(found, order, job.id, unplanned),
  }
}

/** The gravest first. */
export function findingsOf(pilot: Pilot, charter: Charter): Finding[] {
  const { duty } = pilot
  if (!duty) return []
  const found = { pilot, duty, charter, now: charter.now() }
  return [fault, silent, failed, stranded, unknown, overdue, low, late].flatMap((check) => check(found) ?? [])
}
