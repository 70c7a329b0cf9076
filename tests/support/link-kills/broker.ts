// A broker as a process to be killed.
import { startBroker } from '../../../scripts/virtual-fleet/broker.ts'

process.on('disconnect', () => process.exit())
process.send((await startBroker({ port: Number(process.argv[2]) })).port)
