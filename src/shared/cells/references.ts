// Cells that name other things. A name that matches nothing is kept as typed, for validation to report.
import { message, type Language } from '../messages/index.ts'
import { DayClock } from '../model/clock.ts'
import { quote } from '../model/shape-problems.ts'
import { unreadable, type CellContext, type Codec } from './codec.ts'
import { Directory, usualModule, type Named } from './directory.ts'
import { isNone, listOf, SEPARATOR, splitList, writeNone } from './lists.ts'
import { minutes } from './numbers.ts'
import { bare, inQuotes, needsQuotes, plainText, tidy, unquote } from './text.ts'

export type Referent = Exclude<keyof CellContext, 'language' | 'dayEnd'>

/** The part of a scenario, or of a draft, that cells can refer to. */
export interface Referents {
  dayStart?: string
  modules?: readonly Named[]
  stations?: readonly Named[]
  robots?: readonly Named[]
  site?: { locations: readonly Named[] }
}

/** Cheap to make: its indexes are built when first used. */
export const cellContext = (known: Referents, language: Language = 'en'): CellContext => ({
  language,
  dayEnd: new DayClock(known.dayStart).time(-1),
  modules: new Directory(known.modules, usualModule),
  stations: new Directory(known.stations),
  robots: new Directory(known.robots),
  locations: new Directory(known.site?.locations),
})

function resolve(text: string, directory: Directory): string {
  const ids = directory.find(text)
  if (ids.length > 1)
    unreadable(message('cell.ambiguousName', { value: quote(text), ids: ids.slice(0, 5).join(', ') }))
  return ids[0] ?? text
}

export const reference = (kind: Referent): Codec<string> => ({
  read: (text, context) => resolve(plainText.read(text, context), context[kind]),
  write: plainText.write,
})

const listed = (kind: Referent): Codec<string> => ({
  read: (text, context) => resolve(unquote(text) ?? text, context[kind]),
  write: (id) =>
    needsQuotes(id) || isNone(id) || SEPARATOR.test(id) || id.includes('"') ? inQuotes(id) : id,
})

/** The words of a route: “from Pharmacy to Ward 3”, “从药房送到检验科”. */
const ROUTE_WORDS = /^from |^从| (?:to|then|and then) |送?[到至往]|[,;，；、>＞→⇒➔]/i

export function references(kind: Referent): Codec<string[]> {
  const list = listOf(listed(kind))
  return {
    write: list.write,
    read(text, context) {
      const ids = list.read(text, context)
      const isKnown = (name: string) => context[kind].find(name).length > 0
      if (ids.every(isKnown)) return ids
      // A name may hold a comma, and a list may be joined by marks that names hold too.
      const partsBy = (marks: RegExp) => text.split(marks).map(tidy).filter(Boolean)
      const route = kind === 'locations' ? partsBy(ROUTE_WORDS) : []
      const readings = [[text], route, ...[/[/+&和]| and | - /, /[-–—]+/, /\s+/].map(partsBy)]
      const parts = readings.find((names) => names.length > 0 && names.every(isKnown))
      // Of a route with one unknown place, only that place should be reported.
      const likeliest = parts ?? (ids.length === 1 && route.some(isKnown) ? route : undefined)
      return likeliest?.map((part) => resolve(part, context[kind])) ?? ids
    },
  }
}

const station = listed('stations')

function stationMinutes(part: string, context: CellContext): [string, number] {
  const [, name, length] = /^(".*"|.+(?==|: )|.+?(?=[:：]))\s*[:：=]\s*(.+)$/.exec(part) ?? []
  if (!name) unreadable(message('cell.badWorkloads', { value: quote(part) }))
  return [station.read(tidy(name), context), minutes.read(length, context)]
}

/** Minutes from every station, or from each that can serve: `S1: 20; S2: 25`. */
export const workload: Codec<number | Record<string, number>> = {
  read(text, context) {
    if (isNone(text)) return {}
    if (!/[=:：]/.test(text) || /^\d+(:\d\d)+( ?h)?$/.test(bare(text))) return minutes.read(text, context)
    const entries = splitList(text).map((part) => stationMinutes(part, context))
    if (new Map(entries).size < entries.length)
      unreadable(message('cell.badWorkloads', { value: quote(text) }))
    return Object.fromEntries(entries)
  },
  write(value, context) {
    if (typeof value === 'number') return String(value)
    const parts = Object.entries(value).map(([id, length]) => `${station.write(id, context)}: ${length}`)
    return parts.join('; ') || writeNone(context)
  },
}
