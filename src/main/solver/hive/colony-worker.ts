import { parentPort, workerData } from 'node:worker_threads'
import { Colony, type Founding, type Orders } from './colony.ts'

const colony = new Colony(workerData as Founding)

parentPort?.on('message', (orders: Orders) => parentPort?.postMessage(colony.round(orders)))
