export default {
  unset: {
    fits: 'any module',
    station: 'any station',
    unavailable: 'always available',
    battery: 'no battery',
    energy: 'no limit',
    callMinutes: 'average',
    cover: 'no minimum',
  },
  cover: '{from}–{to}: {robots|1 robot|# robots}',
  totals: {
    robots: 'Slots in all: {slots}',
    modules: 'Modules in stock: {stock} · Slots on robots: {slots}',
    stations: 'Places to dock: {docks} · Robots: {robots}',
  },
  workloads: {
    title: 'Workload table',
    about: 'Minutes for each task’s round trip from each station. Tasks with stops take theirs from the map.',
    task: 'Task',
    taskHint: 'Tasks are added and named in the roster.',
    hint: 'Minutes for the round trip from this station. Empty means that it cannot serve the task.',
    cannot: 'cannot serve',
    empty: 'Nothing to fill in yet',
    emptyText: 'Add stations here and tasks in the roster. Then give each task’s minutes from each station.',
    mapped: 'The map gives every workload',
    mappedText: 'All tasks have stops, so their workload from each station is worked out from the site map.',
  },
} as const
