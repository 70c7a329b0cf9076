import type { Catalogue } from './catalogue.ts'

export const operationsMessages = {
  'replan.foreignId': {
    en: 'This scenario has no “{id}” on this date. Check that the plan was made for both.',
    zh: '该场景在此日期没有“{id}”。请确认方案对应的场景和日期。',
  },
  'replan.departedTwice': {
    en: '“{task}” is already listed as departed or cancelled. Keep one entry.',
    zh: '“{task}”已被列为已出发或已取消，请只保留一项。',
  },
  'replan.noLayout': {
    en: '“{robot}” has made a trip but is not in the layout. Add its station and modules there.',
    zh: '“{robot}”已有行程，但布局中没有它。请在布局中补上它的站点和模块。',
  },
  'replan.idTaken': {
    en: 'The day already has a task “{id}”. Give the new one another id.',
    zh: '当天已有任务“{id}”，请为新任务换一个编号。',
  },
  'replan.otherDay': {
    en: 'This task does not run on {date}. Remove its days and dates to add it.',
    zh: '该任务在 {date} 不执行。如需添加，请去掉它的星期和日期限制。',
  },
  'replan.unknownRobot': {
    en: 'There is no robot “{id}” in this plan. Use a robot’s id from the scenario.',
    zh: '方案中没有机器人“{id}”。请使用场景中的机器人编号。',
  },
  'replan.unknownTask': {
    en: 'There is no task “{id}” in this plan. Use a task’s id; for one of its repeats, add the number, as in rounds#2.',
    zh: '方案中没有任务“{id}”。请使用任务编号；重复任务请加上序号，如 rounds#2。',
  },
  'replan.backInTime': {
    en: 'This plan was already re-planned at {last}, which is after {at}. Give {last} or a later time.',
    zh: '该方案已在 {last} 重排过，晚于 {at}。请使用 {last} 或更晚的时间。',
  },
  'replan.hasLeft': {
    en: 'The trip for {task} has already left, so it stays in the plan. Cancel only tasks that are still to come.',
    zh: '{task} 的行程已经出发，将保留在方案中。只能取消尚未出发的任务。',
  },
  'replan.notLeft': {
    en: 'The trip for {task} has not left by {at}, so it cannot be done, late or failed yet. Check the task and the time.',
    zh: '截至 {at}，{task} 的行程尚未出发，不能记为完成、延误或失败。请核对任务和时间。',
  },
  'replan.untilAlone': {
    en: 'This says when a broken robot works again. Name the robot with --down.',
    zh: '此选项表示故障机器人何时恢复，请用 --down 指明机器人。',
  },
  'replan.needsRobot': {
    en: '{count} {module} {count|task has|tasks have} no robot. Bring a robot with that module back into service, cancel other work, or do {count|it|them} by hand.',
    zh: '有 {count} 项{module}任务没有机器人。请让装有该模块的机器人恢复工作、取消其他任务，或改由人工完成。',
  },
  'replan.needsCover': {
    en: 'Too few robots are left to keep the cover floor for {module} calls. Bring one back into service, or arrange other cover.',
    zh: '剩余机器人不足以保持{module}呼叫的待命下限。请让机器人恢复工作，或另行安排。',
  },
  'replan.needsNewWindow': {
    en: 'The time for {count} {count|task|tasks} has passed. If still needed, add {count|it|them} again with a later window.',
    zh: '有 {count} 项任务已过时间。如仍需要，请以更晚的时间窗重新添加。',
  },
  'lost.missed': {
    en: 'Missed: its trip on {robot} broke off, and no robot can start it again by {latest}.',
    zh: '已错过：{robot} 的行程中断，且没有机器人能在 {latest} 前重新开始。',
  },
  'lost.tooLate': {
    en: 'No robot can be there in time any more; it had to start by {latest}.',
    zh: '已没有机器人能及时赶到；最晚须在 {latest} 开始。',
  },
  'lost.noModule': {
    en: 'No robot carries a {module} module today.',
    zh: '今天没有机器人装有{module}模块。',
  },
  'lost.outOfReach': {
    en: 'No robot with a {module} module can reach it from its station.',
    zh: '装有{module}模块的机器人都无法从所在站点到达。',
  },
  'lost.pinned': {
    en: 'Only {robot} may do it, and it is down, busy, short of energy or not equipped.',
    zh: '该任务只能由 {robot} 执行，而它已停用、正忙、电量不足或未装所需模块。',
  },
  'lost.down': {
    en: 'Every robot with a {module} module is down or unavailable when it is due.',
    zh: '在该任务的时间窗内，装有{module}模块的机器人都已停用或不可用。',
  },
  'lost.energy': {
    en: 'No working robot with a {module} module has the {minutes} min of energy that it needs.',
    zh: '装有{module}模块的可用机器人都不够所需的 {minutes} 分钟电量。',
  },
  'lost.busy': {
    en: 'From {earliest} to {latest}, every working robot with a {module} module is busy or short of energy.',
    zh: '{earliest} 至 {latest}，装有{module}模块的可用机器人都在忙或电量不足。',
  },
  'today.superseded': {
    en: 'Another plan has been dispatched meanwhile, so nothing was changed. Look at the current plan and try again.',
    zh: '期间已下发了另一个方案，因此未作任何更改。请查看当前方案后重试。',
  },
  'today.otherDay': {
    en: 'This plan is for {date}, which is not the day now running. Use the Plan screen for other days.',
    zh: '该方案属于 {date}，不是当前计划日。其他日期请在“方案”页面处理。',
  },
  'today.stale': {
    en: 'Time has moved on, and these changes no longer fit what has happened. Nothing was sent; work them out again.',
    zh: '时间已过，这些变更与实际情况不再相符。尚未下发，请重新计算。',
  },
  'today.cannotAnswer': {
    en: '{robot} can no longer take this call. Choose again from the list.',
    zh: '{robot} 已无法响应此呼叫，请从列表中重新选择。',
  },
  'today.lateNeedsMinutes': {
    en: 'Say how many minutes late the trip is.',
    zh: '请填写行程延误的分钟数。',
  },
} as const satisfies Catalogue
