// The states of fleets, robots and tasks, as in rmf_api_msgs. Only what the link uses is read.
import type { Hindrance } from '../../../shared/link/sensed.ts'
import { z } from '../../../shared/zod.ts'
import { plainText, type Report } from '../fleet.ts'

const MOST_ERRORS = 5

const issues = z.array(z.object({ category: z.string().nullish(), detail: z.unknown().optional() })).nullish()

export const robotStateSchema = z.object({
  status: z.string().nullish(),
  task_id: z.string().nullish(),
  unix_millis_time: z.number().nullish(),
  location: z.object({ map: z.string(), x: z.number(), y: z.number() }).nullish(),
  battery: z.number().min(0).max(1).nullish(),
  issues,
})

/** Robots are read one by one, so that one bad entry does not hide the rest. */
export const fleetStateSchema = z.object({
  name: z.string(),
  robots: z.record(z.string(), z.unknown()).nullish(),
})

export const taskStateSchema = z.object({
  booking: z.object({ id: z.string(), labels: z.array(z.string()).nullish() }),
  status: z.string().nullish(),
  completed: z.array(z.number()).nullish(),
  active: z.number().nullish(),
  pending: z.array(z.number()).nullish(),
})

export const taskReplySchema = z.object({
  success: z.boolean(),
  state: taskStateSchema.nullish(),
  errors: issues,
})

export type RobotState = z.infer<typeof robotStateSchema>
export type TaskState = z.infer<typeof taskStateSchema>

export const isOver = ({ status }: TaskState): boolean =>
  ['completed', 'failed', 'canceled', 'killed', 'skipped'].includes(status ?? '')

export const LABEL = 'request_id='

/** The id of the trip that a task was requested for, if WardHive requested it. */
export const tripOf = ({ booking }: TaskState): string | undefined =>
  booking.labels?.find((label) => label.startsWith(LABEL))?.slice(LABEL.length)

export const issueTexts = (list: z.infer<typeof issues>): string[] =>
  (list ?? []).slice(0, MOST_ERRORS).map(({ category, detail }) => {
    const words = typeof detail === 'string' ? detail : JSON.stringify(detail)
    return plainText([category, words].filter(Boolean).join(': '))
  })

const HINDRANCES = new Map<unknown, Hindrance>([
  ['error', 'fault'],
  ['offline', 'offline'],
  ['shutdown', 'offline'],
  ['uninitialized', 'stopped'],
])

export function reportOf(state: RobotState, before: Report | undefined, order: string): Report {
  const { status, task_id, location, battery } = state
  const position = location ? { floor: plainText(location.map), x: location.x, y: location.y } : undefined
  const was = before?.position
  return {
    order,
    // Open-RMF gives a resting robot a task of its own, to park or to charge.
    isIdle: status === 'idle' || status === 'charging' || !task_id,
    isDriving: !!position && !!was && Math.hypot(position.x - was.x, position.y - was.y) > 0.05,
    isCharging: status === 'charging',
    hindrance: HINDRANCES.get(status),
    position,
    charge: typeof battery === 'number' ? battery * 100 : undefined,
    errors: issueTexts(state.issues),
  }
}
