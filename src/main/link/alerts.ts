// What a robot needs a person for.
import type { LinkAlert } from '../../shared/api/link.ts'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { undoneTasks, type OrderRecord } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Disruption } from '../../shared/operations/disruption.ts'
import { breakdown, delay, lowCharge, redo, unmarked, type Snapshot, type Undone } from './disruptions.ts'
import { chargeFloor, isDown, isHomeward, tasksIn } from './orders.ts'
import type { Supervisor, Pilot } from './pilot.ts'
import { minutesLate } from './sensing.ts'
import { isAt } from './whereabouts.ts'

const LATE_MINUTES = 5
/** Per cent by which a battery may differ from the plan, which may run it right down to its floor. */
const CHARGE_MARGIN = 5
const MOST_NAMED = 3

/** `cause` tells it from an earlier alert of its kind. */
export type RobotAlert = Omit<LinkAlert, 'id' | 'replan'> & { cause?: string; disruption?: Disruption }

function namesIn({ duty: { day, robot } }: Snapshot, trips: Undone[]): { robot: string; tasks: string } {
  const labels = trips.flatMap(({ tasks }) => tasks).map((id) => day.jobById.get(id)?.label ?? id)
  return {
    robot: robot.label,
    tasks: labels.slice(0, MOST_NAMED).join(', ') + (labels.length > MOST_NAMED ? ', …' : ''),
  }
}

const hasWorkAhead = ({ pilot, duty, now }: Snapshot): boolean =>
  !isDown(duty, now) && (!!pilot.current || pilot.unsent.some(({ planned }) => planned.returns > now))

function fault(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, duty, now } = snapshot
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
  return what ? { kind: 'fault', what, disruption: breakdown(snapshot) } : undefined
}

function silent(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, duty } = snapshot
  if (!pilot.remote.isSilent || !hasWorkAhead(snapshot)) return undefined
  const what = message(pilot.heardAt === undefined ? 'link.neverHeard' : 'link.silent', {
    robot: duty.robot.label,
  })
  return { kind: 'silent', what, disruption: breakdown(snapshot) }
}

/** The plan's trips whose orders ended in this state, with the tasks that nobody has since accounted for. */
function unsettled({ duty, supervisor }: Snapshot, state: OrderRecord['state']) {
  return duty.orders.flatMap((order) => {
    const record = supervisor.ledger.get(order.id)
    if (record?.state !== state) return []
    const isOpen = (task: string) =>
      state === 'failed' ? supervisor.markOf(order, task) !== 'done' : !supervisor.markOf(order, task)
    const tasks = undoneTasks(record).filter((task) => tasksIn(order).includes(task) && isOpen(task))
    return tasks.length > 0 ? { order, record, tasks } : []
  })
}

function failed(snapshot: Snapshot): RobotAlert | undefined {
  const trips = unsettled(snapshot, 'failed')
  const last = trips.at(-1)
  if (!last) return undefined
  const [names, why] = [namesIn(snapshot, trips), last.record.reason?.params.why]
  const neverBegun = trips.filter(({ record }) => record.startedAt === undefined).map(({ order }) => order.id)
  return {
    kind: 'failed',
    cause: last.order.id,
    what: why ? message('link.failedBecause', { ...names, why }) : message('link.failed', names),
    disruption: redo(snapshot, trips),
    undecided: neverBegun.length > 0 ? neverBegun : undefined,
  }
}

function cannotReturn(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, duty, supervisor, now } = snapshot
  const [last, { report }] = [supervisor.ledger.lastOf(duty.robot.id), pilot.remote]
  if (last?.state !== 'failed' || !isHomeward(last) || !report) return undefined
  if (isAt(duty.day, last.dock, report) || isDown(duty, now)) return undefined
  const what = message('link.cannotReturn', { robot: duty.robot.label })
  return { kind: 'failed', cause: last.id, what, disruption: breakdown(snapshot) }
}

function undecided(snapshot: Snapshot, kind: 'unknown' | 'overdue', trips: Undone[]): RobotAlert | undefined {
  if (trips.length === 0) return undefined
  const ids = trips.map(({ order }) => order.id)
  const what = message(`link.${kind}`, { ...namesIn(snapshot, trips), count: trips.length })
  return { kind, cause: ids.at(-1), what, disruption: redo(snapshot, trips), undecided: ids }
}

const unknown = (snapshot: Snapshot) => undecided(snapshot, 'unknown', unsettled(snapshot, 'unknown'))

function overdue(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, supervisor } = snapshot
  if (!supervisor.isSending() || !pilot.remote.isCurrent) return undefined
  const orders = pilot.unsent.filter((order) => pilot.isOverdue(order))
  return undecided(
    snapshot,
    'overdue',
    orders.map((order) => unmarked(snapshot, order)),
  )
}

/** What will be left after the next trip, if the robot charges until it leaves. */
function forecast({ pilot, duty, now }: Snapshot, charge: number): number {
  const { battery } = duty.robot
  const next = pilot.unsent.find(({ planned }) => planned.returns > now)
  if (!battery || !next || pilot.current) return Infinity
  const { leaves, returns } = next.planned
  const atLeaving = Math.min(100, charge + (100 * Math.max(0, leaves - now)) / MINUTE / battery.chargeMinutes)
  return atLeaving - (100 * (returns - leaves)) / MINUTE / battery.runMinutes
}

function low(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, duty, now } = snapshot
  const charge = pilot.remote.isCurrent ? pilot.remote.report?.charge : undefined
  if (charge === undefined || !hasWorkAhead(snapshot)) return undefined
  const floor = chargeFloor(duty)
  if (charge >= floor && forecast(snapshot, charge) >= floor - CHARGE_MARGIN) return undefined
  const planned = duty.charge?.percentAt(momentAt(duty.day.scenario, now).minute) ?? Infinity
  if (charge >= planned - CHARGE_MARGIN) return undefined
  const figures = { robot: duty.robot.label, percent: Math.round(charge) }
  const what = message(charge < floor ? 'link.low' : 'link.lowForNext', figures)
  return { kind: 'low', what, disruption: lowCharge(snapshot, charge) }
}

function late(snapshot: Snapshot): RobotAlert | undefined {
  const { pilot, duty, now } = snapshot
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
    disruption: delay(snapshot, order, job.id, unplanned),
  }
}

/** The gravest first. */
export function alertsOf(pilot: Pilot, supervisor: Supervisor): RobotAlert[] {
  const { duty } = pilot
  if (!duty) return []
  const snapshot = { pilot, duty, supervisor, now: supervisor.now() }
  return [fault, silent, failed, cannotReturn, unknown, overdue, low, late].flatMap(
    (check) => check(snapshot) ?? [],
  )
}
