import { powerSaveBlocker } from 'electron'
import type { EventMessage } from '../../../shared/api.ts'
import type { Backend } from '../backend.ts'

/** A switch for one kind of staying awake. */
export function wakeSwitch(kind: Parameters<typeof powerSaveBlocker.start>[0]): (on: boolean) => void {
  let id: number | undefined
  return (on) => {
    if (on) id ??= powerSaveBlocker.start(kind)
    else if (id !== undefined) {
      powerSaveBlocker.stop(id)
      id = undefined
    }
  }
}

/** While a search runs, or the live link is on. */
export function stayAwakeWhileWorking(backend: Backend): void {
  const keepAwake = wakeSwitch('prevent-app-suspension')
  const jobs = new Set<string>()
  let isLinked = false
  backend.subscribe((text) => {
    const event: EventMessage = JSON.parse(text)
    if (event.name === 'run-progressed') jobs.add(event.payload.id)
    if (event.name === 'run-ended') jobs.delete(event.payload.job.id)
    if (event.name === 'link-changed') isLinked = event.payload.mode !== 'off'
    keepAwake(jobs.size > 0 || isLinked)
  })
}
