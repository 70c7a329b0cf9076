import { records } from './001-records.ts'
import { operations } from './002-operations.ts'
import { analysis } from './003-analysis.ts'
import { calls } from './004-calls.ts'
import { link } from './005-link.ts'

/** A database's schema version is how many of these it has had. Once released, one never changes. */
export const MIGRATIONS: readonly string[] = [records, operations, analysis, calls, link]
