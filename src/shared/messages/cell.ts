import type { Catalogue } from './catalogue.ts'

export const cellMessages = {
  'cell.ambiguousNumber': {
    en: 'The mark in “{value}” may separate thousands or decimals. Write the number without it.',
    zh: '“{value}”中的符号可能是千位分隔符，也可能是小数点。请去掉该符号。',
  },
  'cell.badDuration': {
    en: '“{value}” is not a length of time. Write minutes, such as 45, or 1:30, or 1.5 h.',
    zh: '“{value}”不是有效时长。请写分钟数，如 45，或写成 1:30、1.5 小时。',
  },
  'cell.ambiguousDuration': {
    en: '“{value}” may be hours and minutes, or minutes and seconds. Write the number of minutes.',
    zh: '“{value}”可能是“时:分”，也可能是“分:秒”。请直接写分钟数。',
  },
  'cell.hoursOrDecimal': {
    en: '“{value}” may or may not be hours and minutes. Write the number of minutes, or 1:30 for an hour and a half.',
    zh: '“{value}”分不清是否表示“时.分”。请直接写分钟数，或写成 1:30 表示一个半小时。',
  },
  'cell.ambiguousTime': {
    en: '“{value}” can be read as more than one time of day. Write it as HH:MM, such as 08:30.',
    zh: '“{value}”可以理解为不同的时间。请写成 HH:MM，如 08:30。',
  },
  'cell.seconds': {
    en: '“{value}” has seconds, and plans are in whole minutes. Round it to HH:MM.',
    zh: '“{value}”带有秒数，而方案以整分钟计。请写成 HH:MM。',
  },
  'cell.badInterval': {
    en: '“{value}” is not a span of time. Write it as 12:00–13:00.',
    zh: '“{value}”不是有效时段。请写成 12:00–13:00。',
  },
  'cell.ambiguousInterval': {
    en: 'In “{value}” only one end says morning or afternoon. Use the 24-hour clock, such as 14:00–15:00.',
    zh: '“{value}”只有一端注明了上午或下午。请使用 24 小时制，如 14:00–15:00。',
  },
  'cell.badCover': {
    en: '“{value}” is not a cover floor. Write the times and the robots, such as 08:00–18:00 ×2.',
    zh: '“{value}”不是有效的待命下限。请写明时段和台数，如 08:00–18:00 ×2。',
  },
  'cell.badRepeat': {
    en: '“{value}” is not a repeat. Say how often and until when, such as “every 2 h until 18:00”.',
    zh: '“{value}”不是有效的重复规则。请写明间隔和截止时间，如“每 2 小时，至 18:00”。',
  },
  'cell.badDays': {
    en: '“{value}” is not a list of weekdays. Write it as Mon–Fri, or Mon, Wed, Sat.',
    zh: '“{value}”不是有效的星期。请写成“周一至周五”或“周一、周三”。',
  },
  'cell.ambiguousDate': {
    en: 'In “{value}” either number may be the month. Write it as YYYY-MM-DD.',
    zh: '“{value}”中分不清月和日。请写成 YYYY-MM-DD。',
  },
  'cell.ambiguousName': {
    en: '“{value}” may mean any of {ids}. Write the id of the one you mean.',
    zh: '“{value}”可能指 {ids} 中的任何一个。请写明编号。',
  },
  'cell.badWorkloads': {
    en: '“{value}” is not a workload. Write minutes, or each station once with its minutes: S1: 20; S2: 25.',
    zh: '“{value}”不是有效的工作量。请写分钟数，或逐个站点写明：S1: 20; S2: 25。',
  },
} as const satisfies Catalogue
