// One plan run to its end with nobody to ask: a late trip is sent, and a robot that cannot work is given up on.
import { setTimeout } from 'node:timers/promises'
import { MINUTE } from '../../shared/hand-over/timetable.ts'
import { isInHand, isOpen, type OrderRecord } from '../../shared/link/records.ts'
import { message, type Message } from '../../shared/messages/index.ts'
import type { Instant } from '../../shared/model/clock.ts'
import { refuse } from '../../shared/problem.ts'
import type { HandOver } from '../exchange/hand-over/hand-over.ts'
import type { FleetAccess } from './fleet.ts'
import type { JournalFile } from './journal-file.ts'
import { Ledger } from './ledger.ts'
import { Link } from './link.ts'
import { dutiesOf, type Order } from './orders.ts'
import type { Pilot } from './pilot.ts'
import { loadProtocol } from './protocols.ts'

const TURN_MS = 20
const CONNECT_MS = 6000
/** A trip that was to leave this shortly before the start is sent whatever its window. */
const GRACE_MS = 15 * MINUTE
/** A robot is given up on after this long unable to work, and only once its last trip should be long over. */
const PATIENCE = { realMs: 35_000, wardMs: 30 * MINUTE }

export interface UnattendedRun {
  handOver: HandOver
  access: FleetAccess
  journal: JournalFile
  /** A clock that begins at `from` once the broker is reached. Without one, the computer's. */
  rehearsal?: { from: Instant; speedUp: number }
  /** Also the trips whose windows had closed before the run began. */
  sendOverdue: boolean
  patienceMs?: number
  signal: AbortSignal
  onRecord: (record: OrderRecord) => void
  warn: (text: string) => void
}

export interface TripOutcome extends Pick<OrderRecord, 'id' | 'robot' | 'startedAt' | 'endedAt' | 'reason'> {
  tasks: string[]
  state: 'done' | 'failed' | 'unknown' | 'running' | 'notSent'
  leaves: Instant
  returns: Instant
}

function isAble({ remote: { report, isCurrent }, current }: Pilot): boolean {
  if (!report || !isCurrent || report.hindrance) return false
  return report.isIdle || report.isDriving || !!current?.steps.some(isInHand)
}

async function untilConnected({ fleet }: Link, signal: AbortSignal): Promise<void> {
  const began = performance.now()
  while (!fleet.isConnected && !signal.aborted) {
    // A broker may be started at the same moment; a wrong password or certificate will not come right.
    const mayPass = !fleet.problem || ['link.nobodyListens', 'link.hungUp'].includes(fleet.problem.code)
    if (fleet.problem && (!mayPass || performance.now() - began > CONNECT_MS))
      refuse(fleet.problem, { place: '--broker' })
    await setTimeout(TURN_MS)
  }
}

export async function runUnattended(run: UnattendedRun): Promise<TripOutcome[]> {
  const { handOver, journal, rehearsal, signal, patienceMs = PATIENCE.realMs } = run
  let connectedAt: number | undefined
  const now = () =>
    rehearsal
      ? Math.round(
          rehearsal.from + (performance.now() - (connectedAt ?? performance.now())) * rehearsal.speedUp,
        )
      : Date.now()
  const start = now()
  const isOverdue = ({ closes, planned }: Order) =>
    !run.sendOverdue && Math.max(closes, planned.leaves + GRACE_MS) <= start
  const ledger = new Ledger((record, before) => {
    journal.save(record)
    if (record.state !== before?.state) run.onRecord(record)
  }, journal.all)

  const met = new Set<string>()
  const isChecked = (robot: string) => !rehearsal || met.has(robot)
  /** A rehearsal's robots are often new ones under the old names, and then the journal is not about them. */
  function meet(robot: string): void {
    if (isChecked(robot)) return
    met.add(robot)
    const shown = link.fleet.robots.get(robot)?.report?.order ?? ''
    if (ledger.get(shown) || !ledger.lastOf(robot)) return
    journal.forget(robot)
    ledger.replaceAll(journal.all)
  }

  const warnedOf = new Set<string>()
  const faults: unknown[] = []
  const link = new Link(await loadProtocol(run.access.settings.protocol), {
    access: run.access,
    ledger,
    now,
    turnEveryMs: TURN_MS,
    isSending: () => connectedAt !== undefined,
    isOverdue: ({ order }) => isOverdue(order),
    markOf: () => undefined,
    log: run.warn,
    onFault: (thrown) => faults.push(thrown),
    onReport: meet,
    onRival(robot) {
      if (!warnedOf.has(robot))
        run.warn(
          `Another console or program is sending orders to ${handOver.day.robotById.get(robot)?.label}.`,
        )
      warnedOf.add(robot)
    },
  })
  const duties = dutiesOf(handOver)
  link.assign(duties)

  const lastAble = new Map<Pilot, number>()
  function hasNoMoreToDo(robot: string, pilot: Pilot): boolean {
    const left = (isChecked(robot) ? pilot.unsent : (pilot.duty?.orders ?? [])).filter(
      (order) => !isOverdue(order),
    )
    // Even with nothing to send, the robot is waited for: it may be in the middle of a trip.
    const isUnheard = pilot.heardAt === undefined && !!pilot.duty?.orders.length
    if (!pilot.current && left.length === 0 && !isUnheard) return true
    if (isAble(pilot) || !lastAble.has(pilot)) lastAble.set(pilot, performance.now())
    const lastReturn = Math.max(...[pilot.current ?? [], left].flat().map(({ planned }) => planned.returns))
    return performance.now() - (lastAble.get(pilot) ?? 0) > patienceMs && now() > lastReturn + PATIENCE.wardMs
  }

  try {
    await untilConnected(link, signal)
    connectedAt = performance.now()
    let wasConnected = true
    while (!signal.aborted && [...link.pilots].map((entry) => hasNoMoreToDo(...entry)).includes(false)) {
      if (faults.length > 0) throw faults[0]
      if (link.fleet.isConnected !== wasConnected)
        run.warn(wasConnected ? 'The broker is lost; trying again.' : 'The broker is back.')
      wasConnected = link.fleet.isConnected
      await setTimeout(TURN_MS)
    }
  } finally {
    await link.close()
  }

  const orders = new Map(
    [...duties.values()].flatMap(({ orders }) => orders.map((order) => [order.id, order])),
  )
  function whyNot(order?: Order): Message | undefined {
    if (!order) return message('link.offMap')
    if (isOverdue(order) && !ledger.get(order.id)?.startedAt) return message('link.notSentLate')
    return signal.aborted ? undefined : message('link.gaveUp')
  }
  return handOver.trips.map(({ id, robot, trip, leaves, returns }): TripOutcome => {
    const record = isChecked(robot.id) ? ledger.get(id) : undefined
    const isSettled = record?.state === 'done' || record?.state === 'failed' || record?.state === 'unknown'
    const state = record && isOpen(record) ? 'running' : 'notSent'
    const { startedAt, endedAt } = record ?? {}
    const end = isSettled
      ? { state: record.state as TripOutcome['state'], reason: record.reason }
      : ({ state, reason: whyNot(orders.get(id)) } as const)
    return {
      id,
      robot: robot.id,
      tasks: trip.jobs.map((job) => job.id),
      leaves,
      returns,
      startedAt,
      endedAt,
      ...end,
    }
  })
}
