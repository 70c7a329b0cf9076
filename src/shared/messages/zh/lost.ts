export default {
  missed: '已错过：{robot} 的行程中断，且没有机器人能在 {latest} 前重新开始。',
  stranded: '物品还在 {robot} 上，位于{place}或其附近，没有机器人能及时去取。请人工送达。',
  charge: '{earliest} 至 {latest}，装有{module}模块的空闲机器人电量都不够。',
  tooLate: '已没有机器人能及时赶到；最晚须在 {latest} 开始。',
  noModule: '今天没有机器人装有{module}模块。',
  outOfReach: '装有{module}模块的机器人都无法从所在站点到达。',
  pinned: '该任务只能由 {robot} 执行，而它已停用、正忙、电量不足、已达每日上限或未装所需模块。',
  down: '在该任务的时间窗内，装有{module}模块的机器人都已停用或不可用。',
  energy: '装有{module}模块的可用机器人的每日上限余量都不够所需的 {minutes} 分钟。',
  busy: '{earliest} 至 {latest}，装有{module}模块的可用机器人都在忙或已达每日上限。',
}
