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

const columnsOf = (database, table) => database.pragma(`table_info(${table})`).map(({ name }) => name)

/** Takes a closed database back to the first schema, so that opening it has to migrate. */
export function unmigrate(path) {
  const first = withDatabase(
    ':memory:',
    (database) =>
      new Map(tablesOf(database.exec(MIGRATIONS[0])).map((table) => [table, columnsOf(database, table)])),
  )
  withDatabase(path, (database) => {
    for (const table of tablesOf(database)) if (!first.has(table)) database.exec(`DROP TABLE ${table}`)
    for (const [table, columns] of first) {
      for (const column of columnsOf(database, table).slice(columns.length))
        database.exec(`ALTER TABLE ${table} DROP COLUMN ${column}`)
    }
    database.pragma('user_version = 1')
  })
}
