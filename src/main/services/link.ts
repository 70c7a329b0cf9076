import type { ScenarioDate } from '../../shared/api/contract.ts'
import type { Correction, LinkedTrip, linkRequests, LinkSetUp } from '../../shared/api/link.ts'
import { tasksOf } from '../../shared/link/records.ts'
import { message } from '../../shared/messages/index.ts'
import { addDays } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { Refusal, refuse } from '../../shared/problem.ts'
import { addressOf } from '../link/address.ts'
import { withCorrections } from '../link/adoption.ts'
import { correctionsAmong, measuredFigures } from '../link/corrections.ts'
import { diagnose } from '../link/diagnosis.ts'
import { namesOf } from '../link/names.ts'
import { recordOf } from '../link/orders.ts'
import type { Context, Service } from './context.ts'
import { accessFor, Switchboard, wardOf } from './link/switchboard.ts'

/** Corrections go by the trips of this many days. */
const MEASURED_DAYS = 28

async function setUpOf({ credentials }: Context, { stored: { settings } }: Switchboard): Promise<LinkSetUp> {
  const kept = settings.address ? await credentials.get(addressOf(settings)) : undefined
  return {
    settings,
    credentials: kept ? { username: kept.username } : null,
    credentialsKeptIn: await credentials.keptIn(),
  }
}

function tripsOf(context: Context, { live, stored }: Switchboard, key: ScenarioDate): LinkedTrip[] {
  const records = new Map(
    context.store.link.orders(key.scenarioId, key.date).map((record) => [record.id, record]),
  )
  const own = key.scenarioId === stored.settings.scenarioId ? live : undefined
  const orders = own?.days.ordersOn(key.date) ?? []
  const shown = [...records.values()].filter(({ id, state, steps, sentAt }) =>
    state === 'waiting' ? orders.some((order) => order.id === id) : steps.length > 0 || sentAt !== undefined,
  )
  const overdue = own?.overdue ?? new Set()
  return [...shown, ...orders.filter(({ id }) => !records.has(id)).map(recordOf)]
    .sort((a, b) => a.planned.leaves - b.planned.leaves)
    .map(({ id, robot, state, planned, steps, sentAt, startedAt, endedAt, reason }) => ({
      id,
      robot,
      planned,
      steps,
      sentAt,
      startedAt,
      endedAt,
      reason,
      state: overdue.has(id) ? 'overdue' : state,
      tasks: tasksOf(steps),
    }))
}

function figuresOf({ store, now }: Context, scenarioId: string): Correction[] {
  const scenario = parseScenario(store.scenarios.get(scenarioId).draft)
  const { date } = momentAt(scenario, now())
  return measuredFigures(scenario, store.link.orders(scenarioId, addDays(date, -MEASURED_DAYS), date))
}

export const linkService: Service<typeof linkRequests> = (context) => {
  const board = new Switchboard(context)
  return {
    'link-set-up': () => setUpOf(context, board),
    async 'link-configure'({ settings, credentials }) {
      // An address is checked even while the link is off, since one with a password in it must not be stored.
      const address = settings.address || settings.mode !== 'off' ? addressOf(settings) : undefined
      if (settings.mode !== 'off') namesOf(await accessFor(context, settings, null))
      if (credentials !== undefined) await context.credentials.set(address, credentials)
      board.store({ settings: address ? settings : { ...settings, certificate: '' } })
      await board.apply()
      return setUpOf(context, board)
    },
    async 'link-test'({ settings, credentials }) {
      try {
        const access = await accessFor(context, settings, credentials)
        return await diagnose(access, wardOf(context, settings.scenarioId ?? ''), context.closing)
      } catch (thrown) {
        if (thrown instanceof Refusal) return { connected: false, robots: [], problems: thrown.problems }
        throw thrown
      }
    },
    'link-state': () => board.state,
    'link-pause'({ paused }) {
      board.store({ isPaused: paused })
      if (!paused) board.live?.dismiss('rival')
      return board.announce()
    },
    'link-trips': (key) => tripsOf(context, board, key),
    'link-decide'({ trips, decision, operator }) {
      ;(board.live ?? refuse(message('link.decided'))).decide(trips, decision, operator)
      return board.announce()
    },
    'link-dismiss'({ alert }) {
      board.live?.dismiss(alert)
      return board.announce()
    },
    'link-corrections': ({ scenarioId }) => correctionsAmong(figuresOf(context, scenarioId)),
    async 'link-adopt'({ scenarioId: id, corrections }) {
      const figures = figuresOf(context, id)
      const chosen = correctionsAmong(figures).filter((correction) => corrections.includes(correction.id))
      if (chosen.length > 0) {
        const { draft, version } = context.store.scenarios.get(id)
        context.store.revisions.keep(id, 'edited', context.now())
        await context.send('drafts-save', {
          id,
          expectedVersion: version,
          draft: withCorrections(draft, chosen, figures),
        })
      }
      return correctionsAmong(figuresOf(context, id))
    },
  }
}
