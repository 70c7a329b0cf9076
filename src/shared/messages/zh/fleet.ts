export default {
  unset: {
    fits: '任意模块',
    station: '任意站点',
    unavailable: '全天可用',
    battery: '未填电池',
    energy: '不限',
    callMinutes: '平均值',
    cover: '不要求',
  },
  cover: '{from}–{to} 至少 {robots} 台',
  totals: {
    robots: '槽位共 {slots} 个',
    modules: '库存模块 {stock} 个 · 机器人槽位 {slots} 个',
    stations: '泊位共 {docks} 个 · 机器人 {robots} 台',
  },
  workloads: {
    title: '工作量表',
    about: '各任务从各站点往返一趟的分钟数。有停靠点的任务由地图算出。',
    task: '任务',
    taskHint: '请在任务表中添加和命名任务。',
    hint: '从该站点往返一趟的分钟数。留空表示该站点无法执行此任务。',
    cannot: '无法执行',
    empty: '暂无可填写的内容',
    emptyText: '请先在此添加站点、在任务表中添加任务，再填写各任务从各站点出发所需的分钟数。',
    mapped: '工作量均由地图算出',
    mappedText: '所有任务都有停靠点，因此从各站点出发的工作量由场地地图计算。',
  },
}
