export default {
  label: '页面导航',
  today: '今日',
  plan: '方案',
  history: '历史',
  roster: '任务表',
  fleet: '车队',
  site: '场地',
  'what-if': '假设分析',
  link: '实时连接',
  scenarios: '场景',
  lab: '算法',
  settings: '设置',
  help: '帮助',
  skip: '跳到页面内容',
  currentScenario: '当前场景',
  untitled: '未命名',
  theme: {
    light: '切换到浅色主题',
    dark: '切换到深色主题',
  },
  disconnected:
    '本页面与 WardHive 的连接已断开，修改无法保存。如果 WardHive 已停止，请重新启动并打开它显示的新地址。',
}
