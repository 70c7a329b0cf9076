export default {
  noStock: '{module}模块没有库存。请增加库存。',
  noFit: '没有机器人能装{module}模块。请添加适配且有槽位的机器人。',
  outOfReach: '没有站点能往返 {stops}，{task} 无法执行。请在地图上连通该地点。',
  noStationListed: '没有站点能执行 {task}。请至少为一个站点填写其工作量。',
  noOpenStation: '能按时到达 {task} 的站点没有泊位。请为其增加泊位。',
  noTime:
    '{task} 至少需要 {minutes} 分钟，无法同时满足时间窗、完成期限和计划日范围。请调整这些时间或计划日起点。',
  carriersOutOfReach: '能装{module}模块的机器人都固定在无法执行 {task} 的站点。请取消其中一台的固定。',
  allUnavailable: '能执行 {task} 的机器人在其时间窗内都不可用。请放宽时间窗，或调整不可用时段。',
  tripEnergy:
    '{task} 连同模块需要工作 {needed} 分钟；可执行它的机器人中，{robot} 的每日上限最高，也只有 {energy} 分钟。请拆分任务或提高上限。',
  pinNoFit: '{task} 指定由 {robot} 执行，但它不能装{module}模块。请取消指定或改选机器人。',
  pinOutOfReach: '{task} 指定由 {robot} 执行，但其固定站点无法执行该任务。请取消其中一项指定。',
  pinUnavailable: '{task} 指定由 {robot} 执行，但它在该时间窗内不可用。请取消指定或调整时间。',
  pinSlots: '指定给 {robot} 的任务需要 {types} 个模块，但它只有 {slots} 个槽位。请取消部分指定。',
  pinExcludes: '指定给 {robot} 的任务同时需要{module}和{other}，二者不能同车。请取消其中一类的指定。',
  pinEnergy:
    '指定给 {robot} 的任务需要工作 {needed} 分钟，但它的每日上限只有 {energy} 分钟。请取消部分指定。',
  pinStock: '{module}任务指定给了 {robots} 台机器人，但库存只有 {stock} 个。请取消部分指定或增加库存。',
  docks: '共有 {robots} 台机器人，但只有 {docks} 个泊位。请增加泊位或添加站点。',
  pinnedDocks: '{robots} 台机器人固定在 {station}，但它只有 {capacity} 个泊位。请取消部分固定或增加泊位。',
  slots: '任务需要 {types} 种模块，但车队只有 {slots} 个槽位。请增加槽位或机器人。',
  energy:
    '当天至少需要工作 {needed} 分钟，而各机器人的每日上限合计只有 {energy} 分钟。请增加机器人、提高上限或减少任务。',
  typeEnergy:
    '{module}任务至少需要工作 {needed} 分钟，而能同时装该模块的机器人，每日上限合计只有 {energy} 分钟。请增加库存、提高上限，或减少任务。',
  rush: '{time} 必须同时进行 {trips} 个行程，但只有 {robots} 台机器人（{tasks}）。请放宽时间窗或增加机器人。',
  rushOf:
    '{time} 必须同时进行 {trips} 个{scope}行程，但只有 {robots} 台机器人能执行（{tasks}）。请放宽时间窗，或让更多机器人可以执行。',
  overload:
    '{from} 至 {to} 的行程共需 {needed} 分钟，机器人只有 {available} 分钟可用。请错开时间窗或增加机器人。',
  overloadOf:
    '{from} 至 {to} 的{scope}行程共需 {needed} 分钟，能执行的机器人只有 {available} 分钟可用。请错开时间窗，或让更多机器人可以执行。',
  coverNoCall: '{module}设有待命下限，但当天没有任务，无法得出呼叫时长。请设置呼叫时长并允许备用模块。',
  coverStock: '{module}的待命下限为 {robots} 台，但库存只有 {stock} 个。请增加库存或降低下限。',
  coverSpares:
    '{module}的待命下限为 {robots} 台，但只有 {tasks} 项任务需要该模块。请允许备用模块或降低下限。',
  cover:
    '{time} 的{module}待命下限为 {robots} 台，但最多只有 {ready} 台能待命。请降低下限，或在该时段空出机器人。',
  loadTooLarge:
    '{task} 的载量为 {load}，而{module}模块的可装载量只有 {capacity}。请拆分载量，或提高可装载量。',
  dropLate: '{task} 最早要到 {time} 才能卸完，但必须在 {finishBy} 前完成。请提前取货或卸货，或推迟完成期限。',
  dropBeforePickUp: '{task} 的最早卸货时间 {time} 早于取货时间 {pickUp}。请改到取货之后，或将其清空。',
  dropAfterDay: '{task} 从 {time} 起才能卸货，机器人来不及在当日结束前返回。请调整该时间，或调整计划日起点。',
  dropNeedsWait:
    '{task} 会比 {time} 的最早卸货时间至少早到 {minutes} 分钟，而机器人只有在串联行程中才能等待。请推迟取货，或允许一个行程完成多项任务。',
  dropWait:
    '{task} 会比 {time} 的最早卸货时间至少早到 {minutes} 分钟，而机器人最多等待 {most} 分钟。请推迟取货，或允许更长的等待。',
  tripBattery:
    '仅 {task} 一项就需要 {minutes} 分钟，超过所有电池的续航：续航最长的 {robot} 在最低电量之上只能运行 {most} 分钟。请拆分任务，或调低最低电量。',
  noTimeToCharge:
    '{task} 所需电量超过起始电量，又紧接在一天开始（{time}）之后，机器人来不及先充电。请推迟该任务，或调高起始电量。',
  noTimeToRecharge:
    '完成 {task} 后，没有机器人能在次日开始（{time}）前充回起始电量。请调整该任务或一天的开始时间，或调低起始电量。',
  recharge:
    '{from} 至 {to}，任务至少需要 {needed} 分钟，但机器人来不及充电，电池只够 {available} 分钟。请分散时间窗，或增加机器人。',
  rechargeOf:
    '{from} 至 {to}，{scope} 的任务至少需要 {needed} 分钟，但机器人来不及充电，电池只够 {available} 分钟。请分散时间窗，或让更多机器人承担。',
}
