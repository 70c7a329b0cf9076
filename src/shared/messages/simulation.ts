import type { Catalogue } from './catalogue.ts'

export const simulationMessages = {
  'simulation.tooManyCalls': {
    en: '{module} has over {most} calls in one hour. Lower its rates.',
    zh: '{module}每小时的呼叫超过 {most} 次。请降低频率。',
  },
  'simulation.tooLong': {
    en: 'At these rates, at most {days} days can be simulated. Use fewer days, or lower the rates.',
    zh: '按当前频率最多只能模拟 {days} 天。请减少天数或降低频率。',
  },
  'simulation.noCallLength': {
    en: '{module} has no tasks on this day, so its calls have no length. Give it callMinutes in the scenario.',
    zh: '{module}当天没有任务，无法得出呼叫时长。请在场景中设置呼叫时长。',
  },
  'simulation.badRates': {
    en: 'Give each module id a list of 24 numbers: its calls in each hour from midnight.',
    zh: '请为每个模块编号提供 24 个数字：从零点起每小时的呼叫次数。',
  },
} as const satisfies Catalogue
