export default {
  missed: '已错过：{robot} 的行程中断，且没有机器人能在 {latest} 前重新开始。',
  tooLate: '已没有机器人能及时赶到；最晚须在 {latest} 开始。',
  noModule: '今天没有机器人装有{module}模块。',
  outOfReach: '装有{module}模块的机器人都无法从所在站点到达。',
  pinned: '该任务只能由 {robot} 执行，而它已停用、正忙、电量不足或未装所需模块。',
  down: '在该任务的时间窗内，装有{module}模块的机器人都已停用或不可用。',
  energy: '装有{module}模块的可用机器人都不够所需的 {minutes} 分钟电量。',
  busy: '{earliest} 至 {latest}，装有{module}模块的可用机器人都在忙或电量不足。',
}
