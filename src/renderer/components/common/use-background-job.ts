import { shallowRef, watch } from 'vue'
import { connected } from '../../api/client.ts'
import { attempt } from './feedback.ts'

/**
 * A job that runs in main and outlives its screen. It is fetched now and after every lost connection; the caller
 * assigns what events bring. `onFirst` lets a form show the job's settings after a reload, or in another window.
 */
export function useBackgroundJob<Job>(fetch: () => Promise<Job | null>, onFirst: (job: Job) => void) {
  const job = shallowRef<Job | null>(null)

  async function catchUp(): Promise<void> {
    const before = job.value
    const fetched = await fetch()
    // An event that overtook the reply is the newer of the two.
    if (job.value === before) job.value = fetched
  }

  watch(job, (current, before) => current && !before && onFirst(current))
  watch(connected, (isBack) => isBack && attempt(catchUp), { immediate: true })
  return job
}
