// What the command line needs without a database.
import { message } from '../../shared/messages/index.ts'
import { refuse } from '../../shared/problem.ts'

export function readJson(bytes: Uint8Array, place: string): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch (failure) {
    return refuse(message('scenario.verbatim', { text: String(failure) }), { place })
  }
}
