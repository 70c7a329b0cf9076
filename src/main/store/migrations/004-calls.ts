// Missed calls are null where the day was not planned for calls, and a call's second stop where it has none.
export const calls = `
ALTER TABLE runs ADD COLUMN least_missed_calls REAL;
ALTER TABLE dispatches ADD COLUMN missed_calls REAL;
ALTER TABLE calls ADD COLUMN second_stop TEXT;
`
