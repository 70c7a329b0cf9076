import type en from '../en/simulation.ts'

export default {
  intro: '各方案面对同样的 {days} 天随机呼叫，每天约 {calls} 次。范围为 95% 置信区间。',
  assumed: '在您设置之前，呼叫频率为假定值。',
  noCalls: '当天没有任何类型具有呼叫时长，无法模拟。',
  playing: '正在模拟',
  call: '呼叫类型',
  all: '全部呼叫',
  atOnce: '立即响应',
  within15: '15 分钟内',
  wait90: '九成等待不超过',
  never: '无法响应',
  minutes: '{minutes} 分钟',
  days: '天数',
  seed: '随机种子',
  rates: {
    open: '呼叫频率…',
    title: '每小时的临时呼叫',
    hint: '平均一天中每小时预计的呼叫次数。修改全天合计会按比例调整各小时。',
    hour: '时段',
    total: '全天',
    cell: '{module}，{time}',
    reset: '恢复假定频率',
    done: '完成',
  },
} satisfies typeof en
