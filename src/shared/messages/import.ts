import type { Catalogue } from './catalogue.ts'

export const importMessages = {
  'import.tooLarge': {
    en: 'This file is over the limit of {megabytes} MB. Split it, or remove what WardHive does not need.',
    zh: '文件超过 {megabytes} MB 的上限。请拆分文件，或删除不需要的内容。',
  },
  'import.tooDeep': {
    en: 'This file is nested more than {most} levels deep, which no real one is. Check that it is the right file.',
    zh: '文件的嵌套超过 {most} 层，正常文件不会如此。请确认文件是否正确。',
  },
  'import.tooManyValues': {
    en: 'This file holds more values than WardHive reads at once. Split it, or check that it is the right file.',
    zh: '文件中的数据项过多，无法一次读取。请拆分文件，或确认文件是否正确。',
  },
  'import.emptyFile': {
    en: 'There is nothing in this file. Check that it was saved completely.',
    zh: '文件中没有内容。请确认文件已完整保存。',
  },
  'import.notText': {
    en: 'This is not a text file. Check that it is the right file, or save it again as UTF-8.',
    zh: '这不是文本文件。请确认文件是否正确，或另存为 UTF-8。',
  },
  'import.damagedText': {
    en: 'Part of this file is not valid UTF-8. Save it again from the program that made it.',
    zh: '文件中有一部分不是有效的 UTF-8。请用生成它的程序重新保存。',
  },
  'import.repeatedKey': {
    en: 'Line {line}, column {column}: the field “{key}” is given twice. Keep one.',
    zh: '第 {line} 行第 {column} 列：字段“{key}”出现了两次，请只保留一个。',
  },
  'import.jsonSyntax': {
    en: 'Line {line}, column {column}: “{found}” is not valid JSON here. Check the commas, brackets and straight double quotes.',
    zh: '第 {line} 行第 {column} 列：此处的“{found}”不是有效的 JSON。请检查逗号、括号和半角双引号。',
  },
  'import.jsonComma': {
    en: 'Line {line}, column {column}: the JSON lacks a comma before this. Add one.',
    zh: '第 {line} 行第 {column} 列：JSON 在此之前缺少逗号，请补上。',
  },
  'import.jsonLastComma': {
    en: 'Line {line}, column {column}: JSON allows no comma before a closing bracket. Remove it.',
    zh: '第 {line} 行第 {column} 列：JSON 的右括号前不能有逗号，请删除。',
  },
  'import.jsonUnfinished': {
    en: 'Line {line}, column {column}: the JSON ends before all its brackets are closed. Close them, or check that the file was saved completely.',
    zh: '第 {line} 行第 {column} 列：JSON 的括号尚未闭合。请补全，或确认文件已完整保存。',
  },
  'import.jsonOpenText': {
    en: 'Line {line}, column {column}: this JSON text has no closing double quote. Add one, or check that the file was saved completely.',
    zh: '第 {line} 行第 {column} 列：这段 JSON 文本缺少结尾的双引号。请补上，或确认文件已完整保存。',
  },
  'import.jsonComment': {
    en: 'Line {line}, column {column}: JSON allows no comments. Remove this one.',
    zh: '第 {line} 行第 {column} 列：JSON 不允许注释，请删除。',
  },
  'import.notTasks': {
    en: 'This is not a list of tasks. Write them as in a scenario file, between [ and ].',
    zh: '这不是任务列表。请按场景文件的写法，把任务放在 [ ] 中。',
  },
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
