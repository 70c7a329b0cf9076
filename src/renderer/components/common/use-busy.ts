import { computed, ref } from 'vue'
import { attempt } from './feedback.ts'

/**
 * Runs one action at a time; `busy` names it. Asking for it again meanwhile does nothing, so a double click
 * does not do it twice. Another action waits its turn, so that click is not lost.
 */
export function useBusy() {
  const asked = ref<string[]>([])
  let last: Promise<unknown> = Promise.resolve()

  async function run(name: string, action: () => Promise<unknown>): Promise<void> {
    if (asked.value.includes(name)) return
    asked.value.push(name)
    last = asked.value.length > 1 ? last.then(() => attempt(action)) : attempt(action)
    await last
    asked.value.shift()
  }

  return { busy: computed(() => asked.value.at(0)), run }
}
