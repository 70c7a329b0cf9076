import { immutable } from './immutable.ts'

// Large values come last in their rows, so that lists never have to read past them.
export const records = `
CREATE TABLE scenarios (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  counts TEXT NOT NULL,
  valid INTEGER NOT NULL,
  archived INTEGER NOT NULL DEFAULT 0,
  version INTEGER NOT NULL DEFAULT 1,
  fingerprint TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  draft BLOB NOT NULL
) STRICT;

CREATE TABLE revisions (
  id TEXT PRIMARY KEY,
  scenario_id TEXT NOT NULL REFERENCES scenarios,
  number INTEGER NOT NULL,
  cause TEXT NOT NULL,
  counts TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  content BLOB NOT NULL,
  UNIQUE (scenario_id, number)
) STRICT;

CREATE TABLE name_lists (
  id INTEGER PRIMARY KEY,
  fingerprint TEXT NOT NULL UNIQUE,
  names TEXT NOT NULL
) STRICT;

CREATE TABLE runs (
  id TEXT PRIMARY KEY,
  scenario_id TEXT NOT NULL REFERENCES scenarios,
  revision_id TEXT NOT NULL REFERENCES revisions,
  date TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  started_at INTEGER NOT NULL,
  seconds REAL NOT NULL,
  stopped INTEGER NOT NULL,
  plans INTEGER NOT NULL,
  least_workload INTEGER,
  most_reserve INTEGER,
  robot_names INTEGER NOT NULL REFERENCES name_lists,
  task_names INTEGER NOT NULL REFERENCES name_lists,
  content BLOB NOT NULL,
  UNIQUE (scenario_id, date, sequence)
) STRICT;

CREATE TABLE dispatches (
  id TEXT PRIMARY KEY,
  scenario_id TEXT NOT NULL REFERENCES scenarios,
  revision_id TEXT NOT NULL REFERENCES revisions,
  run_id TEXT REFERENCES runs,
  date TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  supersedes TEXT UNIQUE REFERENCES dispatches,
  kind TEXT NOT NULL,
  operator TEXT NOT NULL,
  note TEXT NOT NULL,
  reason TEXT NOT NULL,
  edited INTEGER NOT NULL,
  workload INTEGER NOT NULL,
  reserve_minutes INTEGER NOT NULL,
  trips INTEGER NOT NULL,
  left_out INTEGER NOT NULL,
  dispatched_at INTEGER NOT NULL,
  robot_names INTEGER NOT NULL REFERENCES name_lists,
  task_names INTEGER NOT NULL REFERENCES name_lists,
  added_names TEXT NOT NULL,
  words TEXT NOT NULL,
  usage TEXT NOT NULL,
  content BLOB NOT NULL,
  UNIQUE (scenario_id, date, sequence),
  CHECK ((sequence = 1) = (supersedes IS NULL))
) STRICT;

-- All that History's list and search read, apart from the plans.
CREATE INDEX runs_listed ON runs (date, started_at, sequence, id, scenario_id, robot_names, task_names);
CREATE INDEX dispatches_listed ON dispatches (
  date, dispatched_at, sequence, id, scenario_id, robot_names, task_names, added_names, operator, words
);

CREATE TRIGGER dispatches_chain BEFORE INSERT ON dispatches
WHEN NEW.supersedes IS NOT (
  SELECT id FROM dispatches WHERE scenario_id = NEW.scenario_id AND date = NEW.date
  ORDER BY sequence DESC LIMIT 1
) OR EXISTS (
  SELECT 1 FROM dispatches
  WHERE scenario_id = NEW.scenario_id AND date = NEW.date AND sequence >= NEW.sequence
)
BEGIN SELECT RAISE(ABORT, 'a dispatch must supersede the current one'); END;

CREATE TABLE settings (
  section TEXT NOT NULL,
  scenario_id TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (section, scenario_id)
) STRICT;

${immutable('revisions')}
${immutable('runs')}
${immutable('dispatches')}
`
