// Unlike marks, an order's record changes as the robot goes. No credentials are kept here.
export const link = `
  CREATE TABLE link_orders (
    scenario_id TEXT NOT NULL REFERENCES scenarios (id),
    date TEXT NOT NULL,
    id TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (scenario_id, date, id)
  ) STRICT;

  CREATE TABLE link_settings (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    settings TEXT NOT NULL,
    paused INTEGER NOT NULL
  ) STRICT;
`
