import type en from '../en/ahead.ts'

export default {
  menu: '提前安排',
  from: {
    title: '从以往的下发开始',
    intro: '{date} 的优化将以之前某天的方案为起点。',
    none: '{date} 之前没有下发记录，无法以此为起点。',
    dispatch: '以往的日期',
    keep: '保留当天的模块和站点',
    twice: '两种方式各优化一次，以显示保留的代价。',
    notKept:
      '有 1 台机器人是新增的或无法沿用原配置，将重新配置。 | 有 {n} 台机器人是新增的或无法沿用原配置，将重新配置。',
    searching: {
      free: '第 1 步，共 2 步：在允许更换模块和站点的情况下优化…',
      kept: '第 2 步，共 2 步：在保留模块和站点的情况下优化…',
    },
    enough: '立即结束此步',
  },
  cost: {
    moreWork: '保留配置需多用 {time}的工作量，才能达到相同的待命余量。',
    nothing: '保留配置没有代价：在相同待命余量下未找到更省的方案。',
    losesTasks: '保留配置会多出 1 项任务无法完成。 | 保留配置会多出 {n} 项任务无法完成。',
    losesCover: '保留配置会使待命数低于下限。',
    figure: '均衡方案',
    kept: '保留',
    free: '允许更换',
    rows: {
      work: '工作量',
      reserve: '平均待命机器人',
      modules: '需装卸的模块',
      stations: '需换站的机器人',
      leftOut: '未安排的任务',
      leastWork: '所有方案中的最小工作量',
      mostReserve: '所有方案中的最大待命数',
    },
    keep: '保留配置',
    change: '允许更换',
  },
  week: {
    title: '安排一周',
    intro: '依次优化七天，关闭此窗口后仍会继续。表中数字为每天的均衡方案。打开某一天即可选择并下发。',
    date: '日期',
    tasks: '任务',
    state: '结果',
    waiting: '排队中',
    notPlanned: '尚未优化',
    stale: '场景此后已修改',
    plans: '1 个方案 | {n} 个方案',
    partial: '没有完整方案 | 1 项任务未安排 | {n} 项任务未安排',
    start: '优化全部七天',
  },
} satisfies typeof en
