import type { Catalogue } from './catalogue.ts'

export const storeMessages = {
  'store.fault': {
    en: 'Something went wrong inside WardHive ({cause}). Your saved work is safe. Try again; if it happens again, use “Save diagnostics” in Help and send the file to your support.',
    zh: 'WardHive 内部出错（{cause}）。已保存的内容不受影响。请重试；如再次出现，请在“帮助”中“保存诊断信息”并发给技术支持。',
  },
  'store.unknownRequest': {
    en: 'This WardHive does not know the request “{name}”. Reload the page.',
    zh: '当前 WardHive 无法识别请求“{name}”。请重新加载页面。',
  },
  'store.requestTooLarge': {
    en: 'This is over the limit of {megabytes} MB. Split it into smaller files.',
    zh: '内容超过 {megabytes} MB 的上限。请拆分成较小的文件。',
  },
  'store.notDraft': {
    en: 'A draft needs lists of tasks, robots, modules and stations, each row with an id. Reload the page.',
    zh: '草稿必须包含任务、机器人、模块和站点列表，且每行都有编号。请重新加载页面。',
  },
  'store.notFound': {
    en: 'That record is not in the database; a backup may have been restored since. Reload the page.',
    zh: '数据库中没有该记录，可能是其间恢复过备份。请重新加载页面。',
  },
  'store.unreadableRecord': {
    en: 'This record is damaged and cannot be read. To get it back, restore a backup in Settings.',
    zh: '该记录已损坏，无法读取。如需找回，请在“设置”中恢复备份。',
  },
  'store.full': {
    en: 'Nothing was saved: the disk that holds {folder} is full. Free some space, and try again.',
    zh: '未能保存：{folder} 所在的磁盘已满。请释放空间后重试。',
  },
  'store.diskFailed': {
    en: 'Nothing was saved: the disk that holds {folder} did not answer. Check that it is connected and has free space, and try again.',
    zh: '未能保存：{folder} 所在的磁盘读写失败。请确认磁盘已连接且有剩余空间，然后重试。',
  },
  'store.locked': {
    en: 'Another program has locked the database in {folder}. Close it, or wait for a virus scan or backup to end, and try again.',
    zh: '{folder} 中的数据库被其他程序锁定。请关闭该程序，或等待杀毒扫描、备份结束后重试。',
  },
  'store.readOnly': {
    en: 'WardHive may not write in {folder}. Ask IT to let this account write in that folder, and try again.',
    zh: 'WardHive 无权写入 {folder}。请联系 IT 为当前账户开通该文件夹的写入权限，然后重试。',
  },
  'store.inUse': {
    en: 'Another WardHive is using the data in {folder}. Work in that one, or close it and try again.',
    zh: '另一个 WardHive 正在使用 {folder} 中的数据。请在那个窗口中操作，或将其关闭后重试。',
  },
  'store.cannotOpen': {
    en: 'The database in {folder} cannot be opened ({cause}). It has not been changed. Try again, or call your support.',
    zh: '无法打开 {folder} 中的数据库（{cause}），数据库未被改动。请重试，或联系技术支持。',
  },
  'store.damaged': {
    en: 'The database in {folder} is damaged. Restore the last good backup.',
    zh: '{folder} 中的数据库已损坏。请恢复最近的完好备份。',
  },
  'store.setAside': {
    en: 'The database was damaged, and has been set aside as it was in {folder}. Restore a backup, or start afresh.',
    zh: '数据库已损坏，并已原样移至 {folder}。请恢复备份，或重新开始。',
  },
  'store.missing': {
    en: 'The database is missing from {folder}. Restore a backup, or start afresh.',
    zh: '{folder} 中的数据库已丢失。请恢复备份，或重新开始。',
  },
  'store.newerDatabase': {
    en: 'The database in {folder} was written by a newer WardHive, and has been left untouched. Update WardHive to open it.',
    zh: '{folder} 中的数据库由更新版本的 WardHive 写入，未作任何改动。请升级 WardHive 后再打开。',
  },
  'store.closed': {
    en: 'The database is closed for the moment. Wait a little, and try again.',
    zh: '数据库暂时处于关闭状态。请稍后重试。',
  },
  'store.noSuchBackup': {
    en: 'That backup is no longer there. Choose another.',
    zh: '该备份已不存在，请选择其他备份。',
  },
  'store.badBackup': {
    en: 'This is not a WardHive backup, or it is damaged. Nothing was changed. Choose another.',
    zh: '这不是 WardHive 备份，或备份已损坏。数据未作改动，请选择其他备份。',
  },
  'store.newerBackup': {
    en: 'This backup was made by a newer WardHive. Nothing was changed. Update WardHive to restore it.',
    zh: '该备份由更新版本的 WardHive 生成。数据未作改动，请升级 WardHive 后再恢复。',
  },
  'store.backupFailed': {
    en: 'Today’s automatic backup could not be made. Check that the disk that holds {folder} has free space and may be written to.',
    zh: '今天的自动备份未能完成。请确认 {folder} 所在的磁盘有剩余空间且可以写入。',
  },
  'store.alreadyRunning': {
    en: '{date} is already being optimised. Wait for it to end, or stop it.',
    zh: '{date} 正在优化中。请等待完成，或先停止。',
  },
  'store.searchCrashed': {
    en: 'The optimiser stopped unexpectedly. Your scenario and earlier plans are safe. Optimise again.',
    zh: '优化程序意外停止。场景和之前的方案不受影响，请重新优化。',
  },
  'store.noOperator': {
    en: 'A dispatch needs the name of whoever sends it. Fill it in.',
    zh: '下发需要填写操作员姓名。',
  },
  'store.unacknowledged': {
    en: 'The plan leaves out {task}. Acknowledge that, or choose a plan that includes it.',
    zh: '该方案未安排 {task}。请确认知晓，或改选包含该任务的方案。',
  },
  'store.notInPlan': {
    en: 'It was not in the plan when the plan was dispatched.',
    zh: '下发时，方案中没有安排该任务。',
  },
  'store.currentDispatch': {
    en: '{operator} has dispatched a plan for {date} in the meantime. Look at it first; to replace it, dispatch again with a reason.',
    zh: '{operator} 已在此期间下发了 {date} 的方案。请先查看；如需替换，请填写原因后重新下发。',
  },
  'store.noReason': {
    en: 'This replaces the current dispatch. Say why.',
    zh: '本次下发将替换当前方案，请填写原因。',
  },
  'store.nothingDispatched': {
    en: 'Nothing has been dispatched for {date}, so there is nothing to change. Dispatch a plan first.',
    zh: '{date} 尚未下发方案，无可更改。请先下发一个方案。',
  },
} as const satisfies Catalogue
