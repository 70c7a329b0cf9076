import type { EntryType, HistoryEntry, historyRequests, ScenarioPeriod } from '../../shared/api/history.ts'
import { required } from '../../shared/collections.ts'
import { DayClock } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import { proposeRates, type WatchedDay } from '../../shared/rates/learning.ts'
import { readInThread } from '../exchange/import-thread.ts'
import type { Store } from '../store/store.ts'
import type { Service } from './context.ts'
import { bytesOf } from './file-data.ts'
import { recordedRates, trendsOf, watchedDays } from './trends.ts'

/** By the latest revision, since the draft may have errors. */
function timeKeepingOf({ revisions }: Store, scenarioId: string): Pick<Scenario, 'dayStart' | 'timeZone'> {
  const latest = revisions.latest(scenarioId)
  return latest ? revisions.get(latest.id).scenario : {}
}

function entriesOf(store: Store, matches: { type: EntryType; id: string }[]): HistoryEntry[] {
  const summaries = matches.map(({ type, id }) =>
    type === 'run' ? { type, ...store.runs.summary(id) } : { type, ...store.dispatches.summary(id) },
  )
  const wards = new Map(
    [...new Set(summaries.map(({ scenarioId }) => scenarioId))].map((id) => [
      id,
      { scenarioName: store.scenarios.summary(id).name, timeZone: timeKeepingOf(store, id).timeZone },
    ]),
  )
  return summaries.map((summary) => ({ ...summary, ...required(wards.get(summary.scenarioId)) }))
}

export const historyService: Service<typeof historyRequests> = ({ store, now, closing }) => {
  const { history } = store

  function watched(period: ScenarioPeriod): WatchedDay[] {
    const { dayStart, timeZone } = timeKeepingOf(store, period.scenarioId)
    const moment = momentAt({ dayStart, timeZone }, now())
    return watchedDays(history.dispatchedDates(period), moment, new DayClock(dayStart))
  }

  return {
    'history-list': ({ offset, limit, ...filter }) => {
      const { page, total } = history.find(filter, offset, limit)
      return { entries: entriesOf(store, page), total }
    },
    'history-calendar': (filter) => history.calendar(filter),
    'history-trends': ({ step, ...period }) =>
      trendsOf(
        history.dispatchedDays(period),
        history.callsByDay(period),
        history.mishapsByDay(period),
        step,
      ),
    'history-call-rates': (period) => recordedRates(watched(period), history.callsByHour(period)),
    'history-rate-proposal': (period) => {
      const moduleIds = store.scenarios.get(period.scenarioId).draft.modules.map(({ id }) => id)
      return proposeRates(moduleIds, watched(period), history.callsByHour(period))
    },
    'history-call-log': ({ scenarioId, file }) => {
      const { modules, dayStart, timeZone } = store.scenarios.get(scenarioId).draft
      const { date } = momentAt(timeKeepingOf(store, scenarioId), now())
      return readInThread('readCallLog', [bytesOf(file), { modules, dayStart, timeZone }, date], closing)
    },
  }
}
