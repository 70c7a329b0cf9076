import { ref } from 'vue'
import { attempt } from './feedback.ts'

/** Runs one action at a time, so that a double click does not do it twice. `busy` names the one that runs. */
export function useBusy() {
  const busy = ref<string>()

  async function run(name: string, action: () => Promise<unknown>): Promise<void> {
    if (busy.value) return
    busy.value = name
    await attempt(action)
    busy.value = undefined
  }

  return { busy, run }
}
