// The live link without a database, for the command line.
export { digest } from '../exchange/hand-over/issued-trips.ts'
export { prepareHandOver, type HandOver } from '../exchange/hand-over/hand-over.ts'
export { missionsOf } from '../exchange/hand-over/robots/missions.ts'
export { addressOf } from '../link/address.ts'
export { JournalFile } from '../link/journal-file.ts'
export { runUnattended, type TripOutcome } from '../link/unattended.ts'
export { credentialsInEnvironment } from './link/credentials.ts'
