// Turns a schema's complaints into problems that name the place, the cause and the remedy.
import { closest, distance } from 'fastest-levenshtein'
import { minBy } from '../collections.ts'
import { message, type Message } from '../messages/index.ts'
import { error, type Path, type Problem, type Where } from '../problem.ts'
import { z } from '../zod.ts'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const child = (value: unknown, key: string | number): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined

/** A value as it can be quoted back: short, whatever the file held. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}'
  const text = String(value)
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}

/** Names list entries by id as well as by position, since people search a file for ids. */
export function locate(root: unknown, path: Path): Where {
  let place = ''
  let value = root
  for (const key of path) {
    value = child(value, key)
    const id = child(value, 'id')
    if (typeof key === 'string') place += place ? `.${quote(key)}` : quote(key)
    else place += typeof id === 'string' && id ? `[${key}] (${quote(id)})` : `[${key}]`
  }
  return { place, path }
}

/** The candidate that `text` is probably a slip for. */
export function suggest(text: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0 || candidates.length > 2000 || text.length > 100) return undefined
  const folded = candidates.map((candidate) => candidate.toLowerCase())
  const typed = text.trim().toLowerCase()
  const best = closest(typed, folded)
  return distance(typed, best) <= Math.max(1, typed.length / 3) ? candidates[folded.indexOf(best)] : undefined
}

function fieldsAt(schema: z.core.$ZodType, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return fieldsAt(schema.unwrap(), path)
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, path.slice(1))
  if (!(schema instanceof z.ZodObject)) return []
  return path.length ? fieldsAt(schema.shape[path[0]], path.slice(1)) : Object.keys(schema.shape)
}

function unknownField(field: string, known: string[]): Message {
  const suggestion = suggest(field, known)
  return suggestion
    ? message('scenario.misspeltField', { field: quote(field), suggestion })
    : message('scenario.unknownField', { field: quote(field), known: known.join(', ') })
}

const EXPECTED = {
  int: 'scenario.notWhole',
  number: 'scenario.notNumber',
  string: 'scenario.notText',
  boolean: 'scenario.notFlag',
  array: 'scenario.notList',
  tuple: 'scenario.notList',
} as const

function explain(issue: z.core.$ZodIssue, found: unknown): Message {
  if (found === undefined) return message('scenario.missing')
  const value = quote(found)
  switch (issue.code) {
    case 'invalid_type':
      if (issue.expected === 'number' && /^\d+$/.test(value))
        return message('scenario.quotedNumber', { value })
      return message(EXPECTED[issue.expected as keyof typeof EXPECTED] ?? 'scenario.notObject', { value })
    case 'invalid_value':
      return message('scenario.notOneOf', { value, options: issue.values.join(', ') })
    case 'too_small':
      if (typeof found !== 'number') return message('scenario.empty')
      return message('scenario.tooSmall', { value, least: Number(issue.minimum) })
    case 'too_big':
      if (typeof found === 'number') return message('scenario.tooBig', { value, most: Number(issue.maximum) })
      return message(Array.isArray(found) ? 'scenario.tooMany' : 'scenario.tooLong', {
        most: Number(issue.maximum),
      })
    case 'custom':
      return { code: String(issue.params?.code), params: { value } }
    default:
      return message('scenario.badValue', { value })
  }
}

/** Of a union's complaints, those of the alternative that the value was meant for. */
function unfold(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue]
  const meant = minBy(issue.errors, (issues) => -issues[0].path.length) ?? []
  return meant.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] }))
}

export function shapeProblems(schema: z.ZodType, raw: unknown, failure: z.ZodError): Problem[] {
  return failure.issues.flatMap(unfold).flatMap((issue) => {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)))
    if (issue.code !== 'unrecognized_keys')
      return error(explain(issue, path.reduce(child, raw)), locate(raw, path))
    const known = fieldsAt(schema, path)
    return issue.keys.map((key) => error(unknownField(key, known), locate(raw, [...path, key])))
  })
}

/** A list longer than the schema allows, found without the cost of parsing its entries. */
export function overlongList(schema: z.core.$ZodType, value: unknown, path: Path = []): Problem | undefined {
  if (schema instanceof z.ZodOptional) return overlongList(schema.unwrap(), value, path)
  let parts: [key: string | number, schema: z.core.$ZodType][] = []
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    const most = schema.def.checks?.find((check) => check instanceof z.core.$ZodCheckMaxLength)?._zod.def
      .maximum
    if (most !== undefined && value.length > most)
      return error(message('scenario.tooMany', { most }), locate(undefined, path))
    if (schema.element instanceof z.ZodObject) parts = value.map((_, index) => [index, schema.element])
  } else if (schema instanceof z.ZodObject && isRecord(value)) parts = Object.entries(schema.shape)
  for (const [key, part] of parts) {
    const inner = child(value, key)
    const found = typeof inner === 'object' ? overlongList(part, inner, [...path, key]) : undefined
    if (found) return found
  }
  return undefined
}

/** Refuses a file of another kind or a later version outright, rather than field by field. */
export function headerProblem(raw: unknown, format: string, version: number): Problem | undefined {
  if (!isRecord(raw) || (typeof raw.format === 'string' && raw.format !== format)) {
    return error(message('scenario.wrongFormat', { format }))
  }
  if (typeof raw.version === 'number' && raw.version > version) {
    return error(message('scenario.newerVersion', { found: raw.version, version }), locate(raw, ['version']))
  }
  return undefined
}
