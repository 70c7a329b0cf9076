export const analysis = `
-- Apart from runs, which never change: bounds come later, and may be tightened.
CREATE TABLE run_bounds (
  run_id TEXT PRIMARY KEY REFERENCES runs,
  final INTEGER NOT NULL,
  bounds TEXT NOT NULL
) STRICT;
`
