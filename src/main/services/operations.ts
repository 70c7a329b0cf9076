import type { Argument } from '../../shared/api.ts'
import type { Dispatch } from '../../shared/api/dispatches.ts'
import type { operationsRequests } from '../../shared/api/operations.ts'
import { required } from '../../shared/collections.ts'
import { message } from '../../shared/messages/index.ts'
import { quote } from '../../shared/model/shape-problems.ts'
import { rankRobots, takeOffer, taskFor } from '../../shared/operations/calls.ts'
import { amend } from '../../shared/operations/disruption.ts'
import { canMark, type TripMark } from '../../shared/operations/marks.ts'
import { placementsOf } from '../../shared/planning/differences.ts'
import { refuse } from '../../shared/problem.ts'
import type { Service } from './context.ts'
import { recordsOf } from './day-record.ts'
import { ReplanPreviews } from './replan-previews.ts'
import { RunningDay } from './running-day.ts'

function markTasks(running: RunningDay, given: Omit<Argument<'trips-mark'>, 'dispatchId'>[]): TripMark[] {
  const { dispatch, day, now, instant: markedAt } = running
  const trips = new Map(running.trips.flatMap((trip) => trip.jobs.map(({ id }) => [id, trip] as const)))
  const placements = placementsOf(dispatch.plan)
  const marks = given.map(({ task, status, lateMinutes: minutes, note = '', operator }) => {
    const [trip, job] = [trips.get(task), day.jobById.get(task)]
    if (!trip || !job) refuse(message('replan.unknownTask', { id: quote(task) }))
    if (!canMark(status, trip, now))
      refuse(message('replan.notLeft', { task: job.label, at: day.clock.time(now) }))
    const lateMinutes = status === 'late' ? (minutes ?? refuse(message('today.lateNeedsMinutes'))) : null
    const placement = required(placements.get(task))
    return { dispatchId: dispatch.id, task, ...placement, status, lateMinutes, note, operator, markedAt }
  })
  running.recordMarks(marks)
  return marks
}

function answerCall(
  running: RunningDay,
  { call, robot, operator, reason }: Argument<'calls-answer'>,
): Dispatch {
  const { day, evaluation, dispatch, now } = running
  const task = taskFor(day, dispatch.amendments, call, now)
  // Nothing else may move, so a carry-over that holds up a trip is left for a re-plan to take in.
  const situation = running.isHeldUp ? { ...running.situation, carriedOver: undefined } : running.situation
  const recorded = amend(situation, { add: [task] })
  const offer = rankRobots(day, evaluation, task, now, running.standing).find(
    ({ after }) => after.robot.id === robot,
  )
  if (!offer || running.lateBack.has(robot))
    refuse(message('today.cannotAnswer', { robot: day.robotById.get(robot)?.label ?? quote(robot) }))

  const answer = { task: task.id, robot, waitMinutes: offer.wait }
  return running.supersede(
    { kind: 'call', ...takeOffer(situation, recorded, offer), operator, reason },
    { ...running.ask(call, operator), answer },
  )
}

export const operationsService: Service<typeof operationsRequests> = (context) => {
  const previews = new ReplanPreviews(context)
  const running = ({ dispatchId }: { dispatchId: string }) => new RunningDay(context, dispatchId)
  return {
    'records-get': (key) => recordsOf(context, key),
    'trips-mark': (mark) => markTasks(running(mark), [mark])[0],
    'trips-mark-all': ({ tasks, ...mark }) => {
      const today = running(mark)
      return markTasks(
        today,
        tasks.map((task) => ({ ...mark, task, note: today.standing.get(task)?.note })),
      )
    },
    'calls-answer': (order) => answerCall(running(order), order),
    'calls-decline': (order) => {
      const today = running(order)
      const { module } = order.call
      if (!today.day.moduleById.has(module)) refuse(message('scenario.unknownModule', { id: quote(module) }))
      const call = today.ask(order.call, order.operator)
      today.recordCall(call)
      return call
    },
    'replans-preview': (question) => previews.preview(question),
    'replans-accept': (order) => previews.accept(order),
  }
}
