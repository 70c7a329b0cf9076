// The roles that a roster's column can have: a task's own fields, and the ways that wards spread them over columns.
import { column, type Column } from '../../../shared/cells/column.ts'
import { COLUMNS } from '../../../shared/cells/columns.ts'
import type { Directory } from '../../../shared/cells/directory.ts'
import { minutes } from '../../../shared/cells/numbers.ts'
import { references } from '../../../shared/cells/references.ts'
import { fold, plainText } from '../../../shared/cells/text.ts'
import { clock, interval, period } from '../../../shared/cells/times.ts'

const places = references('locations')

export const ROSTER_COLUMNS: Column[] = [
  ...COLUMNS.tasks,
  column('window', interval, 'Window|时间窗|time window|start window|时间窗口|时段|时间段'),
  column('end', clock, 'End time|结束时间'),
  column('partOfDay', plainText, 'AM or PM|上午或下午'),
  column(
    'everyMinutes',
    period,
    'Repeat every|重复间隔|every|every minutes|interval|frequency|间隔|每隔|频率|频次',
  ),
  column('until', clock, 'Repeat until|重复至|until|重复截止|直到'),
  column('timesADay', plainText, 'Times a day|每天次数'),
  column('pickUp', places, 'Pick up at|起点'),
  column('via', places, 'Stop on the way|途经'),
  column('dropOff', places, 'Drop off at|终点'),
  column('place', places, 'Ward|病区'),
  column('active', plainText, 'In use|是否启用'),
  column('timetable', plainText, 'Timetable column|时间表的一列'),
  column('notes', plainText, 'Notes on when it runs|关于时间的备注'),
]

/** Any number of columns may have these. */
export const REPEATABLE_ROLES = ['timetable', 'notes', 'via']

/** Words in a header that point to a role, if the column's contents bear it out. */
export const HEADER_HINTS = {
  end: /^(to|(end|finish|stop)(s|es)?( time| at)?|结束(时间)?|到|至)( ?\(.*\))?$/,
  pickUp:
    /^(from|从|由)\b|^[从由]$|pick.?up|collect|origin|source|sender|start(ing)? (point|location|place)|起点|起始[地位]|取.?[点地处]|出发[地点科]|始发|发[出送][地点科]|来源/,
  dropOff:
    /^to\b|^到$|drop.?off|deliver(y|ed)? (to|point|location)|destination|target|receiver|recipient|end (point|location|place)|终点|目的|目标|送[达往至到]|接收|收货/,
  via: /^(via|(stop|location|停靠点|站点|地点) ?\d\d?|途经.?)$/,
  timesADay: /(times|runs|trips|rounds|visits) ?(a |per |\/)day|每[天日].*[次趟]|[次趟]\/[天日]/,
  everyMinutes: /freq|how often|recur|repeat|interval|^times$|频[次率度]|周期|间隔|次数|重复/,
  active: /^(active|enabled|running|status)\??$|状态|启用|^是否执行/,
  serviceMinutes: /service|dwell|on site|at (the )?(ward|stop)|loading|停留|装卸|服务/,
  workload:
    /duration|how long|\b(mins?|minutes|hours|hrs|takes|taken|needed|required|allowed|length)\b|时长|[耗用]时|所需|分钟|小时/,
  finishBy: /\b(by|deadline|due)\b|完成|截止|最[晚迟]送达/,
  earliest:
    /^(?!.*(actual|return|back|last|updated|实际|返回|更新))(.*(\btimes?\b|时间|时刻|时点)|when|schedule|^first$|首[次班趟]|at$|depart|^leaves?$|slot)/,
  place:
    /\b(ward|room|area|unit|department|dept|zone|location|place|site)s?\b|病[区房]|科室|区域|房间|地点|位置/,
  module: /\b(module|type)\b|模块|类型/,
  name: /^(what|item|run|duty|round|service)s?$|\b(task|job|activity|description|work)\b|任务|内容|项目|事项|工作|物品/,
  days: /^(which |run |operating |running )?days?( of the week| per week| a week)?$|星期|周几|[执运]行日|天数/,
}

export const hintsAtRole = (header: string): boolean =>
  header.length < 40 && Object.values(HEADER_HINTS).some((hint) => hint.test(fold(header)))

const FROM_STATION = 'workload:'

export const stationColumn = (id: string): Column => ({
  ...column(`${FROM_STATION}${id}`, minutes, ''),
  header: { en: `Workload from ${id}`, zh: `工作量（${id}）` },
})

export const stationOfField = (field: string): string | undefined =>
  field.startsWith(FROM_STATION) ? field.slice(FROM_STATION.length) : undefined

const UNIT =
  /^(in )?(m|mins?|minutes?|h|hrs?|hours?|s|secs?|seconds?|h+:mm(:ss)?|(m+|mins?):(s+|secs?)|approx\.?|est\.?|estimated?|[时分]:[分秒]|分钟?|小时|秒)$/i
const WORKLOAD = '(?:workload|duration|minutes|工作量|时长)'
const WORKLOAD_AND_STATION = new RegExp(
  `^${WORKLOAD}(?:[ _.:：@(（[-]+|(?<=\\p{Script=Han}))(?:from |at )?(.+?)[)）\\]]?$|^(.+?)[ _.-]*${WORKLOAD}$`,
  'iu',
)

/** The field for a header such as `S1` or `Workload (S1)`. */
export function stationField(header: string, stations: Directory): string | undefined {
  if (header.length > 200) return undefined
  const bare = header.trim().replace(/ ?[(（](mins?|minutes|分钟)[)）]$/i, '')
  const [, after, before] = WORKLOAD_AND_STATION.exec(bare) ?? []
  if (after && UNIT.test(fold(after))) return undefined
  const id = stations.find(after ?? before ?? bare)[0] ?? (stations.isEmpty ? after : undefined)
  return id === undefined ? undefined : `${FROM_STATION}${id}`
}

export function rosterColumn(role: string): Column | undefined {
  const station = stationOfField(role)
  return station === undefined ? ROSTER_COLUMNS.find(({ field }) => field === role) : stationColumn(station)
}
