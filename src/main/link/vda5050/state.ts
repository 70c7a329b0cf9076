// A robot's `state` message, in 2.x or 3.0. Only what the link uses is read, and unknown fields are let through.
import type { Hindrance } from '../../../shared/link/sensed.ts'
import { z } from '../../../shared/zod.ts'
import { DEFAULT_MAP } from '../../exchange/hand-over/robots/vda5050-order.ts'
import { plainText, type Report, type StepStatus } from '../fleet.ts'

const MOST_ERRORS = 5

const text = z.string().nullish()
const flag = z.boolean().nullish()
const percent = z.number().nullish()
const position = z
  .object({ x: z.number(), y: z.number(), mapId: text, positionInitialized: flag, localized: flag })
  .nullish()
  .catch(undefined)
const actions = z.array(z.object({ actionId: z.string(), actionType: text, actionStatus: z.string() }))

const stateSchema = z.object({
  headerId: z.number(),
  timestamp: z.string().transform(Date.parse).pipe(z.number()),
  manufacturer: text,
  serialNumber: text,
  orderId: z.string(),
  orderUpdateId: z.number(),
  lastNodeId: text,
  nodeStates: z.array(z.object({ nodeId: z.string(), sequenceId: z.number(), released: z.boolean() })),
  actionStates: actions,
  instantActionStates: actions.nullish(),
  driving: flag,
  paused: flag,
  operatingMode: z.string(),
  agvPosition: position,
  mobileRobotPosition: position,
  batteryState: z.object({ batteryCharge: percent, charging: flag }).nullish(),
  powerSupply: z.object({ stateOfCharge: percent, charging: flag }).nullish(),
  safetyState: z.object({ eStop: text, activeEmergencyStop: text, fieldViolation: flag }).nullish(),
  errors: z.array(
    z.object({
      errorType: text,
      errorLevel: text,
      errorDescription: text,
      errorReferences: z.array(z.object({ referenceKey: text, referenceValue: z.unknown() })).nullish(),
    }),
  ),
})

export type State = z.infer<typeof stateSchema>
type RobotError = State['errors'][number]
type ActionState = State['actionStates'][number]

export const readState = (json: unknown): State | undefined => stateSchema.safeParse(json).data

export const hasEnded = ({ actionStatus }: ActionState): boolean =>
  actionStatus === 'FINISHED' || actionStatus === 'FAILED'

export function stepStatus({ actionStatus }: ActionState): StepStatus | undefined {
  if (actionStatus === 'FINISHED') return 'finished'
  if (actionStatus === 'FAILED') return 'failed'
  return actionStatus === 'WAITING' ? undefined : 'running'
}

export const errorText = ({ errorType, errorDescription }: RobotError): string =>
  plainText([errorDescription, errorType && errorDescription ? `(${errorType})` : errorType].join(' '))

export const errorsAbout = ({ errors }: State, id: string): RobotError[] =>
  errors.filter(({ errorReferences }) => errorReferences?.some(({ referenceValue }) => referenceValue === id))

function hindranceOf(state: State, isIdle: boolean): Hindrance | undefined {
  const { errors, safetyState, operatingMode, paused, actionStates } = state
  const stop = safetyState?.eStop ?? safetyState?.activeEmergencyStop ?? 'NONE'
  // After a critical error a robot cannot go on with its order, but may take another.
  const isStuck = ({ errorLevel }: RobotError) =>
    errorLevel === 'FATAL' || (errorLevel === 'CRITICAL' && !isIdle)
  const awaitsRetry = actionStates.some(({ actionStatus }) => actionStatus === 'RETRIABLE')
  if (errors.some(isStuck) || awaitsRetry || !['NONE', 'AUTOACK'].includes(stop)) return 'fault'
  if (!['AUTOMATIC', 'SEMIAUTOMATIC'].includes(operatingMode)) return 'manual'
  return paused || stop !== 'NONE' || safetyState?.fieldViolation ? 'stopped' : undefined
}

export function reportOf(state: State): Report {
  const { batteryState, powerSupply } = state
  const pose = state.mobileRobotPosition ?? state.agvPosition
  const isLocated = pose && (pose.localized ?? pose.positionInitialized) !== false
  const floor = pose?.mapId === DEFAULT_MAP ? '' : plainText(pose?.mapId ?? '')
  const charge = powerSupply?.stateOfCharge ?? batteryState?.batteryCharge ?? undefined
  const isCharging = (powerSupply ?? batteryState)?.charging === true
  // Some robots show `startCharging` as running for as long as they charge.
  const isAside = ({ actionType }: ActionState) =>
    actionType === 'stateRequest' || (actionType === 'startCharging' && isCharging)
  const isIdle =
    state.nodeStates.length === 0 && state.actionStates.every((action) => hasEnded(action) || isAside(action))
  const gravestFirst = state.errors
    .toReversed()
    .sort((a, b) => Number(a.errorLevel === 'WARNING') - Number(b.errorLevel === 'WARNING'))
  return {
    order: state.orderId,
    isIdle,
    isDriving: state.driving === true,
    isCharging,
    hindrance: hindranceOf(state, isIdle),
    position: isLocated ? { floor, x: pose.x, y: pose.y } : undefined,
    place: plainText(state.lastNodeId ?? '') || undefined,
    charge: charge === undefined ? undefined : Math.min(100, Math.max(0, charge)),
    errors: gravestFirst.slice(0, MOST_ERRORS).map(errorText),
  }
}

/** `unclear` where count and clock disagree: the robot has restarted, or had its clock set, or it is a stray message. */
export function succession(state: State, last: State): 'later' | 'earlier' | 'unclear' {
  const [count, time] = [state.headerId - last.headerId, state.timestamp - last.timestamp]
  if (count <= 0 && time <= 0) return 'earlier'
  return count >= 0 && time >= 0 ? 'later' : 'unclear'
}
