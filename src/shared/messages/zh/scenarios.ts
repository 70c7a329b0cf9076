export default {
  new: '新建场景',
  newName: '我的病区',
  namePrompt: '场景名称',
  create: '创建',
  openFile: '打开文件…',
  fromFile: '从文件新建场景',
  saveFile: '保存到文件',
  rename: '重命名',
  renameTitle: '重命名场景',
  duplicate: '复制',
  duplicateTitle: '复制场景',
  archive: '归档',
  restore: '恢复',
  archived: '已归档（{count}）',
  archivedNote: '“{name}”已归档，其历史记录仍然保留。',
  restoredNote: '“{name}”已回到列表。',
  contents: '内容',
  edited: '最近修改',
  current: '当前打开',
  unfinished: '有错误',
  counts: {
    tasks: '{n} 项任务',
    robots: '{n} 台机器人',
    stations: '{n} 个站点',
  },
  fromSample: '从示例开始',
  synthetic: '示例为合成数据。打开后得到一份副本，可随意修改。',
  samples: {
    ward: {
      name: '示例病区',
      text: '一个外科病区，没有地图：每项任务直接给出从各站点出发所需的分钟数。最快看到方案。',
    },
    clinic: {
      name: '示例门诊',
      text: '两层楼、一部电梯，含重复巡查、充电时段，并为紧急配送留有待命机器人。',
    },
    hospital: {
      name: '示例医院',
      text: '五层楼全天运转，从药房、手术室到各病区，是完整规模的一天。',
    },
    chained: {
      name: '串联配送',
      text: '一家医院：机器人一趟运送多件物品，在行程之间充电，并为临时呼叫保持待命。',
    },
  },
  welcome: {
    title: '欢迎使用 WardHive',
    text: '安排好机器人的一天：既完成任务表，又在临时呼叫到来时有机器人待命。',
    describe: {
      title: '录入工作',
      text: '从电子表格粘贴任务表，列出机器人；如有地图，一并导入。',
    },
    choose: {
      title: '选择方案',
      text: '优化之后，在更少的工作量与更充分的呼叫准备之间取舍。',
    },
    run: {
      title: '当日运行',
      text: '下发方案，响应呼叫，机器人故障时随时重排。',
    },
  },
}
