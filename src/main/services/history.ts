import type { EntryType, HistoryEntry, historyRequests } from '../../shared/api/history.ts'
import { required } from '../../shared/collections.ts'
import { DayClock } from '../../shared/model/clock.ts'
import { momentAt } from '../../shared/model/instants.ts'
import type { Scenario } from '../../shared/model/scenario.ts'
import type { Store } from '../store/store.ts'
import type { Service } from './context.ts'
import { recordedRates, trendsOf } from './trends.ts'

/** How the ward keeps time, by its latest revision. */
function wardClock({ revisions }: Store, scenarioId: string): Pick<Scenario, 'dayStart' | 'timeZone'> {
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
      { scenarioName: store.scenarios.summary(id).name, timeZone: wardClock(store, id).timeZone },
    ]),
  )
  return summaries.map((summary) => ({ ...summary, ...required(wards.get(summary.scenarioId)) }))
}

export const historyService: Service<typeof historyRequests> = ({ store, now }) => {
  const { history } = store
  return {
    'history-list': ({ offset, limit, ...filter }) => {
      const { page, total } = history.find(filter, offset, limit)
      return { entries: entriesOf(store, page), total }
    },
    'history-calendar': (filter) => history.calendar(filter),
    'history-trends': ({ step, ...period }) =>
      trendsOf(history.dispatchedDays(period), history.callsByDay(period), step),
    'history-call-rates': (period) => {
      const { dayStart, timeZone } = wardClock(store, period.scenarioId)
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
