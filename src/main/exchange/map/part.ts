import { message } from '../../../shared/messages/index.ts'
import { LIMITS } from '../../../shared/model/limits.ts'
import { isRecord, quote } from '../../../shared/model/shape-problems.ts'
import { refuse } from '../../../shared/problem.ts'

type Complaint =
  | `scenario.${'notList' | 'notText' | 'notNumber' | 'notFlag' | 'notObject' | 'badValue'}`
  | 'import.noSuchVertex'
  | 'import.noSuchLevel'
  | 'site.noSuchNode'

/** A value of a YAML or JSON file and its place there. */
export class Part {
  private readonly value: unknown
  readonly place: string
  private entriesByKey?: Map<string, unknown>

  constructor(value: unknown, place: string) {
    const isScalar = typeof value === 'number' || typeof value === 'boolean'
    this.value =
      value === '~' || value === 'null' ? undefined : isScalar ? String(value) : (value ?? undefined)
    this.place = place
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === ''
  }

  get isMapping(): boolean {
    return isRecord(this.value)
  }

  /** Of a list, without reading it. */
  get length(): number {
    return Array.isArray(this.value) ? this.value.length : 0
  }

  first(): Part | undefined {
    return this.length > 0 ? this.get(0) : undefined
  }

  get(key: string | number): Part {
    const { value, place } = this
    if (typeof key === 'number')
      return new Part(Array.isArray(value) ? value[key] : this.wrong('scenario.notList'), `${place}[${key}]`)
    return new Part(this.fields().get(key), place ? `${place}.${quote(key)}` : key)
  }

  /** A typed parameter is `key: [type, value]`. */
  parameter(key: string): Part {
    const pair = this.get(key)
    return pair.isAbsent ? pair : pair.get(1)
  }

  list(): Part[] {
    if (this.isAbsent || (this.value instanceof Map && this.value.size === 0)) return []
    return Array.isArray(this.value)
      ? this.value.map((_, index) => this.get(index))
      : this.wrong('scenario.notList')
  }

  entries(): [string, Part][] {
    return [...this.fields().keys()].map((key) => [String(key), this.get(String(key))])
  }

  text(): string {
    if (this.isAbsent) return ''
    if (typeof this.value !== 'string') return this.wrong('scenario.notText')
    return this.value.length <= LIMITS.textLength - 20 ? this.value.trim() : this.wrong('scenario.badValue')
  }

  number(fallback?: number): number {
    if (this.isAbsent) return fallback ?? refuse(message('scenario.missing'), { place: this.place })
    const number = typeof this.value === 'string' ? Number(this.value) : NaN
    return Math.abs(number) < 1e12 ? number : this.wrong('scenario.notNumber')
  }

  flag(): boolean {
    if (/^(true|yes|on|1)$/i.test(this.text())) return true
    return /^(false|no|off|0|)$/i.test(this.text()) ? false : this.wrong('scenario.notFlag')
  }

  wrong(code: Complaint): never {
    return refuse(message(code, { value: quote(this.value ?? '') }), { place: this.place })
  }

  private fields(): Map<unknown, unknown> {
    if (this.isAbsent || (Array.isArray(this.value) && this.value.length === 0)) return new Map()
    if (this.value instanceof Map) return this.value
    return isRecord(this.value)
      ? (this.entriesByKey ??= new Map(Object.entries(this.value)))
      : this.wrong('scenario.notObject')
  }
}
