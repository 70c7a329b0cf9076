// A site as a table of the minutes from each place to each other.
import { attempt, type CellContext, type Reading } from '../cells/codec.ts'
import { decimal, minutes as duration } from '../cells/numbers.ts'
import { squash, tidy } from '../cells/text.ts'
import { idMaker, type Draft } from './draft.ts'
import { message } from '../messages/index.ts'
import { DAY } from '../model/clock.ts'
import { labelOf, type Link, type Site } from '../model/scenario.ts'
import { quote } from '../model/shape-problems.ts'

/** A larger table is no longer something to type, or to check by eye. */
export const MOST_PLACES = 60

export interface TableRow {
  /** Of the location, if the site has it already. */
  id?: string
  name: string
  /** As typed, to the place of each row. */
  minutes: string[]
}

const NO_WAY = /^([-–—/x×]|n\/?a|无)?$/i

export function tableOf({ locations, links }: Site): TableRow[] {
  const rows = new Map(locations.map((location, place) => [location.id, { place, minutes: [] as string[] }]))
  for (const { from, to, seconds, oneWay } of links) {
    const [out, back] = [rows.get(from), rows.get(to)]
    if (!out || !back) continue
    out.minutes[back.place] = String(Number((seconds / 60).toFixed(2)))
    if (oneWay) back.minutes[out.place] ??= '–'
    else back.minutes[out.place] = out.minutes[back.place]
  }
  return locations.map((location) => ({
    id: location.id,
    name: labelOf(location),
    minutes: rows.get(location.id)?.minutes ?? [],
  }))
}

/** The value is undefined where the cell says that there is no direct way. */
export function readMinutes(written = ''): Reading<number | undefined> {
  const text = tidy(written)
  if (NO_WAY.test(text)) return { value: undefined }
  // Neither codec looks anything up.
  const context = {} as CellContext
  const { value } = attempt(() => decimal.read(text.replace(/ ?(min\w*|分钟?)\.?$/i, ''), context))
  // Between two places in one building, 2:30 may be minutes and seconds as well as hours and minutes.
  const minutes =
    value ?? (text.includes(':') ? undefined : attempt(() => duration.read(text, context)).value)
  if (minutes !== undefined && minutes >= 0 && minutes <= DAY) return { value: minutes }
  return { problem: message('site.table.notMinutes', { value: quote(text) }) }
}

const isName = (cell = ''): boolean => /\p{L}/u.test(cell) && readMinutes(cell).problem !== undefined

export type Way = [from: string, to: string, minutes: string]

export function waysAcross([top, ...below]: string[][]): Way[] {
  const body = below.filter(([first]) => first)
  // A header that was copied without its empty corner is one cell short.
  const lacksCorner = body.every((row) => row.length > top.length)
  const columns = top.slice(lacksCorner ? 0 : 1)
  return body.flatMap(([from, ...cells]) =>
    columns.flatMap((to, at): Way[] => (to ? [[from, to, cells[at] ?? '']] : [])),
  )
}

/** From a list of from, to and minutes, or a table with places down its side and along its top. */
function waysIn(block: string[][]): Way[] | undefined {
  const rows = block.map((row) => row.map(tidy)).filter((row) => row.filter(Boolean).length > 0)
  const listed = rows.filter((row) => row.length === 3 && isName(row[0]) && isName(row[1]) && !isName(row[2]))
  if (
    listed.length > 0 &&
    listed.length >= rows.length - 1 &&
    rows.every((row) => row.length === 3 && row[0])
  )
    return listed.map(([from, to, minutes]) => [from, to, minutes])

  const sides = new Set(rows.map(([first]) => squash(first)))
  const top = rows.findIndex((row) =>
    row.slice(1).some((cell) => cell && (isName(cell) || (!row[0] && sides.has(squash(cell))))),
  )
  if (top < 0 || top === rows.length - 1) return undefined
  return waysAcross(rows.slice(top))
}

export function addWays(rows: TableRow[], ways: Way[]): void {
  function placeOf(name: string): number {
    const known = rows.findIndex((row) => squash(row.name) === squash(name))
    return known >= 0 ? known : rows.push({ name: tidy(name), minutes: [] }) - 1
  }
  for (const [from] of ways) placeOf(from)
  for (const [from, to, minutes] of ways) rows[placeOf(from)].minutes[placeOf(to)] = minutes
}

/** Cells that name their places go by those names. Any others land as in a spreadsheet, with the names in column −1. */
export function pasteInto(rows: TableRow[], block: string[][], at: { row: number; column: number }): void {
  const ways = waysIn(block)
  if (ways) return addWays(rows, ways)
  block.forEach((cells, down) => {
    const row = (rows[at.row + down] ??= { name: '', minutes: [] })
    cells.forEach((cell, across) => {
      if (at.column + across < 0) row.name = tidy(cell)
      else row.minutes[at.column + across] = tidy(cell)
    })
  })
}

/** An empty cell takes the time of the way back, so half a table is enough. */
const secondsFrom = (rows: TableRow[], from: number, to: number): number | undefined => {
  const { value } = readMinutes(rows[from].minutes[to] || rows[to].minutes[from])
  return value === undefined ? undefined : Math.round(60 * value)
}

/** The table's places join the site, and its times replace the links between them. */
export function applyTable(draft: Draft, rows: TableRow[]): void {
  const site = (draft.site ??= { locations: [], links: [] })
  const fresh = idMaker(site.locations.map(({ id }) => id))
  const ids = rows.map(({ id, name }) => {
    const known = site.locations.find((location) => location.id === id)
    if (known && name && name !== labelOf(known)) known.name = name
    if (known || !name) return id
    const added = fresh(name)
    site.locations.push({ id: added })
    return added
  })
  const links = ids.flatMap((from, a) =>
    ids.flatMap((to, b): Link[] => {
      const [seconds, back] = [secondsFrom(rows, a, b), secondsFrom(rows, b, a)]
      if (!from || !to || a === b || seconds === undefined || (seconds === back && a > b)) return []
      return [{ from, to, seconds, ...(seconds !== back && { oneWay: true }) }]
    }),
  )
  site.links = [...site.links.filter(({ from, to }) => !ids.includes(from) || !ids.includes(to)), ...links]
}
