// Null where the day was not planned for calls.
export const calls = `
ALTER TABLE runs ADD COLUMN least_missed_calls REAL;
ALTER TABLE dispatches ADD COLUMN missed_calls REAL;
`
