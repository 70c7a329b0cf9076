export default {
  verbatim: '{text}',
  wrongFormat: 'This is not a {format} file. Choose one whose "format" is "{format}".',
  newerVersion:
    'This file is in format version {found}, and this WardHive reads up to {version}. Update WardHive to open it.',
  missing: 'This is required. Fill it in.',
  empty: 'This cannot be empty. Fill it in.',
  misspeltField: 'There is no field “{field}”. Did you mean “{suggestion}”?',
  unknownField: 'There is no field “{field}”. Remove it, or use one of: {known}.',
  notWhole: '{value} is not a whole number. Round it.',
  notNumber: '“{value}” is not a number. Write digits only, such as 30.',
  quotedNumber: '“{value}” is in quotes, which makes it text. Take the quotes away.',
  notText: '{value} is not text. Put it in double quotes.',
  notFlag: '“{value}” is neither true nor false. Write one of those.',
  notList: '“{value}” is not a list. Put the entries in [ ].',
  notObject: '“{value}” is not a set of fields. Put the fields in curly brackets.',
  notOneOf: '“{value}” is not allowed here. Use one of: {options}.',
  badValue: '“{value}” is not allowed here. Correct or remove it.',
  tooSmall: '{value} is too small. Use {least} or more.',
  tooBig: '{value} is too large. Use {most} or less.',
  tooLong: 'This is longer than the limit of {most} characters. Shorten it.',
  tooMany: 'This list is over the limit of {most} entries. Remove some, or split the scenario.',
  tooManyJobs:
    'With repeats, a day would have {jobs} jobs; the limit is {most}. Repeat less often, or split the scenario.',
  badClock: '“{value}” is not a time of day. Write it as HH:MM, such as 08:30.',
  badDate: '“{value}” is not a date. Write it as YYYY-MM-DD, such as 2027-01-04.',
  badTimeZone: '“{value}” is not a time zone. Use an IANA name, such as Europe/Berlin or Asia/Shanghai.',
  repeatedId: 'The id “{id}” is used twice. Give each its own.',
  copyClash: 'A repeat of this task is called “{id}”, and so is another task. Rename one.',
  misspeltId: 'There is no “{id}”. Did you mean “{suggestion}”?',
  unknownModule: 'There is no module type “{id}”. Add it, or choose another.',
  unknownStation: 'There is no station “{id}”. Add it, or choose another.',
  unknownRobot: 'There is no robot “{id}”. Add it, or choose another.',
  unknownLocation: 'There is no location “{id}” on the site map. Add it, or choose another.',
  excludesItself: 'A module type cannot exclude itself. Take it off its own list.',
  noWorkload: 'The task has no length. Give it a workload in minutes, or stops on the site map.',
  workloadAndStops:
    'The task has both a workload and stops. Keep one: with stops, the workload comes from the map.',
  noService: 'A task with stops needs its service minutes. Fill them in; 0 is allowed.',
  serviceUnused: 'Service minutes count only with stops. Include them in the workload, or clear them.',
  stationOffMap: 'This station is not on the map, so it can serve no task with stops. Give it a location.',
  windowCut:
    'The window {earliest}–{latest} is cut at {dayStart}, where the planning day ends. To keep it whole, start the planning day at a quiet hour.',
  repeatCut:
    'Repeats stop at {dayStart}, where the planning day ends, and not at {until}. To keep them all, start the planning day at a quiet hour.',
  neverRuns: 'This list is empty, so the task never runs. Choose some days, or remove the list.',
  notHourly: 'Give 24 numbers: the calls to expect in each hour from midnight.',
  loadStops:
    'A load needs exactly two stops, where it is picked up and where it is dropped off. This task has {n|none|one|#}. Give it two, or clear the load.',
  dropUnused:
    'Only a task with a load has a drop-off, so this is not used. Give the task a load, or clear this.',
  dropTooLong:
    'The drop-off takes {dropMinutes} min, but it is part of a service time of only {serviceMinutes} min. Shorten the one or lengthen the other.',
  noEnergy: 'A robot needs a battery or a daily limit on its work. Fill in one of them.',
  startsBelowFloor:
    'The battery begins the day at {start}%, below the {floor}% that it must keep. Raise the first or lower the second.',
  noRates:
    'Plans aim at calls, but no module type expects any. Give the calls by hour (Calls… on the Plan screen), or plan for reserve.',
  ratesWithoutLength:
    'This type expects calls, but has no tasks that show how long one takes. Fill in its Call minutes.',
} as const
