export default {
  foreignId: '该场景在此日期没有“{id}”。请确认方案对应的场景和日期。',
  departedTwice: '“{task}”已被列为已出发或已取消，请只保留一项。',
  noLayout: '“{robot}”已有行程，但布局中没有它。请在布局中补上它的站点和模块。',
  idTaken: '当天已有任务“{id}”，请为新任务换一个编号。',
  otherDay: '该任务在 {date} 不执行。如需添加，请去掉它的星期和日期限制。',
  unknownRobot: '方案中没有机器人“{id}”。请使用场景中的机器人编号。',
  unknownTask: '方案中没有任务“{id}”。请使用任务编号；重复任务请加上序号，如 rounds#2。',
  backInTime: '该方案已在 {last} 重排过，晚于 {at}。请使用 {last} 或更晚的时间。',
  hasLeft: '{task} 的行程已经出发，将保留在方案中。只能取消尚未出发的任务。',
  notLeft: '截至 {at}，{task} 的行程尚未出发，不能记为完成、延误或失败。请核对任务和时间。',
  untilAlone: '此选项表示故障机器人何时恢复，请用 --down 指明机器人。',
  needsRobot:
    '有 {count} 项{module}任务没有机器人。请让装有该模块的机器人恢复工作、取消其他任务，或改由人工完成。',
  needsCover: '剩余机器人不足以保持{module}呼叫的待命下限。请让机器人恢复工作，或另行安排。',
  needsNewWindow: '有 {count} 项任务已过时间。如仍需要，请以更晚的时间窗重新添加。',
}
