import { shallowRef } from 'vue'
import { check, type CheckRequest, type CheckResult } from './check.ts'

/** Checks whole drafts off the page's thread, one at a time. Of those that wait, only the newest is checked. */
export function useChecker() {
  const latest = shallowRef<CheckRequest & CheckResult>()
  let worker: Worker | undefined = new Worker(new URL('./check-worker.ts', import.meta.url), {
    type: 'module',
  })
  let wanted: CheckRequest | undefined
  let running: CheckRequest | undefined

  function begin(): void {
    if (!wanted || running) return
    if (!worker) return void (latest.value = { ...wanted, ...check(wanted) })
    running = wanted
    // As text, because one of Vue's proxies in a draft could not be cloned.
    worker.postMessage(JSON.stringify(running))
  }

  worker.onmessage = ({ data }: MessageEvent<CheckResult>) => {
    const finished = running
    running = undefined
    if (finished && finished === wanted) latest.value = { ...finished, ...data }
    else begin()
  }
  // Where the worker cannot be loaded, a slow check is better than none.
  worker.onerror = () => {
    worker?.terminate()
    worker = running = undefined
    begin()
  }

  return {
    latest,
    ask(request: CheckRequest): void {
      wanted = request
      begin()
    },
    forget(): void {
      wanted = latest.value = undefined
    },
  }
}
