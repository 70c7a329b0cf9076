import type {
  Dispatch,
  DispatchCheck,
  DispatchOrder,
  DispatchProposal,
  dispatchRequests,
} from '../../shared/api/dispatches.ts'
import { message } from '../../shared/messages/index.ts'
import { offeredPlans } from '../../shared/model/front.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { differenceCount, differences } from '../../shared/planning/differences.ts'
import { error, isError, Refusal, refuse, type Problem } from '../../shared/problem.ts'
import { fingerprintOf } from '../store/packing.ts'
import type { Context, Service } from './context.ts'
import { review, type Review } from './dispatch-review.ts'
import { currentRevision } from './scenarios.ts'

const requireCurrent = (current: Dispatch | null, date: string): Dispatch =>
  current ?? refuse(message('store.nothingDispatched', { date }))

function reviewAsItStands(context: Context, proposal: DispatchProposal): Review {
  const { scenarios, dispatches } = context.store
  const scenario =
    proposal.kind === 'plan'
      ? parseScenario(scenarios.get(proposal.scenarioId).draft)
      : requireCurrent(dispatches.current(proposal), proposal.date).scenario
  return review(context, proposal, scenario)
}

function check(context: Context, proposal: DispatchProposal): DispatchCheck {
  const { day, evaluation, ...found } = reviewAsItStands(context, proposal)
  return { ...found, current: context.store.dispatches.chain(proposal).at(-1) ?? null }
}

/** Whether this very order made the dispatch, as on a double click or a retry. */
function isRetryOf(context: Context, order: DispatchOrder, current: Dispatch): boolean {
  const heading = ({ kind, operator, note = '' }: DispatchOrder | Dispatch) =>
    fingerprintOf([kind, operator.trim(), note.trim()])
  if ((order.supersedes?.id ?? null) !== current.supersedes || heading(order) !== heading(current))
    return false
  const content = ({ plan, amendments }: DispatchOrder | Dispatch) => fingerprintOf([plan.robots, amendments])
  if (content(order) === content(current)) return true
  // What was stored may be the order joined to the day so far.
  const joined = current.amendments?.at ?? current.amendments?.carriedOver
  return !!joined && differenceCount(differences(reviewAsItStands(context, order).plan, current.plan)) === 0
}

function checkSuccession({ supersedes, date }: DispatchOrder, current: Dispatch | null): void {
  if (!supersedes && !current) return
  const { id, operator } = requireCurrent(current, date)
  if (supersedes?.id !== id) refuse(message('store.currentDispatch', { operator, date }))
  if (!supersedes.reason.trim()) refuse(message('store.noReason'))
}

function blockingProblems(order: DispatchOrder, { problems, leftOut, dropped }: Review): Problem[] {
  const acknowledged = new Set(order.acknowledged)
  return [
    ...problems.filter(isError),
    ...leftOut
      .filter(({ task }) => !acknowledged.has(task))
      .map(({ label }) => error(message('store.unacknowledged', { task: label }))),
    ...dropped.filter(({ id }) => !acknowledged.has(id)).map(({ code, params }) => error({ code, params })),
    ...(order.operator.trim() ? [] : [error(message('store.noOperator'))]),
  ]
}

function isEdited({ store }: Context, { kind, runId, plan }: DispatchOrder): boolean {
  if (kind !== 'plan' || runId === undefined) return false
  return offeredPlans(store.runs.get(runId).front).every(
    (offered) => differenceCount(differences(offered, plan)) > 0,
  )
}

function record(context: Context, order: DispatchOrder, current: Dispatch | null): Dispatch {
  const { scenarioId, date, kind } = order
  const revision =
    kind === 'plan'
      ? currentRevision(context, scenarioId, 'dispatched')
      : context.store.revisions.get(requireCurrent(current, date).revisionId)
  const reviewed = review(context, order, revision.scenario)
  const problems = blockingProblems(order, reviewed)
  if (problems.length > 0) throw new Refusal(problems)

  const operator = order.operator.trim()
  context.store.settings.update({ operator })
  return context.store.dispatches.add(
    {
      scenarioId,
      revisionId: revision.id,
      date,
      kind,
      amendments: reviewed.amendments,
      plan: reviewed.plan,
      operator,
      note: order.note?.trim() ?? '',
      reason: order.supersedes?.reason.trim() ?? '',
      supersedes: current?.id ?? null,
      runId: order.runId ?? null,
      edited: isEdited(context, order),
      dispatchedAt: context.now(),
    },
    reviewed.day,
    reviewed.evaluation,
  )
}

/** May be called inside a caller's transaction. */
export function createDispatch(context: Context, order: DispatchOrder): Dispatch {
  const { store, emit } = context
  const current = store.dispatches.current(order)
  if (current && isRetryOf(context, order, current)) return current
  checkSuccession(order, current)
  const dispatch = store.transaction(() => record(context, order, current))
  // By then any enclosing transaction has ended, and may have taken the dispatch back.
  queueMicrotask(() => {
    const kept = store.dispatches.chain(order).find(({ id }) => id === dispatch.id)
    if (!kept) return
    emit('dispatch-created', kept)
    emit('settings-changed', store.settings.get())
  })
  return dispatch
}

export const dispatchService: Service<typeof dispatchRequests> = (context) => {
  const { dispatches } = context.store
  return {
    'dispatches-check': (proposal) => check(context, proposal),
    'dispatches-create': (order) => createDispatch(context, order),
    'dispatches-get': ({ id }) => dispatches.get(id),
    'dispatches-current': (key) => dispatches.current(key),
    'dispatches-previous': (key) => dispatches.previous(key),
    'dispatches-chain': (key) => dispatches.chain(key),
  }
}
