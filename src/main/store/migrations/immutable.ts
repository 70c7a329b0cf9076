/**
 * Triggers by which the database itself refuses to change or delete the rows of a table with an `id`.
 * REPLACE deletes without firing delete triggers, hence the third.
 */
export const immutable = (table: string): string => `
CREATE TRIGGER ${table}_no_update BEFORE UPDATE ON ${table}
BEGIN SELECT RAISE(ABORT, '${table} cannot be changed'); END;

CREATE TRIGGER ${table}_no_delete BEFORE DELETE ON ${table}
BEGIN SELECT RAISE(ABORT, '${table} cannot be deleted'); END;

CREATE TRIGGER ${table}_no_replace BEFORE INSERT ON ${table}
WHEN EXISTS (SELECT 1 FROM ${table} WHERE id = NEW.id)
BEGIN SELECT RAISE(ABORT, '${table} cannot be changed'); END;
`
