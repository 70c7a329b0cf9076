import { ref, shallowRef, watch } from 'vue'
import { connected } from '../../api/client.ts'
import { showFailure } from './feedback.ts'

/** What main answers to a question, asked again whenever the question changes. A slow answer never overtakes a later one. */
export function useLoaded<Question, Answer>(
  question: () => Question,
  ask: (question: Question) => Promise<Answer>,
) {
  const answer = shallowRef<Answer>()
  const busy = ref(false)
  const failed = ref(false)
  let latest = 0

  async function reload(): Promise<void> {
    const turn = ++latest
    busy.value = true
    const [outcome] = await Promise.allSettled([ask(question())])
    if (turn !== latest) return
    busy.value = false
    failed.value = outcome.status === 'rejected'
    if (outcome.status === 'fulfilled') answer.value = outcome.value
    else showFailure(outcome.reason)
  }

  watch(() => JSON.stringify(question()), reload, { immediate: true })
  watch(connected, (back) => back && reload())
  return { answer, busy, failed, reload }
}
