// A column's field is a key of its thing or, as `battery.runMinutes` is, a key of one of the thing's parts.
import type { Battery, Robot } from '../model/scenario.ts'
import { isRecord } from '../model/shape-problems.ts'
import type { Path } from '../problem.ts'

/** The one part that is spread over several columns. */
const PART = 'battery'

export type RobotField = Exclude<keyof Robot, typeof PART> | `${typeof PART}.${keyof Battery}`

const innerKey = (field: string): string | undefined =>
  field.startsWith(`${PART}.`) ? field.slice(PART.length + 1) : undefined

/** The field that a path within a thing leads to. */
export const fieldAt = ([key, inner = 'runMinutes']: Path): string | undefined =>
  key === PART ? `${PART}.${inner}` : key?.toString()

/** The path within a thing that leads to a field. */
export const pathTo = (field: string): Path => (innerKey(field) ? field.split('.') : [field])

export const valueAt = (thing: object, field: string): unknown =>
  pathTo(field).reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), thing)

/** Sets a field in place, or unsets it. A part goes with its last field. */
export function setValueAt(thing: object, field: string, value: unknown): void {
  const inner = innerKey(field)
  if (inner) {
    const part = { ...Reflect.get(thing, PART) }
    setValueAt(part, inner, value)
    setValueAt(thing, PART, Object.keys(part).length > 0 ? part : undefined)
  } else if (value === undefined) Reflect.deleteProperty(thing, field)
  else Reflect.set(thing, field, value)
}

/** A thing's values by field. */
export const fieldsOf = (thing: object): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(thing).flatMap(([key, value]) =>
      key === PART && isRecord(value)
        ? Object.entries(value).map(([inner, held]) => [`${PART}.${inner}`, held])
        : [[key, value]],
    ),
  )
