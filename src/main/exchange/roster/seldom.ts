// A task comes round every week or on its dates, so fortnightly and monthly work must not pass for weekly.
import { message } from '../../../shared/messages/index.ts'
import { quote } from '../../../shared/model/shape-problems.ts'
import { reject, textOf, type Step } from './run.ts'

export const settleSeldom: Step = (runs) =>
  runs.filter((run) => {
    const fact = run.facts.get('seldom')
    if (!fact || textOf(run, 'dates')) return true
    const params = { value: quote(fact.text) }
    const answer = run.table.ask('seldom', fact, params)
    if (answer === 'leave-out') run.table.warn(message('rosters.rowStopped', params), { row: run.row.number })
    else if (answer === undefined) reject(run, 'dates', message('rosters.longRepeat', params), 'seldom')
    else if (!textOf(run, 'days')) reject(run, 'days', message('rosters.needsDays', params), 'seldom')
    run.facts.delete('seldom')
    return answer !== 'leave-out'
  })
