export default {
  open: '打印或导出',
  title: '打印或导出 {date} 的方案',
  superseded: '此次下发已被后来的下发取代，这些文件仅供存档。',
  scope: '打印或导出的范围',
  whole: '完整方案',
  changes: '仅变更',
  lastHandedOver: '最近一次已打印或导出的下发',
  since: '自第 {number} 次下发以来 · {when}',
  people: '给工作人员',
  robots: '给机器人调度系统',
  busy: '正在生成…',
  back: '返回格式列表',
  choices: {
    print: {
      name: '打印运行单',
      hint: '总览、准备工作，以及各机器人和各病区的页面',
    },
    pdf: {
      name: '运行单 PDF',
      hint: '便于发送或存档',
    },
    html: {
      name: '运行单网页',
      hint: '可用任何浏览器打开',
    },
    xlsx: {
      name: 'Excel 工作簿',
      hint: '行程、机器人和准备工作',
    },
    csv: {
      name: 'CSV 表格',
      hint: '每次停靠一行',
    },
    ics: {
      name: '日历',
      hint: '可导入 Outlook 等日历',
    },
    rmf: {
      name: 'Open-RMF 请求',
      hint: '每个行程一条任务请求',
    },
    vda5050: {
      name: 'VDA 5050 订单',
      hint: '每个行程一条订单，含路线',
    },
  },
  settings: {
    open: '机器人设置',
    hint: '调度系统中对应本场景机器人的名称。留空则使用灰色显示的名称。更改会自动保存。',
    fleet: 'Open-RMF 车队名称',
    manufacturer: 'VDA 5050 制造商',
    version: 'VDA 5050 版本',
    actions: '机器人对各动作的命名',
    pickUp: '取货',
    dropOff: '卸货',
    wait: '在停靠点等候',
    serials: '各机器人的 VDA 5050 序列号或 Open-RMF 名称',
    findRobot: '在全部 {count} 台机器人中搜索',
    badManufacturer: '未保存：不能包含 / $ + 和 #。',
    badSerial: '未保存：只能使用 A–Z、a–z、0–9 和 _ . : -',
    serialTaken: '未保存：{robot} 已使用此序列号。',
  },
}
