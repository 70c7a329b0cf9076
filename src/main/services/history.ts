import type { EntryType, HistoryEntry, historyRequests } from '../../shared/api/history.ts'
import { DayClock } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Store } from '../store/store.ts'
import type { Service } from './context.ts'
import { recordedRates, trendsOf } from './trends.ts'

function entryOf(store: Store, { type, id }: { type: EntryType; id: string }): HistoryEntry {
  const summary =
    type === 'run' ? { type, ...store.runs.summary(id) } : { type, ...store.dispatches.summary(id) }
  return { ...summary, scenarioName: store.scenarios.summary(summary.scenarioId).name }
}

export const historyService: Service<typeof historyRequests> = ({ store, now }) => {
  const { history, revisions } = store
  return {
    'history-list': ({ offset, limit, ...filter }) => {
      const { page, total } = history.find(filter, offset, limit)
      return { entries: page.map((match) => entryOf(store, match)), total }
    },
    'history-calendar': (filter) => history.calendar(filter),
    'history-trends': ({ step, ...period }) =>
      trendsOf(history.dispatchedDays(period), history.callsByDay(period), step),
    'history-call-rates': (period) => {
      const latest = revisions.latest(period.scenarioId)
      const { dayStart, timeZone } = latest ? revisions.get(latest.id).scenario : {}
      const moment = momentAt({ dayStart, timeZone }, now())
      return recordedRates(
        history.dispatchedDates(period),
        history.callsByHour(period),
        moment,
        new DayClock(dayStart),
      )
    },
  }
}
