import { plainText } from './fleet.ts'

const QUIET_MS = 60_000

/** Logs the first ignored message of each kind, and then one line a minute at most, with a count. */
export function boundedLog(write: (text: string) => void): (why: string, source: string) => void {
  const kinds = new Map<string, { loggedAt: number; passedOver: number }>()
  return (why, source) => {
    const last = kinds.get(why)
    if (last && performance.now() - last.loggedAt < QUIET_MS) return void last.passedOver++
    kinds.set(why, { loggedAt: performance.now(), passedOver: 0 })
    const more = last?.passedOver ? `, after ${last.passedOver} more of the kind` : ''
    write(`Ignored a message (${why}) from ${plainText(source)}${more}`)
  }
}
