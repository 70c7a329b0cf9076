import type { Catalogue } from './catalogue.ts'

export const hostMessages = {
  'host.noSuchFile': {
    en: 'There is no such file. Check its name and folder.',
    zh: '找不到此文件。请检查文件名和所在文件夹。',
  },
  'host.noSuchFolder': {
    en: 'Its folder does not exist. Create the folder, or choose another.',
    zh: '所在文件夹不存在。请先创建该文件夹，或另选一个。',
  },
  'host.isFolder': {
    en: 'This is a folder. Name a file.',
    zh: '这是文件夹。请指定一个文件。',
  },
  'host.notAllowed': {
    en: 'Access was refused. The file may be read-only or open in another program: close it, or choose another.',
    zh: '访问被拒绝。文件可能为只读，或已被其他程序打开：请关闭它，或另选一个文件。',
  },
  'host.diskFull': {
    en: 'The disk is full. Free some space, or choose another disk.',
    zh: '磁盘已满。请释放空间，或另选一个磁盘。',
  },
  'host.fileFailed': {
    en: 'The file could not be used ({reason}). Check its name and the disk, then try again.',
    zh: '无法使用此文件（{reason}）。请检查文件名和磁盘后重试。',
  },
  'host.fileTooLarge': {
    en: 'The file is larger than {megabytes} MB, the most that WardHive reads. Check that it is the right file.',
    zh: '文件超过 WardHive 可读取的上限 {megabytes} MB。请确认文件是否选对。',
  },
  'host.wouldOverwrite': {
    en: 'This is also a file that the command reads, and it would be lost. Choose another name for --out.',
    zh: '此文件同时是命令的输入文件，写入会使其丢失。请为 --out 另取名称。',
  },
  'host.onlyForTables': {
    en: 'This option is for tables, and the file is a map, so it has no effect.',
    zh: '此选项用于表格，而该文件是地图，因此不起作用。',
  },
  'host.onlyForMaps': {
    en: 'This option is for maps, and the file is a table, so it has no effect.',
    zh: '此选项用于地图，而该文件是表格，因此不起作用。',
  },
  'host.onlyForHive': {
    en: 'Only the hive algorithm starts from given plans. Leave out this option or --algorithm.',
    zh: '只有 hive 算法能从已有方案开始。请去掉此选项或 --algorithm。',
  },
  'host.badUsage': {
    en: '{text}',
    zh: '{text}',
  },
  'host.fault': {
    en: 'WardHive met a fault of its own: {text}',
    zh: 'WardHive 发生内部错误：{text}',
  },
  'host.noSuchPlan': {
    en: 'There is no plan {number}: the file holds {count} {count|plan|plans}, counted from 1.',
    zh: '没有方案 {number}：文件中共有 {count} 个方案，从 1 开始编号。',
  },
  'host.noPlans': {
    en: 'The file holds no plan. Run "wardhive solve" again.',
    zh: '文件中没有任何方案。请重新运行“wardhive solve”。',
  },
  'host.wrongFigure': {
    en: '{figure} is {actual}, but the file says {stated}. Correct it, or check that the plan was made for this scenario.',
    zh: '{figure} 实为 {actual}，文件中却写作 {stated}。请更正，或确认方案是否为此场景所制定。',
  },
  'host.wrongBound': {
    en: 'workloadBound is {bound}, yet this plan itself needs only {workload}. Run "wardhive bound" again.',
    zh: 'workloadBound 为 {bound}，但此方案本身只需 {workload}。请重新运行“wardhive bound”。',
  },
  'host.notLeftOut': {
    en: '{task} is listed as left out, but it is planned or is no task of this day. Take it off the list.',
    zh: '{task} 被列为未安排，但它已被安排，或不是当天的任务。请将其从列表中移除。',
  },
  'host.dominated': {
    en: 'It is dominated by plan {other}, which is as good on both figures and better on one. Remove it.',
    zh: '此方案被方案 {other} 支配：后者两项指标都不差，且至少一项更好。请移除此方案。',
  },
  'host.repeated': {
    en: 'It repeats the workload and reserve of plan {other}. Keep one.',
    zh: '此方案的工作量和待命余量与方案 {other} 重复。请只保留一个。',
  },
  'host.outOfOrder': {
    en: 'It has less workload than the plan before it. List plans in order of workload.',
    zh: '此方案的工作量少于前一个方案。请按工作量从小到大排列。',
  },
  'host.portUnavailable': {
    en: 'Port {port} is in use or not allowed. Choose another, or leave --port out to take a free one.',
    zh: '端口 {port} 已被占用或不允许使用。请另选一个，或省略 --port 以自动选择。',
  },
  'host.disconnected': {
    en: 'WardHive is not answering, so this could not be confirmed. Start "wardhive serve" again and open the address that it prints.',
    zh: 'WardHive 没有响应，无法确认此操作。请重新运行“wardhive serve”，并打开它显示的地址。',
  },
  'host.badShellRequest': {
    en: 'The window sent a request that WardHive does not know. Close WardHive and start it again.',
    zh: '窗口发出了 WardHive 无法识别的请求。请关闭 WardHive 后重新启动。',
  },
  'host.shellFault': {
    en: 'This could not be done ({reason}). Try again; if it fails again, choose Help, Save diagnostics.',
    zh: '操作未能完成（{reason}）。请重试；若仍失败，请选择“帮助”中的“保存诊断信息”。',
  },
  'host.cannotStart': {
    en: 'WardHive could not start ({reason}). Nothing was changed. The log is in {folder}.',
    zh: 'WardHive 无法启动（{reason}）。数据未作任何更改。日志位于 {folder}。',
  },
  'host.windowCrashed': {
    en: 'The window stopped working and has been reloaded. Saved drafts, dispatches and running searches are safe.',
    zh: '窗口停止工作，现已重新加载。已保存的草稿、下发记录和正在进行的优化均不受影响。',
  },
  'host.windowKeepsCrashing': {
    en: 'The window keeps stopping. Saved drafts and dispatches are safe. Save diagnostics for your IT department, then restart the computer.',
    zh: '窗口反复停止工作。已保存的草稿和下发记录不受影响。请保存诊断信息交给信息部门，然后重启电脑。',
  },
  'host.unsavedEdits': {
    en: 'Some edits are not saved yet. If you close now, they will be lost.',
    zh: '部分编辑尚未保存。现在关闭将丢失这些编辑。',
  },
} as const satisfies Catalogue
