import { utils, write } from '@e965/xlsx'
import { zipSync } from 'fflate'
import { stringify } from 'yaml'
import { importScenario } from '../../../src/main/exchange/import.ts'
import { Refusal } from '../../../src/shared/problem.ts'

export const imported = (content, into, options, name = 'roster.csv') =>
  importScenario({ name, bytes: Buffer.from(content) }, into, options)

/** The problems that an action is refused with; none if it succeeds. */
export function problemsOf(action) {
  try {
    action()
    return []
  } catch (failure) {
    if (failure instanceof Refusal) return failure.problems
    throw failure
  }
}

export const codesOf = (action) => problemsOf(action).map(({ code }) => code)

const relation = (id, type, target) =>
  `<Relationship Id="${id}" Type="http://example.test/${type}" Target="${target}"/>`

/** The files of a workbook with one sheet. A cell's `s` is an index into `formats`: built-in ids, or codes. */
export function workbookParts(sheet, { strings = '', formats = [0], properties = '' } = {}) {
  const idOf = (format, at) => (typeof format === 'number' ? format : 164 + at)
  const codes = formats.map((format, at) =>
    typeof format === 'number' ? '' : `<numFmt numFmtId="${164 + at}" formatCode='${format}'/>`,
  )
  const styles = formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`)
  return {
    '_rels/.rels': relation('r0', 'officeDocument', 'xl/workbook.xml'),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets><sheet name="Ward 5" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      relation('r1', 'worksheet', '/xl/one.xml') +
      relation('r2', 'sharedStrings', 'text.xml') +
      relation('r3', 'styles', 'styles.xml'),
    'xl/one.xml': `<worksheet>${sheet}</worksheet>`,
    'xl/text.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  }
}

export const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])), {
    level: 1,
    mtime: '2027-01-04',
  })

/** A workbook of one sheet in another format than .xlsx. */
export function oldWorkbook(rows, bookType = 'biff8') {
  const book = utils.book_new(utils.aoa_to_sheet(rows), 'Runs')
  return write(book, { type: 'buffer', bookType })
}

const lane = (from, to, more = {}) => [from, to, { bidirectional: [4, true], graph_idx: [2, 0], ...more }]

/**
 * Three levels with a lift at (20, −10) m. The ground is drawn at 0.1 m a pixel; the others at half that,
 * a quarter turn round and shifted, so that only their fiducials place them.
 */
export function tower(fields = {}) {
  const turned = (x, y) => [1000 - 2 * y, 50 + 2 * x]
  const upper = (elevation, name) => ({
    elevation,
    fiducials: [
      [...turned(0, 0), 1],
      [...turned(300, 0), 2],
      [...turned(0, 200), 'y'],
    ],
    vertices: [
      [...turned(200, 100), 0, ''],
      [...turned(200, 160), 0, name],
    ],
    lanes: [lane(0, 1, { speed_limit: [3, 0.25] })],
  })
  const ground = {
    fiducials: [
      [0, 0, 1],
      [300, 0, 2],
      [0, 200, 'y'],
    ],
    measurements: [[0, 1, { distance: [3, 10] }]],
    vertices: [
      [0, 100, 0, 'dock', { is_charger: [4, true] }],
      [100, 100, 0, '007', { is_charger: [4, false] }],
      [200, 100, 0, ''],
      [100, 0, 0, 'exit'],
      [0, 0, 0, 'elsewhere'],
    ],
    lanes: [lane(0, 1), lane(1, 2), [1, 3, { graph_idx: [2, 0] }], lane(3, 4, { graph_idx: [2, 3] })],
    walls: [[3, 4, {}]],
  }
  return stringify({
    name: 'tower',
    levels: { G: ground, roof: upper(8, 'helipad'), first: upper(4, 'ward') },
    lifts: { main: { x: 200, y: 100, width: 2, depth: 2, yaw: 0.3, level_doors: { G: ['door'] } } },
    ...fields,
  })
}
