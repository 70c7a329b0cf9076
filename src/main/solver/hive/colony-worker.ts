import { parentPort, workerData } from 'node:worker_threads'
import { Colony, type Orders } from '../search/colony.ts'
import type { ThreadData } from '../search/swarm.ts'
import { neighbourhoodOn } from './neighbourhoods.ts'

const { tables, founding } = workerData as ThreadData
const colony = new Colony(neighbourhoodOn(tables), founding)

parentPort?.on('message', (orders: Orders) => parentPort?.postMessage(colony.round(orders)))
