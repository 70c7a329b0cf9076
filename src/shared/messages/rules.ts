import type { Catalogue } from './catalogue.ts'

export const ruleMessages = {
  'rule.unplaced': { en: '{task} has no robot.', zh: '{task} 未分配机器人。' },
  'rule.placedOnce': {
    en: '{task} is planned {times} times; keep one.',
    zh: '{task} 被安排了 {times} 次，请只保留一次。',
  },
  'rule.listedOnce': {
    en: '{robot} is listed {times} times; a plan lists every robot once.',
    zh: '{robot} 出现了 {times} 次；方案中每台机器人应恰好出现一次。',
  },
  'rule.unknown': {
    en: '{robot}: “{id}” is not in this scenario on this date. Check that the plan was made for both.',
    zh: '{robot}：该场景在此日期没有“{id}”。请确认方案对应的场景和日期。',
  },
  'rule.slots': {
    en: '{robot} carries {carried} {carried|module|modules} but has {slots} {slots|slot|slots}.',
    zh: '{robot} 装了 {carried} 个模块，但只有 {slots} 个槽位。',
  },
  'rule.missingModule': {
    en: '{robot} has a {module} task but no such module.',
    zh: '{robot} 有{module}任务，但未装该模块。',
  },
  'rule.spareModule': {
    en: '{robot} carries {module} with no task for it, and spare modules are not allowed.',
    zh: '{robot} 装有{module}模块却没有对应任务，而场景不允许备用模块。',
  },
  'rule.repeatedModule': { en: '{robot} carries {module} twice.', zh: '{robot} 重复装了{module}模块。' },
  'rule.fits': { en: 'The {module} module does not fit {robot}.', zh: '{module}模块无法装到 {robot} 上。' },
  'rule.excludes': {
    en: '{robot} carries {module} beside {other}, which must be kept apart.',
    zh: '{robot} 同时装有{module}和{other}，二者不能同车。',
  },
  'rule.mounted': {
    en: 'The modules on {robot} have to stay as they are.',
    zh: '{robot} 上的模块必须保持不变。',
  },
  'rule.pinnedStation': { en: '{robot} has to dock at {station}.', zh: '{robot} 必须停靠在 {station}。' },
  'rule.pinnedRobot': {
    en: '{task} is on {robot} but pinned to {pinned}.',
    zh: '{task} 安排给了 {robot}，但已指定由 {pinned} 执行。',
  },
  'rule.reach': {
    en: '{robot} cannot reach {task} from {station}.',
    zh: '{robot} 无法从 {station} 到达 {task}。',
  },
  'rule.early': {
    en: '{robot} starts {task} {minutes} min before its window.',
    zh: '{robot} 开始 {task} 比时间窗早 {minutes} 分钟。',
  },
  'rule.late': {
    en: '{robot} starts {task} {minutes} min too late for its window, its deadline or the end of the day.',
    zh: '{robot} 开始 {task} 晚了 {minutes} 分钟，超出时间窗、完成期限或当日结束时间。',
  },
  'rule.unavailable': {
    en: '{robot} is unavailable for {minutes} min of {task}.',
    zh: '{task} 有 {minutes} 分钟处于 {robot} 的不可用时段。',
  },
  'rule.overlap': {
    en: 'On {robot}, {task} overlaps {other} by {minutes} min.',
    zh: '{robot} 的 {task} 与 {other} 重叠 {minutes} 分钟。',
  },
  'rule.energy': {
    en: '{robot} needs {minutes} min more energy than it has.',
    zh: '{robot} 的电量还差 {minutes} 分钟。',
  },
  'rule.stock': {
    en: '{mounted} {module} {mounted|module is|modules are} mounted, with {stock} in stock.',
    zh: '装了 {mounted} 个{module}模块，但库存只有 {stock} 个。',
  },
  'rule.capacity': {
    en: '{docked} {docked|robot docks|robots dock} at {station}, which has room for {capacity}.',
    zh: '{station} 停靠了 {docked} 台机器人，但容量只有 {capacity}。',
  },
  'rule.cover': {
    en: 'From {from} to {to}, {module} cover falls to {ready} ready {ready|robot|robots}; the floor is {robots}.',
    zh: '{from} 至 {to}，{module}待命机器人降至 {ready} 台，低于下限 {robots} 台。',
  },
} as const satisfies Catalogue
