// Keeps the link as its settings say: off, or connected to the address entered for the robots of its scenario.
import { isDeepStrictEqual } from 'node:util'
import type { LinkState } from '../../../shared/api/link.ts'
import { byId } from '../../../shared/collections.ts'
import { HAND_OVER_SECTION, handOverSettings } from '../../../shared/hand-over/settings.ts'
import type { Credentials, LinkSettings } from '../../../shared/link/settings.ts'
import { message } from '../../../shared/messages/index.ts'
import { isClock, isTimeZone } from '../../../shared/model/clock.ts'
import { momentAt } from '../../../shared/model/instants.ts'
import { refuse, type Problem } from '../../../shared/problem.ts'
import { addressOf } from '../../link/address.ts'
import type { FleetAccess } from '../../link/fleet.ts'
import { loadProtocol } from '../../link/protocols.ts'
import type { StoredLink } from '../../store/link.ts'
import type { Context } from '../context.ts'
import { connectionAlert, LiveLink } from './live-link.ts'

const ANNOUNCE_MS = 250
/** Even with no news, so that ages and the console's idea of the time stay right. */
const HEARTBEAT_MS = 5000

/** Today's dispatched scenario, whose robots may have left the draft since; or else the draft. */
export function wardOf({ store, now }: Context, scenarioId: string) {
  const { draft } = store.scenarios.get(scenarioId)
  const calendarOf = ({ dayStart, timeZone }: typeof draft) => ({
    dayStart: dayStart && isClock(dayStart) ? dayStart : undefined,
    timeZone: timeZone && isTimeZone(timeZone) ? timeZone : undefined,
  })
  const sent = store.dispatches.current({
    scenarioId,
    date: momentAt(calendarOf(draft), now()).date,
  })?.scenario
  const robots = byId([...(sent?.robots ?? []), ...draft.robots].filter(({ id }) => id))
  return { calendar: calendarOf(sent ?? draft), robots: [...robots.values()], site: (sent ?? draft).site }
}

/** Without `given`, with the credentials that are kept for the address. */
export async function accessFor(
  context: Context,
  { mode, scenarioId, ...settings }: LinkSettings,
  given?: Credentials | null,
): Promise<FleetAccess> {
  if (scenarioId === null) refuse(message('link.noScenario'))
  const address = addressOf(settings)
  const names = handOverSettings(context.store.settings.section({ section: HAND_OVER_SECTION, scenarioId }))
  const robots = wardOf(context, scenarioId)
    .robots.map(({ id }) => id)
    .sort()
  const credentials = given === undefined ? await context.credentials.get(address) : (given ?? undefined)
  return { settings, credentials, names, robots }
}

export class Switchboard {
  stored: StoredLink
  live?: LiveLink
  private readonly context: Context
  /** What `live` was opened with. */
  private opened?: unknown
  private problem?: Problem
  private switching: Promise<void> = Promise.resolve()
  private timer?: NodeJS.Timeout
  private announced = { text: '', at: 0 }

  constructor(context: Context) {
    this.context = context
    this.stored = context.store.link.get()
    const isOurs = (scenarioId?: string) => this.isOn && scenarioId === this.stored.settings.scenarioId
    context.listen('dispatch-created', ({ scenarioId }) => {
      if (!isOurs(scenarioId)) return
      this.live?.reload()
      void this.apply()
    })
    context.listen('records-changed', () => this.live?.days.forgetMarks())
    context.listen('scenario-changed', ({ scenario }) => isOurs(scenario.id) && void this.apply())
    context.listen('section-changed', ({ scenarioId }) => isOurs(scenarioId) && void this.apply())
    const closed = Promise.withResolvers<unknown>()
    context.closing.addEventListener('abort', () => {
      clearInterval(this.timer)
      // At once, so that no turn finds the database closed.
      closed.resolve(Promise.all([this.disconnect(), this.switching]))
    })
    context.background(closed.promise)
    if (this.isOn) void this.apply()
  }

  get state(): LinkState {
    const { settings, isPaused } = this.stored
    const { mode, scenarioId } = settings
    const alerts = this.problem ? [connectionAlert(this.problem)] : []
    const connection = !this.isOn ? 'off' : this.problem ? 'failed' : 'connecting'
    return {
      mode,
      scenarioId,
      isPaused,
      at: this.context.now(),
      connection,
      robots: [],
      alerts,
      ...this.live?.state(),
    }
  }

  store(changes: Partial<StoredLink>): void {
    const stored = { ...this.stored, ...changes }
    // A pause holds even if the disk will not take it.
    this.stored = { ...this.stored, isPaused: this.stored.isPaused || stored.isPaused }
    this.context.store.link.set(stored)
    this.stored = stored
  }

  /** Connects anew only if something that the connection depends on has changed. It never rejects. */
  apply(): Promise<void> {
    return (this.switching = this.switching.then(async () => {
      try {
        this.problem = undefined
        await this.reconnect()
      } catch (thrown) {
        await this.disconnect()
        if (!this.context.closing.aborted) [this.problem] = this.context.failureOf(thrown).problems
      }
      if (this.context.closing.aborted) return
      clearInterval(this.timer)
      if (this.isOn) this.timer = setInterval(() => this.tick(), ANNOUNCE_MS)
      this.announce()
    }))
  }

  announce(): LinkState {
    const { state, live, context, announced } = this
    const text = JSON.stringify({ ...state, at: 0 })
    if (text !== announced.text || performance.now() - announced.at > HEARTBEAT_MS) {
      this.announced = { text, at: performance.now() }
      context.emit('link-changed', state)
    }
    const { scenarioId } = state
    if (scenarioId)
      for (const date of live?.changedDates ?? []) context.emit('link-trips-changed', { scenarioId, date })
    live?.changedDates.clear()
    return state
  }

  private get isOn(): boolean {
    return this.stored.settings.mode !== 'off'
  }

  private tick(): void {
    try {
      this.live?.followCalendar()
      this.announce()
    } catch (thrown) {
      this.live?.noticeFault(thrown)
    }
  }

  private async disconnect(): Promise<void> {
    const { live } = this
    this.live = this.opened = undefined
    await live?.close()
  }

  private async reconnect(): Promise<void> {
    const { context } = this
    const { settings } = this.stored
    if (!this.isOn || settings.scenarioId === null || context.closing.aborted) return this.disconnect()
    const { scenarioId } = settings
    const { calendar } = wardOf(context, scenarioId)
    const wanted = { scenarioId, calendar, access: await accessFor(context, settings) }
    if (isDeepStrictEqual(wanted, this.opened)) return
    await this.disconnect()
    const protocol = await loadProtocol(settings.protocol)
    if (context.closing.aborted) return
    // Between a change of settings and the new connection, the old one must not send by the new ones.
    const isSending = () => {
      const {
        isPaused,
        settings: { mode, scenarioId: chosen, ...fleet },
      } = this.stored
      return mode === 'send' && !isPaused && chosen === scenarioId && fleet.address === settings.address
    }
    this.live = new LiveLink(context, protocol, {
      ...wanted,
      isSending,
      pause: () => this.store({ isPaused: true }),
    })
    this.opened = wanted
  }
}
