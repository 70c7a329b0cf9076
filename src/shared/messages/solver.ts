import type { Catalogue } from './catalogue.ts'

export const solverMessages = {
  'shortage.noStock': {
    en: 'No {module} module is in stock. Add one to the stock.',
    zh: '{module}模块没有库存。请增加库存。',
  },
  'shortage.noFit': {
    en: 'No robot can carry the {module} module. Add a robot that it fits, with a free slot.',
    zh: '没有机器人能装{module}模块。请添加适配且有槽位的机器人。',
  },
  'shortage.outOfReach': {
    en: 'No station reaches {stops} and back, which {task} needs. Link it on the site map.',
    zh: '没有站点能往返 {stops}，{task} 无法执行。请在地图上连通该地点。',
  },
  'shortage.noStationListed': {
    en: 'No station can serve {task}. Give it a workload from at least one station.',
    zh: '没有站点能执行 {task}。请至少为一个站点填写其工作量。',
  },
  'shortage.noOpenStation': {
    en: 'The stations that reach {task} in time have no docks. Raise their capacity.',
    zh: '能按时到达 {task} 的站点没有泊位。请提高其容量。',
  },
  'shortage.noTime': {
    en: '{task} takes at least {minutes} min, which does not fit its window, its deadline and the planning day. Move those times, or the day’s start.',
    zh: '{task} 至少需要 {minutes} 分钟，无法同时满足时间窗、完成期限和计划日范围。请调整这些时间或计划日起点。',
  },
  'shortage.carriersOutOfReach': {
    en: 'Every robot that can carry {module} is pinned to a station that cannot serve {task}. Unpin one.',
    zh: '能装{module}模块的机器人都固定在无法执行 {task} 的站点。请取消其中一台的固定。',
  },
  'shortage.allUnavailable': {
    en: 'Every robot that could do {task} is unavailable in its window. Widen the window, or move a charging time.',
    zh: '能执行 {task} 的机器人在其时间窗内都不可用。请放宽时间窗，或调整充电时段。',
  },
  'shortage.tripEnergy': {
    en: '{task} needs {needed} min of energy with its module; {robot}, the strongest that may do it, has {energy}. Split the task, or raise the energy.',
    zh: '{task} 连同模块需要 {needed} 分钟电量；可执行它的机器人中电量最多的 {robot} 只有 {energy} 分钟。请拆分任务或提高电量。',
  },
  'shortage.pinNoFit': {
    en: '{task} is pinned to {robot}, which cannot carry {module}. Unpin it, or choose another robot.',
    zh: '{task} 指定由 {robot} 执行，但它不能装{module}模块。请取消指定或改选机器人。',
  },
  'shortage.pinOutOfReach': {
    en: '{task} is pinned to {robot}, whose pinned station cannot serve it. Remove one of the pins.',
    zh: '{task} 指定由 {robot} 执行，但其固定站点无法执行该任务。请取消其中一项指定。',
  },
  'shortage.pinUnavailable': {
    en: '{task} is pinned to {robot}, which is unavailable in its window. Unpin it, or move one of the times.',
    zh: '{task} 指定由 {robot} 执行，但它在该时间窗内不可用。请取消指定或调整时间。',
  },
  'shortage.pinSlots': {
    en: 'The tasks pinned to {robot} need {types} modules, and it has {slots} {slots|slot|slots}. Unpin some.',
    zh: '指定给 {robot} 的任务需要 {types} 个模块，但它只有 {slots} 个槽位。请取消部分指定。',
  },
  'shortage.pinExcludes': {
    en: 'The tasks pinned to {robot} need both {module} and {other}, which must be kept apart. Unpin one kind.',
    zh: '指定给 {robot} 的任务同时需要{module}和{other}，二者不能同车。请取消其中一类的指定。',
  },
  'shortage.pinEnergy': {
    en: 'The tasks pinned to {robot} need {needed} min of energy against {energy}. Unpin some.',
    zh: '指定给 {robot} 的任务需要 {needed} 分钟电量，但它只有 {energy} 分钟。请取消部分指定。',
  },
  'shortage.pinStock': {
    en: '{module} tasks are pinned to {robots} robots, with {stock} in stock. Unpin some, or add stock.',
    zh: '{module}任务指定给了 {robots} 台机器人，但库存只有 {stock} 个。请取消部分指定或增加库存。',
  },
  'shortage.docks': {
    en: 'There {robots|is|are} {robots} {robots|robot|robots} and only {docks} {docks|dock|docks}. Raise a station’s capacity, or add a station.',
    zh: '共有 {robots} 台机器人，但只有 {docks} 个泊位。请提高站点容量或添加站点。',
  },
  'shortage.pinnedDocks': {
    en: '{robots} {robots|robot is|robots are} pinned to {station}, which has {capacity} {capacity|dock|docks}. Unpin some, or raise its capacity.',
    zh: '{robots} 台机器人固定在 {station}，但它只有 {capacity} 个泊位。请取消部分固定或提高容量。',
  },
  'shortage.slots': {
    en: 'The tasks need {types} module types, and the fleet has {slots} {slots|slot|slots}. Add slots or robots.',
    zh: '任务需要 {types} 种模块，但车队只有 {slots} 个槽位。请增加槽位或机器人。',
  },
  'shortage.energy': {
    en: 'The day needs at least {needed} min of energy against the fleet’s {energy}. Add a robot, raise the energy, or drop tasks.',
    zh: '当天至少需要 {needed} 分钟电量，车队只有 {energy} 分钟。请增加机器人、提高电量或减少任务。',
  },
  'shortage.typeEnergy': {
    en: 'The {module} tasks need at least {needed} min of energy against {energy} in the robots that can carry the module at once. Add stock or energy, or drop tasks.',
    zh: '{module}任务至少需要 {needed} 分钟电量，而能同时装该模块的机器人只有 {energy} 分钟。请增加库存或电量，或减少任务。',
  },
  'shortage.rush': {
    en: 'At {time}, {trips} {trips|trip|trips} must be under way with only {robots} {robots|robot|robots} ({tasks}). Widen a window, or add a robot.',
    zh: '{time} 必须同时进行 {trips} 个行程，但只有 {robots} 台机器人（{tasks}）。请放宽时间窗或增加机器人。',
  },
  'shortage.rushOf': {
    en: 'At {time}, {trips} {trips|trip|trips} for {scope} must be under way, with only {robots} {robots|robot|robots} able to make them ({tasks}). Widen a window, or let more robots do them.',
    zh: '{time} 必须同时进行 {trips} 个{scope}行程，但只有 {robots} 台机器人能执行（{tasks}）。请放宽时间窗，或让更多机器人可以执行。',
  },
  'shortage.overload': {
    en: 'From {from} to {to}, trips take {needed} min, and the robots have {available}. Spread the windows, or add a robot.',
    zh: '{from} 至 {to} 的行程共需 {needed} 分钟，机器人只有 {available} 分钟可用。请错开时间窗或增加机器人。',
  },
  'shortage.overloadOf': {
    en: 'From {from} to {to}, trips for {scope} take {needed} min, and the robots able to make them have {available}. Spread the windows, or let more robots do them.',
    zh: '{from} 至 {to} 的{scope}行程共需 {needed} 分钟，能执行的机器人只有 {available} 分钟可用。请错开时间窗，或让更多机器人可以执行。',
  },
  'shortage.coverNoCall': {
    en: '{module} has a cover floor but no task on this day to give it a call length. Set its call minutes, and allow spare modules.',
    zh: '{module}设有待命下限，但当天没有任务，无法得出呼叫时长。请设置呼叫时长并允许备用模块。',
  },
  'shortage.coverStock': {
    en: '{module} cover needs {robots} {robots|robot|robots}, with {stock} in stock. Add stock, or lower the floor.',
    zh: '{module}的待命下限为 {robots} 台，但库存只有 {stock} 个。请增加库存或降低下限。',
  },
  'shortage.coverSpares': {
    en: '{module} cover needs {robots} {robots|robot|robots}, and only {tasks} {tasks|task calls|tasks call} for the module. Allow spare modules, or lower the floor.',
    zh: '{module}的待命下限为 {robots} 台，但只有 {tasks} 项任务需要该模块。请允许备用模块或降低下限。',
  },
  'shortage.cover': {
    en: 'At {time}, {module} cover needs {robots} {robots|robot|robots}, and at most {ready} can be ready. Lower the floor, or free a robot then.',
    zh: '{time} 的{module}待命下限为 {robots} 台，但最多只有 {ready} 台能待命。请降低下限，或在该时段空出机器人。',
  },

  'leftOut.busy': {
    en: 'Every robot that could take it is busy in its window, {from} to {to}. Widen the window, or add a robot.',
    zh: '能执行它的机器人在其时间窗 {from} 至 {to} 内都有安排。请放宽时间窗或增加机器人。',
  },
  'leftOut.energy': {
    en: 'It needs {needed} min of energy; {robot}, the nearest to having that, has {left} left. Raise the energy, or add a robot.',
    zh: '它需要 {needed} 分钟电量；最接近的 {robot} 只剩 {left} 分钟。请提高电量或增加机器人。',
  },
  'leftOut.stock': {
    en: 'The robots with the {module} module cannot take it, and none is left in stock for another. Add stock.',
    zh: '装有{module}模块的机器人无法执行它，库存也已用完。请增加库存。',
  },
  'leftOut.slots': {
    en: 'No robot that is free for it has room for the {module} module. Add slots, or a robot.',
    zh: '有空的机器人都装不下{module}模块。请增加槽位或机器人。',
  },
  'leftOut.station': {
    en: 'No robot that could take it docks at a station that can serve it. Add docks near it, or a robot.',
    zh: '能执行它的机器人都不在可到达它的站点。请在附近增加泊位或机器人。',
  },

  'solve.notFound': {
    en: 'No complete plan was found in the time, though none is proven impossible. Search for longer, widen some windows, or add a robot.',
    zh: '在限定时间内未找到完整方案，但尚未证明不可行。请延长搜索、放宽时间窗或增加机器人。',
  },
  'solve.stoppedEarly': {
    en: 'The search was stopped before it had a plan. Run it again.',
    zh: '搜索在得到方案之前已停止。请重新运行。',
  },
  'solve.useHive': {
    en: '{algorithm} found no valid plan in the time, though one exists. Use the hive algorithm.',
    zh: '{algorithm} 在限定时间内未找到有效方案，但方案确实存在。请改用 hive 算法。',
  },
} as const satisfies Catalogue
