// A whole scenario as the sheets of a workbook.
import type { Language } from '../messages/index.ts'
import type { Link, Location, PlanFor, Scenario } from '../model/scenario.ts'
import type { Codec } from './codec.ts'
import { column, type Column } from './column.ts'
import { COLUMNS, idColumn, nameColumn, TABLE_KINDS } from './columns.ts'
import { decimal, minutes } from './numbers.ts'
import { reference } from './references.ts'
import { choice, flag, fold, inQuotes, plainText, unquote } from './text.ts'
import { clock } from './times.ts'

export const SHEET_KINDS = [...TABLE_KINDS, 'locations', 'links', 'walls', 'settings'] as const
export type SheetKind = (typeof SHEET_KINDS)[number]

export const SHEET_NAMES: Record<SheetKind, Record<Language, string>> = {
  tasks: { en: 'Tasks', zh: '任务' },
  robots: { en: 'Robots', zh: '机器人' },
  modules: { en: 'Modules', zh: '模块' },
  stations: { en: 'Stations', zh: '站点' },
  locations: { en: 'Locations', zh: '地点' },
  links: { en: 'Links', zh: '通道' },
  walls: { en: 'Walls', zh: '墙体' },
  settings: { en: 'Scenario', zh: '场景' },
}

const required = true
const verbatim = true

const isNumeral = (text: string): boolean => text === String(Number(text)) && Number.isFinite(Number(text))

/** A floor is a number or a name; a name that looks like a number is quoted. */
const floor: Codec<string | number> = {
  read: (text) => (isNumeral(text) ? Number(text) : (unquote(text) ?? text)),
  write(value, context) {
    if (typeof value === 'number') return String(value)
    return isNumeral(value) || value.startsWith('"') ? inQuotes(value) : plainText.write(value, context)
  },
}

const locations: Column<keyof Location>[] = [
  idColumn('Location|地点|location id|waypoint|地点编号'),
  nameColumn('location name|地点名称'),
  column('floor', floor, 'Floor|楼层|level|storey', { verbatim }),
  column('x', decimal, 'X (m)|X（米）'),
  column('y', decimal, 'Y (m)|Y（米）'),
  column('junction', flag, 'Junction|路口|bend|拐点'),
]

const links: Column<keyof Link>[] = [
  column('from', reference('locations'), 'From|起点', { required }),
  column('to', reference('locations'), 'To|终点', { required }),
  column('seconds', decimal, 'Seconds|秒|travel seconds|秒数', { required }),
  column('oneWay', flag, 'One way|单向|单行'),
  column('speedLimit', decimal, 'Speed limit (m/s)|限速（米/秒）|max speed|最高速度'),
]

const walls = [
  column('floor', plainText, 'Floor|楼层|level', { required, verbatim }),
  column('x1', decimal, 'From X|起点 X', { required }),
  column('y1', decimal, 'From Y|起点 Y', { required }),
  column('x2', decimal, 'To X|终点 X', { required }),
  column('y2', decimal, 'To Y|终点 Y', { required }),
]

/** “yes, waiting up to 15 min”. It is false for “no”, since an empty cell changes no setting. */
const chaining: Codec<NonNullable<Scenario['chaining']> | false> = {
  read(written, context) {
    const [, answer, wait] = /^([^,;]*)(?:[,;]\D*(\d.*))?$/s.exec(fold(written)) ?? ['', written]
    if (!flag.read(answer.trim(), context)) return false
    return wait ? { maxWaitMinutes: minutes.read(wait, context) } : {}
  },
  write(value, context) {
    const [answer, wait] = [flag.write(Boolean(value), context), value ? value.maxWaitMinutes : undefined]
    if (wait === undefined) return answer
    return context.language === 'zh'
      ? `${answer}，最多等待 ${wait} 分钟`
      : `${answer}, waiting up to ${wait} min`
  },
}

const planFor = choice<PlanFor>([
  ['reserve', ['reserve', '待命余量', '待命']],
  ['calls', ['calls', '呼叫']],
])

const settings: Column<keyof Scenario>[] = [
  column('name', plainText, 'Scenario|场景|scenario name|场景名称', { verbatim }),
  column('description', plainText, 'Description|说明|描述', { verbatim }),
  column('dayStart', clock, 'Day starts|计划日起点|day start'),
  column('timeZone', plainText, 'Time zone|时区'),
  column('spareModules', flag, 'Spare modules|备用模块'),
  column('chaining', chaining, 'Chained trips|串联行程|chain trips|chain tasks|连续行程'),
  column('planFor', planFor, 'Plan for|规划目标|objective|目标'),
  column('$schema', plainText, 'JSON Schema|JSON Schema', { verbatim }),
]

export const SHEET_COLUMNS: Record<SheetKind, Column[]> = { ...COLUMNS, locations, links, walls, settings }

const NEWER_FIELDS: Partial<Record<SheetKind, RegExp>> = {
  tasks: /^(load|drop)/,
  robots: /^battery\./,
  modules: /^capacity$/,
}

/** A sheet without headers has its columns in the order of the first workbooks, and any newer ones after those. */
export function unheadedColumns(kind: SheetKind): Column[] {
  const rank = ({ field }: Column) => Number(NEWER_FIELDS[kind]?.test(field) ?? false)
  return SHEET_COLUMNS[kind].toSorted((a, b) => rank(a) - rank(b))
}
