// A file that holds the minutes between places, as a table of places by places or a list of from, to and minutes.
import type { ImportPreview } from '../../shared/api/exchange.ts'
import { cellContext } from '../../shared/cells/references.ts'
import { fold, squash } from '../../shared/cells/text.ts'
import type { Draft } from '../../shared/editing/draft.ts'
import { reviewDraft } from '../../shared/editing/review.ts'
import {
  addWays,
  applyTable,
  MOST_PLACES,
  readMinutes,
  waysAcross,
  type TableRow,
} from '../../shared/editing/travel-table.ts'
import { message } from '../../shared/messages/index.ts'
import { error, refuse, Refusal } from '../../shared/problem.ts'
import type { Sheet } from './sheets/sheet.ts'

const LIST_HEADER = /^(from|起点|从)\|(to|终点|到)\|[^|]*(\bmin(ute)?s?\b|分钟)[^|]*$/

/** The same places stand along the top and down the side. */
function isPlacesByPlaces([top, ...body]: string[][]): boolean {
  const across = new Set(top.slice(1).filter(Boolean).map(squash))
  const shared = new Set(body.map(([first]) => squash(first)).filter((name) => across.has(name)))
  return shared.size >= 2 && shared.size >= Math.max(across.size, body.length) - 1
}

/** Its places join the site, and its times replace the links between them. Undefined for any other file. */
export function importTravelTimes(
  sheets: Sheet[],
  base: Draft,
): Pick<ImportPreview, 'tables' | 'problems' | 'draft'> | undefined {
  const [sheet, other] = sheets.filter(({ rows }) => rows.length > 0)
  if (!sheet || other) return undefined
  const all = sheet.rows.map(({ cells }) => cells)
  // A title may stand above.
  const cells = all.slice(
    Math.max(
      0,
      all.findIndex((row) => row.filter(Boolean).length > 1),
    ),
  )
  const isList = LIST_HEADER.test(cells[0].map(fold).join('|')) && cells.length > 1
  if (!isList && !isPlacesByPlaces(cells)) return undefined
  const ends = isList ? cells.slice(1).flatMap((row) => row.slice(0, 2)) : cells[0].slice(1)
  if (new Set(ends.map(squash)).size > MOST_PLACES)
    refuse(message('rosters.tooManyPlaces', { most: MOST_PLACES }))

  const rows: TableRow[] = []
  addWays(
    rows,
    isList ? cells.slice(1).map(([from, to = '', minutes = '']) => [from, to, minutes]) : waysAcross(cells),
  )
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
  return { tables: [], problems: reviewDraft(draft).problems, draft }
}
