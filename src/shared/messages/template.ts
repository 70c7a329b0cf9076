import type { Catalogue } from './catalogue.ts'

export const templateMessages = {
  'template.title': {
    en: 'WardHive template',
    zh: 'WardHive 模板',
  },
  'template.guide': {
    en: 'How to fill in',
    zh: '填写说明',
  },
  'template.sheet': {
    en: 'Sheet',
    zh: '工作表',
  },
  'template.column': {
    en: 'Column',
    zh: '列',
  },
  'template.required': {
    en: 'Required',
    zh: '必填',
  },
  'template.yes': {
    en: 'yes',
    zh: '是',
  },
  'template.example': {
    en: 'Example',
    zh: '示例',
  },
  'template.meaning': {
    en: 'Meaning',
    zh: '含义',
  },
  'template.id': {
    en: 'A short name that no other row of the sheet has.',
    zh: '简短的编号，在本表中不能重复。',
  },
  'template.name': {
    en: 'A longer name, shown in its place.',
    zh: '较完整的名称，用于显示。',
  },
  'template.module': {
    en: 'The module that the task needs.',
    zh: '任务所需的模块。',
  },
  'template.earliest': {
    en: 'The earliest time to start.',
    zh: '最早可以开始的时间。',
  },
  'template.latest': {
    en: 'The latest time to start.',
    zh: '最晚必须开始的时间。',
  },
  'template.workload': {
    en: 'Minutes for the round trip, or by station: S1: 20; S2: 25. Give this or Stops.',
    zh: '往返所需分钟数，也可按站点写：S1: 20; S2: 25。与停靠点二选一。',
  },
  'template.stops': {
    en: 'Locations on the site map, in order.',
    zh: '地图上的地点，按先后顺序。',
  },
  'template.serviceMinutes': {
    en: 'With Stops: the minutes spent at them in all.',
    zh: '有停靠点时：在各停靠点作业的总分钟数。',
  },
  'template.robot': {
    en: 'The only robot that may do it.',
    zh: '只能由这台机器人执行。',
  },
  'template.priority': {
    en: 'Low, normal or high: what is left out first when not everything fits.',
    zh: '低、普通或高：排不下时，先舍弃低优先级任务。',
  },
  'template.finishBy': {
    en: 'The work must be over by then.',
    zh: '必须在此时间前完成。',
  },
  'template.repeat': {
    en: 'How often it comes again in the day, and until when.',
    zh: '一天内重复的间隔和截止时间。',
  },
  'template.days': {
    en: 'The weekdays on which it runs; empty for all.',
    zh: '在星期几执行；留空表示每天。',
  },
  'template.dates': {
    en: 'It runs on these dates only.',
    zh: '仅在这些日期执行。',
  },
  'template.skipDates': {
    en: 'It does not run on these dates.',
    zh: '这些日期不执行。',
  },
  'template.slots': {
    en: 'How many modules it can carry.',
    zh: '最多可装几个模块。',
  },
  'template.energy': {
    en: 'The minutes of work that it has in a day.',
    zh: '一天可工作的分钟数。',
  },
  'template.fits': {
    en: 'The only modules that it can carry; empty for all.',
    zh: '只能装这些模块；留空表示不限。',
  },
  'template.station': {
    en: 'The station at which it must dock.',
    zh: '必须停靠的站点。',
  },
  'template.unavailable': {
    en: 'Charging or maintenance times, with a semicolon between them.',
    zh: '充电或维护时段，多个时段用分号隔开。',
  },
  'template.stock': {
    en: 'How many there are.',
    zh: '现有数量。',
  },
  'template.carryWorkload': {
    en: 'The minutes of energy that carrying one costs a robot in a day.',
    zh: '机器人携带该模块一天所耗的电量（分钟）。',
  },
  'template.callMinutes': {
    en: 'How long an unplanned call takes; empty for the mean of its tasks.',
    zh: '一次临时呼叫的时长；留空则取同类任务的平均值。',
  },
  'template.excludes': {
    en: 'Modules that are never on one robot with it.',
    zh: '不能与其同车的模块。',
  },
  'template.cover': {
    en: 'The fewest robots that must be ready, and when.',
    zh: '在哪些时段至少要有几台机器人待命。',
  },
  'template.capacity': {
    en: 'How many robots can dock there.',
    zh: '可停靠的机器人数量。',
  },
  'template.location': {
    en: 'Where it is on the site map.',
    zh: '在地图上的地点。',
  },
} as const satisfies Catalogue
