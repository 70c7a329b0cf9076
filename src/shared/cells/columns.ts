// The one table of columns, for the editors' grids and the importer alike.
import type { Module, Station, Task } from '../model/scenario.ts'
import { dates, weekdays } from './calendar.ts'
import { column, type Column } from './column.ts'
import type { RobotField } from './fields.ts'
import { listOf } from './lists.ts'
import { count, hourlyRates, longMinutes, minutes, percent } from './numbers.ts'
import { reference, references, workload } from './references.ts'
import { plainText, priority } from './text.ts'
import { clock, minimumCover, interval, repeat } from './times.ts'

export const TABLE_KINDS = ['tasks', 'robots', 'modules', 'stations'] as const
export type TableKind = (typeof TABLE_KINDS)[number]

const required = true

export const idColumn = (headers: string) =>
  column('id', plainText, `${headers}|id|code|ref|key|编号|代码|编码`, { required, verbatim: true })

export const nameColumn = (synonyms: string) =>
  column('name', plainText, `Name|名称|${synonyms}|label|title|名字|description|描述`, { verbatim: true })

const tasks: Column<keyof Task>[] = [
  idColumn(
    'Task|任务|task id|task no|task number|task code|job id|任务编号|任务号|任务id|tasks|job|activity|作业|事项',
  ),
  nameColumn('task name|job name|任务名称|任务名|任务内容'),
  column(
    'module',
    reference('modules'),
    'Module|模块|module type|module id|task type|type|kind|category|模块类型|所需模块|任务类型|类型|类别',
    { required },
  ),
  column(
    'earliest',
    clock,
    'Earliest start|最早开始|earliest|earliest time|earliest start time|not before|window start|start from|start|start time|from|time|最早|最早开始时间|最早时间|开始时间|开始|执行时间|时间',
    { required },
  ),
  column(
    'latest',
    clock,
    'Latest start|最晚开始|latest|latest time|latest start time|not after|no later than|start by|window end|to|最晚|最晚开始时间|最晚时间|最迟开始|最迟开始时间|最迟|end|end time|结束时间|结束',
    { required },
  ),
  column(
    'workload',
    workload,
    'Workload|工作量|work|duration|length|minutes|mins|min|trip minutes|工时|时长|耗时|用时|持续时间|工作时长|预计时长|分钟',
  ),
  column(
    'stops',
    references('locations'),
    'Stops|停靠点|stop|route|locations|location|places|place|destination|destinations|where|途经点|路线|地点|目的地|位置',
  ),
  column(
    'serviceMinutes',
    minutes,
    'Service minutes|服务时长|service|service time|service min|dwell|dwell time|time at stops|服务时间|服务分钟|服务分钟数|停留时间|停留时长',
  ),
  column('load', count, 'Load|载量|load size|load units|totes|装载量|载货量|占用容量'),
  column(
    'dropMinutes',
    minutes,
    'Drop-off minutes|卸货时长|drop minutes|drop-off duration|unloading minutes|unload minutes|unloading|卸货分钟|卸货用时|卸载时长',
  ),
  column(
    'dropEarliest',
    clock,
    'Earliest drop-off|最早卸货|drop-off from|drop-off not before|drop-off earliest|deliver from|deliver not before|earliest delivery|最早卸货时间|最早送达|最早送达时间',
  ),
  column(
    'robot',
    reference('robots'),
    'Robot|指定机器人|pinned robot|assigned robot|assigned to|robot id|机器人',
  ),
  column('priority', priority, 'Priority|优先级|prio|urgency|importance|优先|紧急程度|重要性'),
  column(
    'finishBy',
    clock,
    'Finish by|完成期限|deadline|due|due by|done by|complete by|latest finish|最晚完成|最晚完成时间|截止时间|截止',
  ),
  column('repeat', repeat, 'Repeat|重复|repeats|recurrence|重复规则'),
  column('days', weekdays, 'Days|星期|weekdays|weekday|day|days of week|runs on|每周|周几|执行日'),
  column('dates', dates, 'Dates|日期|date|only on|on dates|指定日期|执行日期'),
  column('skipDates', dates, 'Skip dates|跳过日期|skip|except|not on|exceptions|排除日期|例外日期|跳过'),
]

