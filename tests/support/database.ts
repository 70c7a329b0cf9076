import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { MIGRATIONS } from '../../src/main/store/migrations/index.ts'

export const databasePath = (dataFolder) => join(dataFolder, 'wardhive.db')

/** Goes behind the application's back. */
export function withDatabase(path, use) {
  const database = new Sqlite(path)
  try {
    return use(database)
  } finally {
    database.close()
  }
}

const tablesOf = (database) =>
  database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`).pluck().all()

/** Takes a closed database back to the first schema, so that opening it has to migrate. */
export function unmigrate(path) {
  const first = withDatabase(':memory:', (database) => tablesOf(database.exec(MIGRATIONS[0])))
  withDatabase(path, (database) => {
    for (const table of tablesOf(database)) if (!first.includes(table)) database.exec(`DROP TABLE ${table}`)
    database.pragma('user_version = 1')
  })
}
