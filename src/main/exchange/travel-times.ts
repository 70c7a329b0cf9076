// A file that holds the minutes between places, as a table of places by places or a list of from, to and minutes.
import type { ImportPreview, MinutesRow } from '../../shared/api/exchange.ts'
import { cellContext } from '../../shared/cells/references.ts'
import { fold, squash } from '../../shared/cells/text.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import { reviewDraft } from '../../shared/editing/review.ts'
import {
  addWays,
  applyTable,
  MOST_PLACES,
  readMinutes,
  tableOf,
  waysAcross,
  type TableRow,
  type Way,
} from '../../shared/editing/travel-table.ts'
import { message } from '../../shared/messages/index.ts'
import type { Site } from '../../shared/model/scenario.ts'
import { quote } from '../../shared/model/shape-problems.ts'
import { error, refuse, Refusal, warning } from '../../shared/problem.ts'
import { placeOf, type Row, type Sheet } from './sheets/sheet.ts'
import { TOTAL } from './tables/row-kinds.ts'

const LIST_HEADERS = [/^(from|起点|从)$/, /^(to|终点|到)$/, /\bmin(ute)?s?\b|分钟/]
const REMARKS = /^$|note|remark|comment|distance|metres|备注|说明|距离/

/** The columns From, To and Minutes, in any order. Beside more than remarks, they are a roster's. */
function waysListed([top, ...body]: string[][]): Way[] | undefined {
  const columns = LIST_HEADERS.map((header) => top.findIndex((text) => header.test(fold(text))))
  const others = top.filter((_, at) => !columns.includes(at))
  if (columns.includes(-1) || body.length === 0 || !others.every((text) => REMARKS.test(fold(text))))
    return undefined
  const [from, to, minutes] = columns
  return body.map((row) => [row[from] ?? '', row[to] ?? '', row[minutes] ?? ''])
}

/** The same places stand along the top and down the side. */
function waysTabled(cells: string[][]): Way[] | undefined {
  const [top, ...body] = cells
  const across = new Set(top.slice(1).filter(Boolean).map(squash))
  const shared = new Set(body.map(([first]) => squash(first)).filter((name) => across.has(name)))
  const isSquare = shared.size >= 2 && shared.size >= Math.max(across.size, body.length) - 1
  return isSquare ? waysAcross(cells).filter(([, to]) => !TOTAL.test(fold(to))) : undefined
}

/** A total or a note, and not a place. In half a table, a place may have nothing beside its name. */
function isAside({ cells }: Row, top: Row): boolean {
  const [first, second] = cells.filter(Boolean)
  const isAlongTop = top.cells.some((name) => name && squash(name) === squash(first ?? ''))
  return TOTAL.test(fold(first ?? '')) || (second === undefined && !isAlongTop)
}

/** The file's places with their minutes, as the site now has them. */
function previewOf({ locations, links }: Site, rows: TableRow[]): MinutesRow[] {
  const known = cellContext({ site: { locations } }).locations
  const places = rows.flatMap(
    ({ id, name }) => locations.find((own) => own.id === (id ?? known.find(name)[0])) ?? [],
  )
  return tableOf({ locations: places, links }).map(({ id, name, minutes }) => ({
    name,
    isNew: rows.every((row) => row.id !== id),
    minutes: places.map((_, to) => minutes[to] ?? ''),
  }))
}

/** Its places join the site, and its times replace the links between them. Undefined for any other file. */
export function importTravelTimes(
  sheets: Sheet[],
  base: Draft,
): Pick<ImportPreview, 'tables' | 'problems' | 'draft' | 'minutes'> | undefined {
  const [sheet, other] = sheets.filter(({ rows }) => rows.length > 0)
  if (!sheet || other) return undefined
  // A title may stand above.
  const start = sheet.rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1)
  if (start < 0) return undefined
  const [top, ...body] = sheet.rows.slice(start)
  const { aside = [], kept = [] } = Object.groupBy(body, (row) => (isAside(row, top) ? 'aside' : 'kept'))
  const cells = [top, ...kept].map((row) => row.cells)
  const ways = waysListed(cells) ?? waysTabled(cells)
  if (!ways) return undefined
  if (new Set(ways.flatMap(([from, to]) => [from, to]).map(squash)).size > MOST_PLACES)
    refuse(message('rosters.tooManyPlaces', { most: MOST_PLACES }))

  const rows: TableRow[] = []
  addWays(rows, ways)
  // From and To may as well be times.
  if (rows.some(({ name }) => /^\d\d?[:.]\d\d/.test(name))) return undefined
  const faults = rows.flatMap(({ name, minutes }) =>
    minutes.flatMap((text, to) => {
      const { problem } = readMinutes(text)
      return problem ? error(problem, { place: `${name} → ${rows[to].name}` }) : []
    }),
  )
  if (faults.length > 0) throw new Refusal(faults)

  const { locations } = cellContext(base)
  const draft = { ...base, site: structuredClone(base.site) }
  // A place that the site has keeps its name.
  const known = rows.map((row) => ({ ...row, id: locations.find(row.name).at(0) }))
  applyTable(
    draft,
    known.map((row) => (row.id === undefined ? row : { ...row, name: '' })),
  )
  const skipped = aside.map(({ number, cells }) =>
    warning(message('import.rowSkipped', { text: quote(cells.find(Boolean) ?? '') }), {
      place: placeOf(sheet, number),
    }),
  )
  const minutes = draft.site && previewOf(draft.site, known)
  return { tables: [], minutes, problems: [...skipped, ...reviewDraft(draft).problems], draft }
}