const robots: Column<RobotField>[] = [
  idColumn('Robot|机器人|robot id|robot no|机器人编号|robots|vehicle|agv|amr'),
  nameColumn('robot name|机器人名称'),
  column('slots', count, 'Slots|槽位|slot|module slots|bays|槽位数|插槽|插槽数|模块槽位', { required }),
  column(
    'battery.runMinutes',
    longMinutes,
    'Runs for|满电续航|runs|run minutes|battery life|battery runtime|running time|operating time|续航时长|电池续航|运行时间|运行时长',
  ),
  column(
    'battery.chargeMinutes',
    longMinutes,
    'Charges in|充满用时|charge time|charge minutes|charging minutes|recharge time|time to charge|full charge|充电时长|充满时间|充电用时',
  ),
  column(
    'battery.floorPercent',
    percent,
    'Lowest charge|最低电量|floor|floor percent|battery floor|charge floor|minimum charge|min charge|never below|电量下限|保底电量',
  ),
  column(
    'battery.startPercent',
    percent,
    'Morning charge|起始电量|start percent|start charge|starting charge|initial charge|初始电量|早晨电量|开始电量',
  ),
  column(
    'energy',
    longMinutes,
    'Daily work limit|每日工作上限|energy|电量|daily limit|daily cap|energy minutes|battery|battery minutes|runtime|endurance|每日上限|能量|续航|续航时间|电池',
  ),
  column(
    'fits',
    references('modules'),
    'Can carry|可装模块|fits|compatible modules|modules|适配模块|兼容模块|适配|模块',
  ),
  column(
    'station',
    reference('stations'),
    'Station|指定站点|pinned station|home station|home|dock|base|站点|固定站点',
  ),
  column(
    'unavailable',
    listOf(interval, '; '),
    'Unavailable|不可用时段|charging|charging times|maintenance|downtime|不可用|充电时段|充电时间|维护时段',
  ),
]

const modules: Column<keyof Module>[] = [
  idColumn('Module|模块|module id|module type|模块编号|模块类型|modules|type|类型'),
  nameColumn('module name|模块名称'),
  column('stock', count, 'Stock|库存|in stock|quantity|qty|count|units|库存数量|库存量|数量', { required }),
  column(
    'carryWorkload',
    minutes,
    'Extra work a day|每日额外耗时|carry workload|携带工作量|carry|carry minutes|carry cost|carrying workload|搭载工作量|携带负荷|负载|workload|工作量',
    { required },
  ),
  column('capacity', count, 'Holds|可装载量|capacity|load capacity|max load|compartments|容量|最大载量|载量'),
  column('callMinutes', minutes, 'Call minutes|呼叫时长|call length|call|call duration|临时呼叫时长'),
  column(
    'excludes',
    references('modules'),
    'Excludes|互斥模块|exclusions|never with|not with|incompatible|互斥|不能同车',
  ),
  column(
    'cover',
    listOf(minimumCover, '; '),
    'Keep ready|最少待命|cover|待命下限|minimum cover|cover floor|cover floors|minimum ready|待命|最低待命',
  ),
  column(
    'callsPerHour',
    hourlyRates,
    'Calls by hour|每小时呼叫|calls per hour|calls an hour|call rates|每小时呼叫次数|呼叫频率',
  ),
  column(
    'weekendCallsPerHour',
    hourlyRates,
    'Weekend calls by hour|周末每小时呼叫|weekend calls per hour|weekend calls|周末呼叫',
  ),
]

const stations: Column<keyof Station>[] = [
  idColumn('Station|站点|station id|站点编号|stations|dock|charger|充电站|基站'),
  nameColumn('station name|站点名称'),
  column('capacity', count, 'Docks|泊位数|capacity|容量|spaces|places|berths|max robots|泊位|可停数量', {
    required,
  }),
  column('location', reference('locations'), 'Location|地点|place|waypoint|where|位置|所在地点'),
]

export const COLUMNS = { tasks, robots, modules, stations } satisfies Record<TableKind, Column[]>
