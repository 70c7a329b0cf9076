import type { Catalogue } from './catalogue.ts'

export const exportMessages = {
  'export.brokenPlan': {
    en: 'This plan breaks the scenario’s rules, so it cannot be used. Optimise again, or use the scenario that it was made for.',
    zh: '该方案违反了场景规则，无法使用。请重新优化，或使用生成该方案时的场景。',
  },
  'export.nothingSuperseded': {
    en: 'No dispatch {number} came before this one that day. Choose an earlier one, or hand over the whole plan.',
    zh: '当天在此次下发之前没有第 {number} 次下发。请选择更早的一次，或交接完整方案。',
  },
  'export.otherDate': {
    en: 'That plan is for {other}, not {date}, so this one does not replace it. Leave out --changes-only.',
    zh: '该方案的日期是 {other} 而不是 {date}，本方案并不取代它。请去掉 --changes-only。',
  },
  'export.leftOut': {
    en: '{task} is left out: no robot will do it.',
    zh: '{task} 未安排：没有机器人执行。',
  },
  'export.noMap': {
    en: 'This scenario has no site map, and robots need places to go to. Import or draw a map and give the tasks stops, or hand over run sheets, a spreadsheet or a calendar.',
    zh: '该场景没有场地地图，而机器人需要具体地点。请导入或绘制地图并为任务指定停靠点，或改用运行单、表格或日历交接。',
  },
  'export.noStops': {
    en: 'No task of this plan has stops on the site map, so there is no route to send. Give the tasks stops, or hand over run sheets, a spreadsheet or a calendar.',
    zh: '方案中的任务都没有地图上的停靠点，没有可发送的路线。请为任务指定停靠点，或改用运行单、表格或日历交接。',
  },
  'export.noRoute': {
    en: '{task} has no stops on the map and is not in this file. Send {robot} on it by hand.',
    zh: '{task} 没有地图上的停靠点，未包含在此文件中。请手动派出 {robot}。',
  },
  'export.alreadyLeft': {
    en: 'This file also holds {count} {count|trip|trips} that had left before the re-plan. To send none twice, hand over the changes only.',
    zh: '此文件还包含重排前已出发的 {count} 个行程。为避免重复发送，请仅交接变更。',
  },
  'export.serialTwice': {
    en: '{robots} have the same serial number, {serial}. Give each its own in the hand-over settings.',
    zh: '{robots} 的序列号相同（{serial}）。请在交接设置中分别指定。',
  },
  'export.timeSkipped': {
    en: 'The clocks change: {planned} does not exist on this day, so it starts at {actual}.',
    zh: '时钟调整：当天不存在 {planned}，改在 {actual} 开始。',
  },
  'export.timeTwice': {
    en: 'The clocks change: {planned} comes twice on this day. It starts at the first.',
    zh: '时钟调整：当天 {planned} 出现两次，以第一次为准。',
  },
  'export.spansChange': {
    en: 'The clocks change during this trip: it leaves at {leaves} and is back at {returns}.',
    zh: '行程途中时钟调整：{leaves} 出发，{returns} 返回。',
  },
  'export.collides': {
    en: 'The clock change makes it collide with {other} for {minutes} min. Move one of the two.',
    zh: '时钟调整使其与 {other} 冲突 {minutes} 分钟。请调整其中一个。',
  },
  'export.meetsUnavailable': {
    en: 'The clock change puts it into the robot’s unavailable time, {from}–{to}. Move it.',
    zh: '时钟调整使其落入机器人的不可用时段 {from}–{to}。请调整。',
  },
  'sheet.runSheets': {
    en: 'Run sheets',
    zh: '运行单',
  },
  'sheet.changes': {
    en: 'Changes to the run sheets',
    zh: '运行单变更',
  },
  'sheet.amends': {
    en: 'amends dispatch {number}',
    zh: '修订第 {number} 次下发',
  },
  'sheet.changesOnly': {
    en: 'changes only',
    zh: '仅变更',
  },
  'sheet.changedTrips': {
    en: 'Trips that change',
    zh: '变更的行程',
  },
  'sheet.noChanges': {
    en: 'No trip changes.',
    zh: '行程没有变化。',
  },
  'sheet.dispatchNumber': {
    en: 'dispatch {number}',
    zh: '第 {number} 次下发',
  },
  'sheet.dispatchedBy': {
    en: 'Dispatched by',
    zh: '下发人',
  },
  'sheet.reason': {
    en: 'Why it replaces the last',
    zh: '取代原因',
  },
  'sheet.timeZone': {
    en: 'Times in',
    zh: '时区',
  },
  'sheet.robotWork': {
    en: 'Robot work',
    zh: '工作量',
  },
  'sheet.reserve': {
    en: 'Robots free for calls, on average',
    zh: '平均待命台数',
  },
  'sheet.hoursMinutes': {
    en: '{hours} h {minutes} min',
    zh: '{hours} 小时 {minutes} 分钟',
  },
  'sheet.justMinutes': {
    en: '{minutes} min',
    zh: '{minutes} 分钟',
  },
  'sheet.trips': {
    en: 'Trips',
    zh: '行程',
  },
  'sheet.robots': {
    en: 'Robots',
    zh: '机器人',
  },
  'sheet.date': {
    en: 'Date',
    zh: '日期',
  },
  'sheet.robot': {
    en: 'Robot',
    zh: '机器人',
  },
  'sheet.robotName': {
    en: 'Robot name',
    zh: '机器人名称',
  },
  'sheet.station': {
    en: 'Station',
    zh: '站点',
  },
  'sheet.task': {
    en: 'Task',
    zh: '任务',
  },
  'sheet.taskName': {
    en: 'Task name',
    zh: '任务名称',
  },
  'sheet.module': {
    en: 'Module',
    zh: '模块',
  },
  'sheet.modules': {
    en: 'Modules',
    zh: '模块',
  },
  'sheet.leaves': {
    en: 'Leaves',
    zh: '出发',
  },
  'sheet.starts': {
    en: 'Starts',
    zh: '开始',
  },
  'sheet.returns': {
    en: 'Returns',
    zh: '返回',
  },
  'sheet.startsUtc': {
    en: 'Starts (UTC)',
    zh: '开始（UTC）',
  },
  'sheet.nextDay': {
    en: 'next day',
    zh: '次日',
  },
  'sheet.minutes': {
    en: 'Minutes',
    zh: '分钟',
  },
  'sheet.stops': {
    en: 'Stops',
    zh: '停靠点',
  },
  'sheet.priority': {
    en: 'Priority',
    zh: '优先级',
  },
  'sheet.low': {
    en: 'low',
    zh: '低',
  },
  'sheet.normal': {
    en: 'normal',
    zh: '普通',
  },
  'sheet.high': {
    en: 'high',
    zh: '高',
  },
  'sheet.highPriority': {
    en: 'High priority',
    zh: '高优先级',
  },
  'sheet.status': {
    en: 'Status',
    zh: '状态',
  },
  'sheet.note': {
    en: 'Note',
    zh: '备注',
  },
  'sheet.planned': {
    en: 'Planned',
    zh: '已安排',
  },
  'sheet.new': {
    en: 'New',
    zh: '新增',
  },
  'sheet.changed': {
    en: 'Changed',
    zh: '已更改',
  },
  'sheet.withdrawn': {
    en: 'Withdrawn',
    zh: '已撤回',
  },
  'sheet.was': {
    en: 'Was {robot} at {time}.',
    zh: '原为 {robot}，{time}。',
  },
  'sheet.now': {
    en: 'Now {robot} at {time}.',
    zh: '改由 {robot} 于 {time} 执行。',
  },
  'sheet.leftOut': {
    en: 'Left out',
    zh: '未安排',
  },
  'sheet.thinCover': {
    en: 'Cover falls short',
    zh: '待命不足',
  },
  'sheet.clockChange': {
    en: 'The clocks change',
    zh: '时钟调整',
  },
  'sheet.seeNotes': {
    en: 'See the notes beside the trips of {robots}.',
    zh: '请查看 {robots} 行程旁的备注。',
  },
  'sheet.workload': {
    en: 'Workload (min)',
    zh: '工作量（分钟）',
  },
  'sheet.energy': {
    en: 'Energy (min)',
    zh: '电量（分钟）',
  },
  'sheet.energyLeft': {
    en: 'Energy to spare',
    zh: '剩余电量',
  },
  'sheet.unavailable': {
    en: 'Unavailable',
    zh: '不可用时段',
  },
  'sheet.noTrips': {
    en: 'No trips are planned. It stays at its station.',
    zh: '没有安排行程，留在站点。',
  },
  'sheet.done': {
    en: 'Done',
    zh: '完成',
  },
  'sheet.setUp': {
    en: 'Set-up',
    zh: '准备工作',
  },
  'sheet.setUpSince': {
    en: 'What differs from the previous dispatch, for {date}.',
    zh: '与上一次下发（{date}）相比的变化。',
  },
  'sheet.firstSetUp': {
    en: 'There is no earlier dispatch, so this starts from bare robots.',
    zh: '没有更早的下发记录，按未装模块的机器人列出。',
  },
  'sheet.noSetUp': {
    en: 'Every module and robot stays where it is.',
    zh: '所有模块和机器人保持原位。',
  },
  'sheet.move': {
    en: 'Move to station',
    zh: '移至站点',
  },
  'sheet.mount': {
    en: 'Mount',
    zh: '安装',
  },
  'sheet.takeOff': {
    en: 'Take off',
    zh: '拆下',
  },
  'export.whichPlan': {
    en: 'The front has {count} plans. Say which, counted from 1.',
    zh: '该文件有 {count} 个方案。请指定序号（从 1 起）。',
  },
  'export.needsPrevious': {
    en: 'Changes are counted from an earlier plan. Name its front file with --previous.',
    zh: '变更需要与先前的方案比较。请用 --previous 指定其文件。',
  },
  'export.usage': {
    en: 'Give a scenario and a front to hand over a plan. With --format xlsx, give a scenario alone for its workbook, or --template alone for an empty one.',
    zh: '交接方案需要场景文件和方案文件。使用 --format xlsx 时，只给场景可导出工作簿，只给 --template 可导出空模板。',
  },
} as const satisfies Catalogue
