export default {
  fault:
    'Something went wrong inside WardHive ({cause}). Your saved work is safe. Try again; if it happens again, use “Save diagnostics” in Help and send the file to your support.',
  unknownRequest: 'This WardHive does not know the request “{name}”. Reload the page.',
  requestTooLarge: 'This is over the limit of {megabytes} MB. Split it into smaller files.',
  notDraft:
    'A draft needs lists of tasks, robots, modules and stations, each row with an id. Reload the page.',
  notFound: 'That record is not in the database; a backup may have been restored since. Reload the page.',
  unreadableRecord:
    'This record is damaged and cannot be read. To get it back, restore a backup in Settings.',
  full: 'Nothing was saved: the disk that holds {folder} is full. Free some space, and try again.',
  diskFailed:
    'Nothing was saved: the disk that holds {folder} did not answer. Check that it is connected and has free space, and try again.',
  locked:
    'Another program has locked the database in {folder}. Close it, or wait for a virus scan or backup to end, and try again.',
  readOnly:
    'WardHive may not write in {folder}. Ask IT to let this account write in that folder, and try again.',
  inUse: 'Another WardHive is using the data in {folder}. Work in that one, or close it and try again.',
  cannotOpen:
    'The database in {folder} cannot be opened ({cause}). It has not been changed. Try again, or call your support.',
  damaged: 'The database in {folder} is damaged. Restore the last good backup.',
  setAside:
    'The database was damaged, and has been set aside as it was in {folder}. Restore a backup, or start afresh.',
  missing: 'The database is missing from {folder}. Restore a backup, or start afresh.',
  newerDatabase:
    'The database in {folder} was written by a newer WardHive, and has been left untouched. Update WardHive to open it.',
  closed: 'The database is closed for the moment. Wait a little, and try again.',
  noSuchBackup: 'That backup is no longer there. Choose another.',
  badBackup: 'This is not a WardHive backup, or it is damaged. Nothing was changed. Choose another.',
  newerBackup:
    'This backup was made by a newer WardHive. Nothing was changed. Update WardHive to restore it.',
  backupFailed:
    'Today’s automatic backup could not be made. Check that the disk that holds {folder} has free space and may be written to.',
  alreadyRunning: '{date} is already being optimised. Wait for it to end, or stop it.',
  searchCrashed:
    'The optimiser stopped unexpectedly. Your scenario and earlier plans are safe. Optimise again.',
  noOperator: 'A dispatch needs the name of whoever sends it. Fill it in.',
  unacknowledged: 'The plan leaves out {task}. Acknowledge that, or choose a plan that includes it.',
  notInPlan: 'It was not in the plan when the plan was dispatched.',
  currentDispatch:
    '{operator} has dispatched a plan for {date} in the meantime. Look at it first; to replace it, dispatch again with a reason.',
  noReason: 'This replaces the current dispatch. Say why.',
  nothingDispatched:
    'Nothing has been dispatched for {date}, so there is nothing to change. Dispatch a plan first.',
} as const
