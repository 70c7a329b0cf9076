import { immutable } from './immutable.ts'

export const operations = `
  CREATE TABLE marks (
    id INTEGER PRIMARY KEY,
    scenario_id TEXT NOT NULL REFERENCES scenarios (id),
    date TEXT NOT NULL,
    dispatch_id TEXT NOT NULL REFERENCES dispatches (id),
    task TEXT NOT NULL,
    robot TEXT NOT NULL,
    start TEXT NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('done', 'late', 'failed', 'cancelled', 'planned')),
    late_minutes INTEGER,
    note TEXT NOT NULL,
    operator TEXT NOT NULL,
    marked_at INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX marks_by_day ON marks (scenario_id, date);
  ${immutable('marks')}

  CREATE TABLE calls (
    id INTEGER PRIMARY KEY,
    scenario_id TEXT NOT NULL REFERENCES scenarios (id),
    date TEXT NOT NULL,
    dispatch_id TEXT NOT NULL REFERENCES dispatches (id),
    module TEXT NOT NULL,
    name TEXT,
    stop TEXT,
    minutes INTEGER NOT NULL,
    within_minutes INTEGER NOT NULL,
    asked_at INTEGER NOT NULL,
    asked_time TEXT NOT NULL,
    task TEXT,
    robot TEXT,
    wait_minutes INTEGER,
    operator TEXT NOT NULL,
    CHECK ((robot IS NULL) = (task IS NULL) AND (robot IS NULL) = (wait_minutes IS NULL))
  ) STRICT;
  CREATE INDEX calls_by_day ON calls (scenario_id, date);
  ${immutable('calls')}
`
