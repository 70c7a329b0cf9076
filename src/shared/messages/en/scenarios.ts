export default {
  new: 'New scenario',
  newName: 'My ward',
  namePrompt: 'Scenario name',
  create: 'Create',
  openFile: 'Open a file…',
  fromFile: 'New scenario from a file',
  saveFile: 'Save to a file',
  rename: 'Rename',
  renameTitle: 'Rename scenario',
  duplicate: 'Duplicate',
  duplicateTitle: 'Duplicate scenario',
  archive: 'Archive',
  restore: 'Restore',
  archived: 'Archived ({count})',
  archivedNote: '{name} is archived. Its history is kept.',
  restoredNote: '{name} is back in the list.',
  contents: 'Contents',
  edited: 'Last edited',
  current: 'Open now',
  unfinished: 'Has errors',
  counts: {
    tasks: '{n} {n|task|tasks}',
    robots: '{n} {n|robot|robots}',
    stations: '{n} {n|station|stations}',
  },
  fromSample: 'Start from a sample',
  synthetic: 'The data is synthetic. You get a copy of your own to change.',
  samples: {
    ward: {
      name: 'Sample ward',
      text: 'One surgical ward and no map: each task has its minutes from each station. The quickest way to see a plan.',
    },
    clinic: {
      name: 'Sample clinic',
      text: 'Two floors and a lift, with repeating rounds, charging times and cover for urgent deliveries.',
    },
    hospital: {
      name: 'Sample hospital',
      text: 'Five floors around the clock, from the pharmacy and theatres to the wards. A full-sized day.',
    },
    chained: {
      name: 'Chained deliveries',
      text: 'A hospital whose robots carry several loads on one trip, charge in between and stay ready for calls.',
    },
  },
  welcome: {
    title: 'Welcome to WardHive',
    text: 'Plan your robots’ day so that the roster gets done and robots are still free when an unplanned call comes.',
    describe: {
      title: 'Describe the work',
      text: 'Paste your roster from a spreadsheet, list your robots and, if you have one, import the map.',
    },
    choose: {
      title: 'Choose a plan',
      text: 'Optimise, then weigh less robot work against being better prepared for calls.',
    },
    run: {
      title: 'Run the day',
      text: 'Dispatch the plan, answer calls and re-plan when a robot breaks down.',
    },
  },
} as const
