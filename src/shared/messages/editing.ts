import type { Catalogue } from './catalogue.ts'

export const editingMessages = {
  'editing.unconfirmed': {
    en: '“{value}” can be used now. Open the cell and press Enter to confirm it.',
    zh: '“{value}”现在可以使用。请打开该单元格并按 Enter 确认。',
  },
  'editing.misfit': {
    en: 'The pasted cells would run past the edge of the table. Paste fewer, or start further up or left.',
    zh: '粘贴的单元格超出了表格边界。请减少粘贴的内容，或从更靠上、靠左的位置开始。',
  },
  'editing.comma': { en: ', ', zh: '，' },
  'editing.everyMinutes': { en: 'every {minutes} min', zh: '每 {minutes} 分钟' },
  'editing.everyHours': { en: 'every {hours} h', zh: '每 {hours} 小时' },
  'editing.everyHoursMinutes': { en: 'every {hours} h {minutes} min', zh: '每 {hours} 小时 {minutes} 分钟' },
  'editing.fromTo': { en: '{from} to {to}', zh: '{from}至{to}' },
  'editing.everyDay': { en: 'every day', zh: '每天' },
  'editing.never': { en: 'never', zh: '从不执行' },
  'editing.onlyOn': { en: 'only on {dates}', zh: '仅限 {dates}' },
  'editing.notOn': { en: 'not on {dates}', zh: '跳过 {dates}' },
  'editing.dateCount': { en: '{count} dates', zh: '{count} 个日期' },
  'editing.mon': { en: 'Mon', zh: '周一' },
  'editing.tue': { en: 'Tue', zh: '周二' },
  'editing.wed': { en: 'Wed', zh: '周三' },
  'editing.thu': { en: 'Thu', zh: '周四' },
  'editing.fri': { en: 'Fri', zh: '周五' },
  'editing.sat': { en: 'Sat', zh: '周六' },
  'editing.sun': { en: 'Sun', zh: '周日' },
} as const satisfies Catalogue
