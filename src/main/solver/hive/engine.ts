import type { Engine, EngineEvents, EngineSetup } from '../engine.ts'
import { Swarm } from '../search/swarm.ts'
import startColony from './colony-worker.ts?nodeWorker'
import { neighbourhoodFor } from './neighbourhoods.ts'

export const startHive = (setup: EngineSetup, events: EngineEvents): Engine =>
  new Swarm(setup, events, neighbourhoodFor(setup.day, setup.keepsSlack), (workerData) =>
    startColony({ workerData }),
  )
