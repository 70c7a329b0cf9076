export default {
  noSuchFile: 'There is no such file. Check its name and folder.',
  noSuchFolder: 'Its folder does not exist. Create the folder, or choose another.',
  isFolder: 'This is a folder. Name a file.',
  notAllowed:
    'Access was refused. The file may be read-only or open in another program: close it, or choose another.',
  diskFull: 'The disk is full. Free some space, or choose another disk.',
  fileFailed: 'The file could not be used ({reason}). Check its name and the disk, then try again.',
  fileTooLarge:
    'The file is larger than {megabytes} MB, the most that WardHive reads. Check that it is the right file.',
  wouldOverwrite:
    'This is also a file that the command reads, and it would be lost. Choose another name for --out.',
  onlyForTables: 'This option is for tables, and the file is a map, so it has no effect.',
  onlyForMaps: 'This option is for maps, and the file is a table, so it has no effect.',
  onlyForHive: 'Only the hive algorithm takes this option. Leave out the option or --algorithm.',
  badUsage: '{text}',
  fault: 'WardHive met a fault of its own: {text}',
  noSuchPlan: 'There is no plan {number}: the file holds {count} {count|plan|plans}, counted from 1.',
  noPlans: 'The file holds no plan. Run "wardhive solve" again.',
  wrongFigure:
    '{figure} is {actual}, but the file says {stated}. Correct it, or check that the plan was made for this scenario.',
  wrongBound:
    'workloadBound is {bound}, yet this plan itself needs only {workload}. Run "wardhive bound" again.',
  notLeftOut:
    '{task} is listed as left out, but it is planned or is no task of this day. Take it off the list.',
  dominated:
    'It is dominated by plan {other}, which is as good on both figures and better on one. Remove it.',
  repeated: 'It is no better and no worse than plan {other}. Keep one.',
  outOfOrder: 'It has less workload than the plan before it. List plans in order of workload.',
  portUnavailable:
    'Port {port} is in use or not allowed. Choose another, or leave --port out to take a free one.',
  disconnected:
    'WardHive is not answering, so this could not be confirmed. Start "wardhive serve" again and open the address that it prints.',
  badShellRequest:
    'The window sent a request that WardHive does not know. Close WardHive and start it again.',
  shellFault:
    'This could not be done ({reason}). Try again; if it fails again, choose Help, Save diagnostics.',
  cannotStart: 'WardHive could not start ({reason}). Nothing was changed. The log is in {folder}.',
  windowCrashed:
    'The window stopped working and has been reloaded. Saved drafts, dispatches and running searches are safe.',
  windowKeepsCrashing:
    'The window keeps stopping. Saved drafts and dispatches are safe. Save diagnostics for your IT department, then restart the computer.',
  unsavedEdits: 'Some edits are not saved yet. If you close now, they will be lost.',
} as const
