import type {
  Dispatch,
  DispatchCheck,
  DispatchOrder,
  DispatchProposal,
  dispatchRequests,
} from '../../shared/api/dispatches.ts'
import { message } from '../../shared/messages/index.ts'
import { dayOf } from '../../shared/model/amendments.ts'
import type { Day } from '../../shared/model/day.ts'
import { evaluate, uncoveredOf, undeclared, type Evaluation } from '../../shared/model/evaluate.ts'
import { offeredPlans, unassignedFor, type Plan } from '../../shared/model/front.ts'
import { parseScenario } from '../../shared/model/validate.ts'
import { explainViolation } from '../../shared/model/violations.ts'
import { differenceCount, differences } from '../../shared/planning/differences.ts'
import { error, isError, Refusal, refuse, warning, type Problem } from '../../shared/problem.ts'
import { fingerprintOf } from '../store/packing.ts'
import type { Context, Service } from './context.ts'
import { currentRevision } from './scenarios.ts'

type Verdict = Omit<DispatchCheck, 'current'> & { evaluation: Evaluation }

/** What the caller says of figures and shortfalls is not taken on trust: they come from the evaluation. */
function restate(day: Day, plan: Plan, { workload, reserveMinutes, violations }: Evaluation): Plan {
  const reasons = new Map(plan.unassigned?.map((entry) => [entry.task, entry]))
  const unassigned = violations.flatMap((violation) => {
    if (violation.rule !== 'placedOnce' || violation.times > 0) return []
    return reasons.get(violation.task) ?? unassignedFor(violation.task, message('store.notInPlan'))
  })
  const uncovered = uncoveredOf(day, violations)
  return {
    workload,
    reserveMinutes,
    robots: plan.robots,
    ...(unassigned.length > 0 && { unassigned }),
    ...(uncovered.length > 0 && { uncovered }),
  }
}

function judge(day: Day, proposed: Plan): Verdict {
  const evaluation = evaluate(day, proposed)
  const plan = restate(day, proposed, evaluation)
  const broken = undeclared(day, { ...plan, uncovered: proposed.uncovered }, evaluation.violations)
  const thin = evaluation.violations.filter((found) => found.rule === 'cover' && !broken.includes(found))
  return {
    evaluation,
    plan,
    problems: [
      ...broken.map((violation) => error(explainViolation(day, violation))),
      ...thin.map((violation) => warning(explainViolation(day, violation))),
    ],
    leftOut: (plan.unassigned ?? []).map(({ task }) => ({
      task,
      label: day.jobById.get(task)?.label ?? task,
    })),
  }
}

const underWay = (current: Dispatch | null, date: string): Dispatch =>
  current ?? refuse(message('store.nothingDispatched', { date }))

function check({ store }: Context, proposal: DispatchProposal): DispatchCheck {
  const { scenarioId, date, kind, amendments } = proposal
  const scenario =
    kind === 'plan'
      ? parseScenario(store.scenarios.get(scenarioId).draft)
      : underWay(store.dispatches.current(proposal), date).scenario
  const { evaluation, ...verdict } = judge(dayOf({ scenario, date, amendments }), proposal.plan)
  return { ...verdict, current: store.dispatches.chain(proposal).at(-1) ?? null }
}

/** Whether this very order made the dispatch, as on a double click or a retry. */
function repeats(order: DispatchOrder, current: Dispatch): boolean {
  const gist = ({ kind, operator, note = '', plan, amendments }: DispatchOrder | Dispatch) =>
    fingerprintOf([kind, operator.trim(), note.trim(), plan.robots, amendments])
  return (order.supersedes?.id ?? null) === current.supersedes && gist(order) === gist(current)
}

function checkSuccession({ supersedes, date }: DispatchOrder, current: Dispatch | null): void {
  if (!supersedes && !current) return
  const { id, operator } = underWay(current, date)
  if (supersedes?.id !== id) refuse(message('store.currentDispatch', { operator, date }))
  if (!supersedes.reason.trim()) refuse(message('store.noReason'))
}

function objections(order: DispatchOrder, { problems, leftOut }: Verdict): Problem[] {
  const acknowledged = new Set(order.acknowledged)
  return [
    ...problems.filter(isError),
    ...leftOut
      .filter(({ task }) => !acknowledged.has(task))
      .map(({ label }) => error(message('store.unacknowledged', { task: label }))),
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
  const { scenarioId, date, kind, amendments } = order
  const revision =
    kind === 'plan'
      ? currentRevision(context, scenarioId, 'dispatched')
      : context.store.revisions.get(underWay(current, date).revisionId)
  const day = dayOf({ scenario: revision.scenario, date, amendments })
  const verdict = judge(day, order.plan)
  const problems = objections(order, verdict)
  if (problems.length > 0) throw new Refusal(problems)

  const operator = order.operator.trim()
  context.store.settings.update({ operator })
  return context.store.dispatches.add(
    {
      scenarioId,
      revisionId: revision.id,
      date,
      kind,
      amendments,
      plan: verdict.plan,
      operator,
      note: order.note?.trim() ?? '',
      reason: order.supersedes?.reason.trim() ?? '',
      supersedes: current?.id ?? null,
      runId: order.runId ?? null,
      edited: isEdited(context, order),
      dispatchedAt: context.now(),
    },
    day,
    verdict.evaluation,
  )
}

/** May be called inside a caller's transaction. */
export function createDispatch(context: Context, order: DispatchOrder): Dispatch {
  const { store, emit } = context
  const current = store.dispatches.current(order)
  if (current && repeats(order, current)) return current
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
