import { Bounds } from './bounds.ts'
import type { Database } from './database.ts'
import { Dispatches } from './dispatches.ts'
import { History } from './history.ts'
import { LinkTables } from './link.ts'
import { Records } from './records.ts'
import { Revisions } from './revisions.ts'
import { Runs } from './runs.ts'
import { Scenarios } from './scenarios.ts'
import { SettingsTable } from './settings.ts'

/** An open, migrated database. */
export class Store {
  readonly database: Database
  readonly scenarios: Scenarios
  readonly revisions: Revisions
  readonly runs: Runs
  readonly bounds: Bounds
  readonly dispatches: Dispatches
  readonly records: Records
  readonly history: History
  readonly link: LinkTables
  readonly settings: SettingsTable

  constructor(database: Database) {
    this.database = database
    this.scenarios = new Scenarios(database)
    this.revisions = new Revisions(database)
    this.runs = new Runs(database, this.revisions)
    this.bounds = new Bounds(database)
    this.dispatches = new Dispatches(database, this.revisions)
    this.records = new Records(database)
    this.history = new History(database)
    this.link = new LinkTables(database)
    this.settings = new SettingsTable(database)
  }

  /** All of it or none, and on disk when it returns. Transactions may nest. */
  transaction<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate()
  }
}
