import type { Catalogue } from './catalogue.ts'

export const scenarioMessages = {
  'scenario.verbatim': { en: '{text}', zh: '{text}' },
  'scenario.wrongFormat': {
    en: 'This is not a {format} file. Choose one whose "format" is "{format}".',
    zh: '这不是 {format} 文件。请选择 "format" 为 "{format}" 的文件。',
  },
  'scenario.newerVersion': {
    en: 'This file is in format version {found}, and this WardHive reads up to {version}. Update WardHive to open it.',
    zh: '该文件的格式版本为 {found}，当前 WardHive 最高支持 {version}。请升级 WardHive 后再打开。',
  },
  'scenario.missing': { en: 'This is required. Fill it in.', zh: '此项必填，请填写。' },
  'scenario.empty': { en: 'This cannot be empty. Fill it in.', zh: '此项不能为空，请填写。' },
  'scenario.misspeltField': {
    en: 'There is no field “{field}”. Did you mean “{suggestion}”?',
    zh: '没有名为“{field}”的字段。是否应为“{suggestion}”？',
  },
  'scenario.unknownField': {
    en: 'There is no field “{field}”. Remove it, or use one of: {known}.',
    zh: '没有名为“{field}”的字段。请删除，或改用：{known}。',
  },
  'scenario.notWhole': { en: '{value} is not a whole number. Round it.', zh: '{value} 不是整数，请取整。' },
  'scenario.notNumber': {
    en: '“{value}” is not a number. Write digits only, such as 30.',
    zh: '“{value}”不是数字。请只写数字，如 30。',
  },
  'scenario.quotedNumber': {
    en: '“{value}” is in quotes, which makes it text. Take the quotes away.',
    zh: '“{value}”带有引号，会被当作文本。请去掉引号。',
  },
  'scenario.notText': {
    en: '{value} is not text. Put it in double quotes.',
    zh: '{value} 不是文本，请加上双引号。',
  },
  'scenario.notFlag': {
    en: '“{value}” is neither true nor false. Write one of those.',
    zh: '“{value}”无效，请写 true 或 false。',
  },
  'scenario.notList': {
    en: '“{value}” is not a list. Put the entries in [ ].',
    zh: '“{value}”不是列表，请把条目放在 [ ] 中。',
  },
  'scenario.notObject': {
    en: '“{value}” is not a set of fields. Put the fields in curly brackets.',
    zh: '“{value}”不是一组字段，请把字段放在花括号中。',
  },
  'scenario.notOneOf': {
    en: '“{value}” is not allowed here. Use one of: {options}.',
    zh: '此处不能用“{value}”。请使用：{options}。',
  },
  'scenario.badValue': {
    en: '“{value}” is not allowed here. Correct or remove it.',
    zh: '此处不能用“{value}”，请更正或删除。',
  },
  'scenario.tooSmall': {
    en: '{value} is too small. Use {least} or more.',
    zh: '{value} 太小，请使用不小于 {least} 的值。',
  },
  'scenario.tooBig': {
    en: '{value} is too large. Use {most} or less.',
    zh: '{value} 太大，请使用不大于 {most} 的值。',
  },
  'scenario.tooLong': {
    en: 'This is longer than the limit of {most} characters. Shorten it.',
    zh: '超过 {most} 个字符的上限，请缩短。',
  },
  'scenario.tooMany': {
    en: 'This list is over the limit of {most} entries. Remove some, or split the scenario.',
    zh: '该列表超过 {most} 项的上限。请删除部分条目，或拆分场景。',
  },
  'scenario.tooManyJobs': {
    en: 'With repeats, a day would have {jobs} jobs; the limit is {most}. Repeat less often, or split the scenario.',
    zh: '展开重复后，一天将有 {jobs} 项作业，上限为 {most}。请降低重复频率，或拆分场景。',
  },
  'scenario.badClock': {
    en: '“{value}” is not a time of day. Write it as HH:MM, such as 08:30.',
    zh: '“{value}”不是有效时间。请写成 HH:MM，如 08:30。',
  },
  'scenario.badDate': {
    en: '“{value}” is not a date. Write it as YYYY-MM-DD, such as 2027-01-04.',
    zh: '“{value}”不是有效日期。请写成 YYYY-MM-DD，如 2027-01-04。',
  },
  'scenario.badTimeZone': {
    en: '“{value}” is not a time zone. Use an IANA name, such as Europe/Berlin or Asia/Shanghai.',
    zh: '“{value}”不是有效时区。请使用 IANA 名称，如 Asia/Shanghai。',
  },
  'scenario.repeatedId': {
    en: 'The id “{id}” is used twice. Give each its own.',
    zh: '编号“{id}”重复，请为每一项使用不同的编号。',
  },
  'scenario.copyClash': {
    en: 'A repeat of this task is called “{id}”, and so is another task. Rename one.',
    zh: '该任务的一次重复名为“{id}”，与另一任务同名。请重命名其中之一。',
  },
  'scenario.misspeltId': {
    en: 'There is no “{id}”. Did you mean “{suggestion}”?',
    zh: '找不到“{id}”。是否应为“{suggestion}”？',
  },
  'scenario.unknownModule': {
    en: 'There is no module type “{id}”. Add it, or choose another.',
    zh: '没有模块类型“{id}”。请添加，或改选其他类型。',
  },
  'scenario.unknownStation': {
    en: 'There is no station “{id}”. Add it, or choose another.',
    zh: '没有站点“{id}”。请添加，或改选其他站点。',
  },
  'scenario.unknownRobot': {
    en: 'There is no robot “{id}”. Add it, or choose another.',
    zh: '没有机器人“{id}”。请添加，或改选其他机器人。',
  },
  'scenario.unknownLocation': {
    en: 'There is no location “{id}” on the site map. Add it, or choose another.',
    zh: '地图上没有地点“{id}”。请添加，或改选其他地点。',
  },
  'scenario.excludesItself': {
    en: 'A module type cannot exclude itself. Take it off its own list.',
    zh: '模块类型不能与自身互斥，请从其列表中移除。',
  },
  'scenario.noWorkload': {
    en: 'The task has no length. Give it a workload in minutes, or stops on the site map.',
    zh: '该任务没有时长。请填写工作量（分钟），或指定地图上的停靠点。',
  },
  'scenario.workloadAndStops': {
    en: 'The task has both a workload and stops. Keep one: with stops, the workload comes from the map.',
    zh: '该任务同时有工作量和停靠点，请只保留一项：有停靠点时，工作量由地图算出。',
  },
  'scenario.noService': {
    en: 'A task with stops needs its service minutes. Fill them in; 0 is allowed.',
    zh: '有停靠点的任务需要服务时长。请填写，可以为 0。',
  },
  'scenario.serviceUnused': {
    en: 'Service minutes count only with stops. Include them in the workload, or clear them.',
    zh: '服务时长仅在有停靠点时生效。请计入工作量，或将其清除。',
  },
  'scenario.stationOffMap': {
    en: 'This station is not on the map, so it can serve no task with stops. Give it a location.',
    zh: '该站点不在地图上，无法执行有停靠点的任务。请为其指定地点。',
  },
  'scenario.windowCut': {
    en: 'The window {earliest}–{latest} is cut at {dayStart}, where the planning day ends. To keep it whole, move the day’s start (dayStart) to a quiet hour.',
    zh: '时间窗 {earliest}–{latest} 在计划日结束的 {dayStart} 处被截断。如需保留完整时间窗，请把计划日起点（dayStart）改到空闲时段。',
  },
  'scenario.repeatCut': {
    en: 'Repeats stop at {dayStart}, where the planning day ends, and not at {until}. To keep them all, move the day’s start (dayStart).',
    zh: '重复会在计划日结束的 {dayStart} 停止，而不是 {until}。如需全部保留，请调整计划日起点（dayStart）。',
  },
  'scenario.neverRuns': {
    en: 'This list is empty, so the task never runs. Choose some days, or remove the list.',
    zh: '该列表为空，任务永远不会执行。请选择日期，或删除该列表。',
  },
} as const satisfies Catalogue
