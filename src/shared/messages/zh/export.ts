export default {
  brokenPlan: '该方案违反了场景规则，无法使用。请重新优化，或使用生成该方案时的场景。',
  nothingSuperseded: '当天在此次下发之前没有第 {number} 次下发。请选择更早的一次，或导出完整方案。',
  otherDate: '该方案的日期是 {other} 而不是 {date}，本方案并不取代它。请去掉 --changes-only。',
  leftOut: '{task} 未安排：没有机器人执行。',
  noMap:
    '该场景没有场地地图，而机器人需要具体地点。请导入或绘制地图并为任务指定停靠点，或改为导出运行单、表格或日历。',
  noStops:
    '方案中的任务都没有地图上的停靠点，没有可发送的路线。请为任务指定停靠点，或改为导出运行单、表格或日历。',
  noRoute: '{task} 没有地图上的停靠点，未包含在此文件中。请手动派出 {robot}。',
  alreadyLeft: '此文件还包含重排前已出发的 {count} 个行程。为避免重复发送，请仅导出变更。',
  serialTwice: '{robots} 的序列号相同（{serial}）。请在机器人设置中分别指定。',
  noWay: '地图上没有供 {robot} 从 {from} 到 {to} 的路线。请手动将其送回站点。',
  mayBeStranded:
    '{robot} 可能已出发执行被撤回的行程。订单取消后它会停在原地，并拒绝从站点开始的订单。请先让它返回：手动送回，或在命令行使用 --stopped-at。',
  changesUnderWay:
    '{robot} 的行程在途中变更。请等它完成在{place}的操作（{step}），再取消原行程并发送其余部分。',
  inventedWaypoint:
    '“{place}”像是导入地图时为没有独立名称的路点生成的名称。Open-RMF 会拒绝所有前往未知地点的请求。请在建筑地图中为该路点命名，并把该地点的编号改为这个名称。',
  rmfCancellations:
    '此文件中的取消请求只有通过 ROS 2 发送时才能直接使用。通过 rmf-web 发送时，请按 request_id 标签找到任务，再用服务器分配的编号取消，否则原行程仍会执行。',
  timeSkipped: '时钟调整：当天不存在 {planned}，改在 {actual} 开始。',
  timeTwice: '时钟调整：当天 {planned} 出现两次，以第一次为准。',
  spansChange: '行程途中时钟调整：{leaves} 出发，{returns} 返回。',
  collides: '时钟调整使其与 {other} 冲突 {minutes} 分钟。请调整其中一个。',
  meetsUnavailable: '时钟调整使其落入机器人的不可用时段 {from}–{to}。请调整。',
  whichPlan: '该文件有 {count} 个方案。请指定序号（从 1 起）。',
  needsPrevious: '变更需要与先前的方案比较。请用 --previous 指定其文件。',
  planForEach: '请按相同顺序为每个 --previous 各给一个 --previous-plan。',
  usage:
    '导出方案需要场景文件和方案文件。使用 --format xlsx 时，只给场景可导出工作簿，只给 --template 可导出空模板。',
}
